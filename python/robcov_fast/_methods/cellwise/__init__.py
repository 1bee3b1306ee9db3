"""The cellwise method, which sets aside bad cells, and rows only if they are bad as a whole."""
