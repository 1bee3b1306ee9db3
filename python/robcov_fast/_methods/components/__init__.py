"""Principal components of the good rows, with limits for new rows."""
