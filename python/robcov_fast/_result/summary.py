"""A report of some lines and small tables, as text or as HTML."""

from __future__ import annotations

import html
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from .._base.text import one_line

_WIDTH, _LABEL_WIDTH = 100, 17


class Table(NamedTuple):
    header: list[str]
    alignment: str  # "<" or ">" for each column
    rows: list[list[str]]


@dataclass(frozen=True, repr=False)
class Summary:
    """What `Result.summary` found. It prints as text, and shows as tables in a notebook."""

    facts: list[tuple[str, str]]
    tables: list[Table]
    notes: list[str]

    def __repr__(self) -> str:
        facts = [
            textwrap.fill(
                text, _WIDTH, initial_indent=f"{name:{_LABEL_WIDTH}}",
                subsequent_indent=" " * _LABEL_WIDTH,
            )
            for name, text in self.facts
        ]  # fmt: skip
        notes = [textwrap.fill(note, _WIDTH) for note in self.notes]
        blocks = [facts, *map(_lines, self.tables), notes]
        return "\n\n".join(filter(None, map("\n".join, blocks)))

    def _repr_html_(self) -> str:
        facts = [_html_row("td", list(fact), "<<") for fact in self.facts]
        tables = [
            [_html_row("th", header, sides), *(_html_row("td", row, sides) for row in rows)]
            for header, sides, rows in self.tables
        ]
        parts = [f"<table>{''.join(rows)}</table>" for rows in [facts, *tables]]
        parts += [f"<p>{html.escape(note)}</p>" for note in self.notes]
        # The classes keep a notebook from setting names with dollar signs as formulas.
        return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'


def _lines(table: Table) -> Iterator[str]:
    every = [table.header, *table.rows]
    widths = [max(map(len, column)) for column in zip(*every, strict=True)]
    while sum(widths) + 2 * len(widths) > _WIDTH:
        widths[widths.index(max(widths))] -= 1
    for k, row in enumerate(every):
        cells = map("{:{}{}}".format, map(one_line, row, widths), table.alignment, widths)
        yield "  ".join(cells).rstrip()
        if k == 0:
            yield "  ".join("-" * width for width in widths)


def _html_row(tag: str, cells: list[str], alignment: str) -> str:
    sides = ("left" if side == "<" else "right" for side in alignment)
    inner = "".join(
        f'<{tag} style="text-align: {side}">{html.escape(cell)}</{tag}>'
        for cell, side in zip(cells, sides, strict=True)
    )
    return f"<tr>{inner}</tr>"
