"""YAML to plain containers that remember their lines. Every scalar stays text, so `no` and `240` remain names.

The parser's events are read directly: that bounds nesting and alias expansion before they cost anything.
"""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from lineparams.errors import InputError
from lineparams.reading.file_limits import MAX_NESTING, MAX_VALUES
from lineparams.reading.findings import Findings
from lineparams.reading.place import MarkedDict, MarkedList, Place

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))}
_TOO_DEEP = f"is nested deeper than the limit of {MAX_NESTING} levels; flatten it"
_NULLS = ("", "~", "null", "Null", "NULL")


@dataclass
class _Open:
    """A container that is being read."""

    container: MarkedDict | MarkedList
    anchor: str | None
    line: int
    flow: bool
    size: int = 1
    key: str | None = None
    key_line: int = 0
    merged: set[str] = field(default_factory=set)  # keys that came by <<, which the mapping's own override
    skips_value: bool = False


def parse_yaml(text: str, file: str, findings: Findings) -> Place:
    """Errors that leave the rest readable go to `findings`; the others raise InputError."""
    builder = _Builder(file, findings)
    try:
        for event in yaml.parse(text, _LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_message(error, text, file)) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(0, text.find(chr(error.character)))) + 1
        raise InputError(f"{file}:{line}: holds a control character; remove it") from None
    return Place(builder.document, file)


def _syntax_message(error: yaml.MarkedYAMLError, text: str, file: str) -> str:
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    written = "".join(text.split("\n")[line - 1 : line])
    if re.match(r" *\t", written):
        return f"{file}:{line}: is indented with a tab, which YAML forbids; indent with spaces"
    if "nesting" in str(error.problem):
        return f"{file}:{line}: {_TOO_DEEP}"
    begun = f" ({error.context} begun on line {error.context_mark.line + 1})" if error.context_mark else ""
    hint = "check the indentation and the brackets, and put text that holds : # [ or { in quotes"
    return f"{file}:{line}: is not valid YAML: {error.problem}{begun}; {hint}"


class _Builder:
    def __init__(self, file: str, findings: Findings) -> None:
        self.document: Any = None
        self._file, self._findings = file, findings
        self._stack: list[_Open] = []
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._previous: Any = None

    def take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.ScalarEvent | yaml.CollectionStartEvent) and event.tag not in _PLAIN_TAGS:
            raise self._refusal(line, f"the tag {event.tag} has no meaning here; remove it, or put the text in quotes")
        if isinstance(event, yaml.ScalarEvent):
            if not self._mend_decimal_comma(event, line):
                is_key = self._stack and isinstance(self._stack[-1].container, dict) and self._stack[-1].key is None
                is_null = event.value in _NULLS and not event.style and not is_key
                self._add(None if is_null else event.value, 1, line, event.anchor)
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(self._stack) == MAX_NESTING:
                raise self._refusal(line, _TOO_DEEP)
            container = MarkedDict() if isinstance(event, yaml.MappingStartEvent) else MarkedList()
            self._stack.append(_Open(container, event.anchor, line, bool(event.flow_style)))
        elif isinstance(event, yaml.CollectionEndEvent):
            done = self._stack.pop()
            self._add(done.container, done.size, done.line, done.anchor)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._refusal(line, f"the alias *{event.anchor} has no anchor; define &{event.anchor} above it")
            self._add(*self._anchors[event.anchor], line, None)
        self._previous = event

    def _add(self, value: Any, size: int, line: int, anchor: str | None) -> None:
        if anchor:
            self._anchors[anchor] = (value, size)
        if not self._stack:
            if self.document is not None and value is not None:
                raise self._refusal(line, "a second YAML document starts here; keep one in a file")
            self.document = self.document if value is None else value
            return
        top = self._stack[-1]
        top.size += size
        if top.size > MAX_VALUES:
            raise self._refusal(line, f"holds over the limit of {MAX_VALUES:,} values once aliases are expanded")
        if isinstance(top.container, MarkedList):
            top.container.append(value)
            top.container.lines.append(line)
        elif top.key is not None:
            self._set(top, top.container, top.key, value)
            top.key = None
        elif isinstance(value, str):
            top.key, top.key_line = value.strip(), line
        else:
            raise self._refusal(line, "a key must be plain text; check the brackets")

    def _set(self, top: _Open, mapping: MarkedDict, key: str, value: Any) -> None:
        if top.skips_value:
            top.skips_value = False
        elif key == "<<":
            for other in value if isinstance(value, list) else [value]:
                if not isinstance(other, MarkedDict):
                    raise self._refusal(top.key_line, "<<: merges mappings only; give it the alias of one")
                for name in [name for name in other if name not in mapping]:
                    mapping[name], mapping.lines[name] = other[name], other.lines[name]
                    top.merged.add(name)
        elif key in mapping and key not in top.merged:
            self._error(top.key_line, key, f"is repeated from line {mapping.lines[key]}; keep one")
        else:
            mapping[key], mapping.lines[key] = value, top.key_line
            top.merged.discard(key)

    def _mend_decimal_comma(self, event: Any, line: int) -> bool:
        """In brackets YAML cuts `-10,5 m` in two. Report that, and join the halves so that no other error follows."""
        before = self._previous
        if not (self._stack and self._stack[-1].flow and event.value[:1].isdigit() and not event.style):
            return False
        top = self._stack[-1]
        if not (
            isinstance(before, yaml.ScalarEvent)
            and not before.style
            and top.key is None
            and re.fullmatch(r"[+−–-]?[\d .]*\d", before.value)
            and self._previous.end_mark.index + 1 == event.start_mark.index
            and (isinstance(top.container, dict) or not event.value.isdigit())
        ):
            return False
        mended = f"{before.value}.{event.value}"
        if isinstance(top.container, MarkedList):
            top.container[-1] = mended
            key = next((level.key for level in reversed(self._stack) if level.key), "")
        else:
            key = top.key = next(reversed(top.container))
            top.container[key] = mended
            top.skips_value = True
        message = f"inside brackets the comma splits {before.value},{event.value} in two; write {mended}, or use quotes"
        self._error(line, key, message)
        return True

    def _error(self, line: int, key: str, message: str) -> None:
        self._findings.error(Place(None, self._file, line, key), message)

    def _refusal(self, line: int, message: str) -> InputError:
        return InputError(f"{self._file}:{line}: {message}")
