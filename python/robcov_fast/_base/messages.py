"""Errors and warnings as data, so that Python and the command line can each word them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any


class Message(str):
    """The text for a Python caller, with what it was made from.

    In `template`, backticks enclose the names that only Python has, as in `nan_policy="omit"`.
    Whatever the user wrote goes into `fields`, and is never searched or changed.
    """

    kind: str
    template: str
    fields: dict[str, Any]

    def __new__(cls, kind: str, template: str, **fields: Any) -> Message:
        message = super().__new__(cls, _filled(template, fields, str))
        message.kind, message.template, message.fields = kind, template, fields
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str, str], dict[str, Any]]:
        return (self.kind, self.template), self.fields

    @property
    def columns(self) -> tuple[Any, ...]:
        """The labels of the columns that it is about."""
        return tuple(self.fields.get("columns", ()))

    @property
    def options(self) -> tuple[str, ...]:
        """The names of the library that it mentions."""
        own = [name.format(**self.fields) for name in self.template.split("`")[1::2]]
        inner = [value.options for value in self.fields.values() if isinstance(value, Message)]
        return sum(inner, tuple(own))

    def worded(self, name: Callable[[str], str], templates: Mapping[str, str]) -> str:
        """With each of `options` as `name` spells it, and other templates for some kinds."""
        fields = {
            key: value.worded(name, templates) if isinstance(value, Message) else value
            for key, value in self.fields.items()
        }
        # One with a cause has the kind of that, and only says where it arose.
        template = self.template if "cause" in fields else templates.get(self.kind, self.template)
        return _filled(template, fields, name)


def _filled(template: str, fields: Mapping[str, Any], name: Callable[[str], str]) -> str:
    parts = [part.format(**fields) for part in template.split("`")]
    parts[1::2] = map(name, parts[1::2])
    return "".join(parts)


def refusal(kind: str, template: str, **fields: Any) -> ValueError:
    return ValueError(Message(kind, template, **fields))


def message_of(error: BaseException) -> Message:
    """One that names nothing of Python's may have been raised with plain text."""
    if error.args and isinstance(error.args[0], Message):
        return error.args[0]
    return Message("other", "{text}", text=str(error))
