"""Whatever the caller passed, to checked options and one source of rows."""
