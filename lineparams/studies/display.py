"""How a result shows itself: in a few lines at a prompt, and as a table in a notebook."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from html import escape
from typing import Any

import numpy as np

from lineparams.reading.phrases import counted, one_line
from lineparams.studies.records import Record

OUTCOMES = {True: "PASS", False: "FAIL", None: "no verdict"}
_ROWS_PRINTED = 6
_ROWS_IN_A_NOTEBOOK = 30
_WARNINGS_IN_A_NOTEBOOK = 10
_LONGEST_TEXT = 60
_LONGEST_INNER_VALUE = 100


def brief(value: object) -> str:
    """A value of a result, with numbers rounded, and with only the size of a matrix or a long list."""
    if isinstance(value, float | complex):
        return f"{value:.5g}"
    if isinstance(value, str):
        return repr(_cut(value))
    if isinstance(value, np.ndarray):
        return f"<{'x'.join(map(str, value.shape))} array>"
    if isinstance(value, Collection):
        items = value.items() if isinstance(value, Mapping) else value
        text = f"[{', '.join(map(brief, items))}]" if len(value) < 9 else None
        return text if text and len(text) < _LONGEST_INNER_VALUE else f"<{counted(len(value), 'item')}>"
    return text if len(text := repr(value)) < _LONGEST_INNER_VALUE else f"<{type(value).__name__}>"


def one_line_text(kind: str, members: Iterable[tuple[str, Any]]) -> str:
    return f"{kind}({', '.join(f'{key}={brief(value)}' for key, value in members)})"


def summary_text(headlines: Sequence[str], records: Sequence[Record], warnings: Sequence[str]) -> str:
    rows = _rows(records, _ROWS_PRINTED)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = [*headlines, *("  ".join(map(str.rjust, row, widths)) for row in rows)]
    if len(records) > _ROWS_PRINTED:
        lines.append(_rows_left_out(records))
    if warnings:
        lines.append(f"{counted(len(warnings), 'warning')}: see .warnings")
    return "\n".join(lines)


def summary_html(headlines: Sequence[str], records: Sequence[Record], warnings: Sequence[str]) -> str:
    rows = _rows(records, _ROWS_IN_A_NOTEBOOK)
    notes = [f"Warning: {warning}" for warning in warnings[:_WARNINGS_IN_A_NOTEBOOK]]
    if len(warnings) > len(notes):
        notes.append(f"and {len(warnings) - len(notes):,} more in .warnings")
    if len(records) > _ROWS_IN_A_NOTEBOOK:
        notes.insert(0, _rows_left_out(records))
    if len(records) == 1 and len(rows[0]) > 8:  # reads better downwards
        body = "".join(
            f"<tr>{_tagged('th', [key])}{_tagged('td', [cell])}</tr>" for key, cell in zip(*rows, strict=True)
        )
    else:
        body = "".join(f"<tr>{_tagged('td' if number else 'th', row)}</tr>" for number, row in enumerate(rows))
    # The classes keep MathJax from reading a name between dollar signs as a formula.
    frame = '<div class="tex2jax_ignore mathjax_ignore" style="overflow-x: auto">'
    return f"{frame}{_tagged('div', headlines)}<table>{body}</table>{_tagged('div', notes)}</div>"


def _rows(records: Sequence[Record], most: int) -> list[list[str]]:
    """The headings, and then the cells of the first and the last rows. A column without any value is left out."""
    keys = [key for key in (records[0] if records else ()) if any(record[key] not in (None, "") for record in records)]
    shown: Sequence[Record] = records
    if len(records) > most:
        shown = [*records[: most // 2], dict.fromkeys(keys, "..."), *records[1 - most // 2 :]]
    return [keys, *([_cell(record[key]) for key in keys] for record in shown)] if keys else []


def _rows_left_out(records: Sequence[Record]) -> str:
    return f"{len(records):,} rows in all: see .to_records()"


def _cell(value: object) -> str:
    if isinstance(value, str):
        return _cut(one_line(value))
    return "-" if value is None else brief(value)


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_TEXT else f"{text[: _LONGEST_TEXT - 3]}..."


def _tagged(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{escape(one_line(text))}</{tag}>" for text in texts)
