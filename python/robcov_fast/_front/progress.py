"""Shows the core's progress reports with tqdm."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from .._base.extras import require
from .._input.options import Options
from .._native.backend import core


@contextmanager
def reporting(options: Options) -> Iterator[core.Context]:
    """The number of rounds is not known in advance, so the bar shows the pass in hand."""
    if not options.progress:
        yield core.Context(options.n_threads, None)
        return
    tqdm = require("tqdm.auto", "A progress bar").tqdm
    layout = "{desc:22}{percentage:4.0f}%|{bar}| {elapsed}"
    with tqdm(total=1, desc="starting", bar_format=layout, leave=False) as bar:

        def report(stage: str, fraction: float) -> None:
            bar.n = fraction
            bar.set_description_str(stage)

        yield core.Context(options.n_threads, report)
