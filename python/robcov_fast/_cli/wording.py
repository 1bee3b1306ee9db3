"""Words the library's errors and warnings for a shell."""

from __future__ import annotations

from .._base.messages import Message
from .._base.text import one_line
from .._input.options import OPTIONS

_NAMES = {
    "X": "the input",
    "assume_centered=False": "--no-assume-centered",
    "fit_groups": "--by",
    "result.reasons": "--outliers",
    "sample_weight": "--weights",
}
# Where the way out is another one here.
_TEMPLATES = {
    "not a matrix": "The input must be 2-D, with one observation a row, but its shape is {shape}.",
    "placeholder": "{finding} If that value stands for no data, pass --missing={value!r} and "
    '`nan_policy="omit"`.',
    "singular": '{finding} See the dropped rows with --outliers, or pass `shrinkage="nonlinear"` '
    "to invert it.",
}


def for_shell(message: Message) -> str:
    text = one_line(message.worded(_flag, _TEMPLATES))
    return text[:1].upper() + text[1:] if message.template.startswith("`X`") else text


def _flag(name: str) -> str:
    option, _, value = name.partition("=")
    if name in _NAMES or option not in OPTIONS:
        return _NAMES.get(name, name)
    return " ".join([f"--{option.replace('_', '-')}", *value.strip('"').split()])
