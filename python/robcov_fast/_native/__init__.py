"""The choice of build, and the typed boundary to C++."""
