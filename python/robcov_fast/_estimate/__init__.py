"""From weighted moments to an estimate, and what is computed from one."""
