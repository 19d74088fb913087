"""Tower schedules: a table with one row for each span or section."""

import re
from pathlib import Path
from typing import Any

from lineparams.errors import InputError
from lineparams.formats.grid import Merged, Row
from lineparams.formats.span_rows import span_rows
from lineparams.formats.table import Kinds, Table
from lineparams.formats.text import Reader
from lineparams.formats.yaml_reader import parse_yaml
from lineparams.model import units
from lineparams.model.findings import Findings, Place
from lineparams.model.limits import MAX_SECTIONS
from lineparams.model.line_keys import SectionKeys
from lineparams.model.spec import keys_of

_KINDS: Kinds = dict.fromkeys(keys_of(SectionKeys)) | {
    "length": units.LENGTH,
    "sag": units.LENGTH,
    "earth_wire_sag": units.LENGTH,
    "temperature": units.TEMPERATURE,
    "earth_resistivity": units.RESISTIVITY,
    "bundle_count": units.NUMBER,
    "bundle_spacing": units.SIZE,
    "bundle_diameter": units.SIZE,
    "bundle_angle": units.ANGLE,
}


def read_schedule(path: Path, reader: Reader, document: Place) -> list[Place]:
    """Each span as the mapping of section keys that a line file would hold."""
    table = Table(path, reader, _KINDS, document.at("sections"))
    if "bundle" in table.columns and any(key.startswith("bundle_") for key in table.columns):
        message = "cannot stand beside bundle_count or its like; keep one way to give the bundle"
        raise InputError(table.place(table.heading_row).at("bundle").says(message))
    if "length" not in table.columns and document.at("defaults", "length").value is None:
        raise InputError(f"{path}:{table.heading_row}: length: no column has this heading; head one like length [m]")
    rows = span_rows(table, reader.findings)
    if len(rows) > MAX_SECTIONS:
        raise InputError(f"{path}: has {len(rows):,} spans, over the limit of {MAX_SECTIONS:,} sections")
    if not rows:
        reader.findings.raise_faults()
        raise InputError(f"{path}:{table.heading_row}: has no spans; write one row for each under the headings")
    # An unmarked structure is no site, even if none is marked.
    unmarked = "transposition_site" in table.columns and document.at("defaults", "transposition_site").value is None
    base = {"transposition_site": "no"} if unmarked else {}
    return [table.place(row.number, base | _section_keys(table, row, reader.findings)) for row in rows]


def _section_keys(table: Table, row: Row, findings: Findings) -> dict[str, Any]:
    keys: dict[str, Any] = {}
    for key in table.columns:
        if text := table.cell(row, key):
            try:
                keys[key] = _cell_value(table, key, text)
            except ValueError as error:
                findings.fault(table.place(row.number).at(key), str(error))
                keys |= {"length": "1 km"} if key == "length" else {}  # reported once, not again as missing
    parts = {key.removeprefix("bundle_"): keys.pop(key) for key in list(keys) if key.startswith("bundle_")}
    if parts:
        counts = {len(value) for value in parts.values() if isinstance(value, list)}
        if len(counts) > 1:
            findings.fault(table.place(row.number).at("bundle"), "its columns list different numbers of circuits")
        keys["bundle"] = parts if len(counts) != 1 else [_nth(parts, number) for number in range(min(counts))]
    return keys


def _nth(parts: dict[str, Any], number: int) -> dict[str, str]:
    own = {key: value[number] if isinstance(value, list) else value for key, value in parts.items()}
    return {key: value for key, value in own.items() if value}


def _cell_value(table: Table, key: str, text: str) -> Any:
    """One value, or one for each circuit or earth wire: `a | b`, or as in YAML."""
    if key == "length" and isinstance(text, Merged):
        raise ValueError("is merged with the cell above, so the span would count twice; give each span one row")
    if key in ("name", "tower"):
        return table.quantity(text, key)
    if text[0] in "[{":
        findings = Findings()
        try:
            value = parse_yaml(text, "", findings).value
            findings.raise_faults()
        except InputError:
            raise ValueError(f"'{text}' is not a list or mapping as in a line file; check its commas") from None
        if isinstance(value, list):
            return [table.quantity(item, key) if isinstance(item, str) else item for item in value]
        return value
    items = re.split(r"[|;]", text)
    if key == "phasing" and re.fullmatch(r"[\w-]{3}([ ,/]+[\w-]{3})+", text):
        items = re.split(r"[ ,/]+", text)
    values = [table.quantity(item.strip(), key) for item in items]
    return values if len(values) > 1 else values[0]
