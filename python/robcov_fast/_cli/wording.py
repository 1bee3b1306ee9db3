"""Makes messages and names fit for a terminal."""

from __future__ import annotations

import re


def in_flags(message: str) -> str:
    """A message of the library, with its arguments spelt as flags."""
    message = message.replace("with fit_groups", "with --by COLUMN")
    message = message.replace("use fit_groups", "use --by").replace("sample_weight", "--weights")
    message = message.replace("assume_centered=False", "--no-assume-centered")
    message = re.sub(r'\b(nan_policy|method|bulk|shrinkage)="(\w+)"', r"--\1 \2", message)
    message = re.sub(
        r"(?<![-\w'])(t_norm|t_inner|t_clip|n_threads|random_state)\b", r"--\1", message
    )
    message = re.sub(r"^X\b", "The input", re.sub(r"(?<=[a-z] )X(?=[ .])", "the input", message))
    return re.sub(r"--\w+", lambda flag: flag[0].replace("_", "-"), message)


def one_line(text: object) -> str:
    """Control characters in a file must not reach the terminal."""
    return "".join(c if c.isprintable() else "?" for c in " ".join(str(text).split()))
