"""Shows the caller's names and numbers."""

from __future__ import annotations

import math


def one_line(text: object, most: int | None = None) -> str:
    """Control characters must not reach a terminal. A text that is too long loses its middle."""
    line = "".join(c if c.isprintable() else "?" for c in " ".join(str(text).split()))
    if most is None or len(line) <= most:
        return line
    return f"{line[: most - most // 3 - 2]}..{line[-(most // 3) :]}"


def figure(value: float, unit: float = 0) -> str:
    """To three significant digits, or to a tenth of `unit` if that takes more."""
    size = abs(float(value))
    if size == 0 or not math.isfinite(size):
        return f"{value + 0.0:g}"
    last = math.floor(min(math.log10(size) - 2, math.log10(unit) - 1 if unit > 0 else math.inf))
    if not 1e-4 <= size < 1e10 or last < -9:
        return f"{value:.3g}"
    return f"{value:.{max(-last, 0)}f}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"
