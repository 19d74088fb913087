"""Blocks as plain text. Columns are never cut or folded to fit a window, and nothing is read as markup."""

import textwrap
from collections.abc import Callable, Sequence

from rich.cells import cell_len

from lineparams.reading.phrases import one_line
from lineparams.report.blocks import Table, unbroken


def paragraph(text: str, width: int) -> str:
    wrapper = textwrap.TextWrapper(width, subsequent_indent="  ", break_on_hyphens=False, break_long_words=False)
    return wrapper.fill(unbroken(one_line(text))).replace("\u00a0", " ")


def table_text(table: Table, as_shown: Callable[[str], str]) -> str:
    """`as_shown` gives a cell as the terminal will spell it, which is what has to be measured."""
    names, _, units = zip(*(heading.partition("\n") for heading in table.headings), strict=True)
    head = [names, units] if any(units) else [names]
    rows = [[as_shown(one_line(cell)) for cell in row] for row in (*head, *table.rows)]
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]

    def aligned(row: Sequence[str]) -> str:
        gaps = [" " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)]
        cells = [
            cell + gap if k < table.labels else gap + cell for k, (cell, gap) in enumerate(zip(row, gaps, strict=True))
        ]
        return "  ".join(cells).rstrip()

    lines = [aligned(row) for row in rows]
    return "\n".join([one_line(table.title), *lines] if table.title else lines)
