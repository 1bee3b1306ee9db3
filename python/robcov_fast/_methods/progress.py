"""Shows the core's progress reports with tqdm."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from .._base.extras import require
from .._input.options import Options

Report = Callable[[str, float], None]  # is told a stage, and the share of it that is done


@contextmanager
def reporting(options: Options) -> Iterator[Report | None]:
    """The number of rounds is not known in advance, so the bar shows the pass in hand."""
    if not options.progress:
        yield None
        return
    tqdm = require("tqdm.auto", "A progress bar").tqdm
    layout = "{desc:22}{percentage:4.0f}%|{bar}| {elapsed}"
    with tqdm(total=1, desc="starting", bar_format=layout, leave=False) as bar:

        def report(stage: str, fraction: float) -> None:
            bar.n = fraction
            bar.set_description_str(stage)

        yield report
