"""Running through an OpenDSS script and those it redirects to, to collect its objects."""

import copy
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from lineparams.errors import InputError
from lineparams.formats.opendss.objects import Circuit, DssLine, DssObject, LineGeometry, LineSpacing, WireData
from lineparams.formats.opendss.syntax import Parameter, spelled_out, statements
from lineparams.reading.file_limits import MAX_NESTING
from lineparams.reading.names import suggestion
from lineparams.reading.place import Place
from lineparams.reading.text import Reader, named_path

D = TypeVar("D", bound=DssObject)

_CLASSES: dict[str, type[DssObject]] = {
    "wiredata": WireData,
    "linegeometry": LineGeometry,
    "linespacing": LineSpacing,
    "line": DssLine,
    "circuit": Circuit,
}
# In OpenDSS's order, as far as it decides what the commands that matter here can be shortened to.
_COMMANDS = (
    "new edit more m ~ select save show solve enable disable plot reset compile set redirect clear batchedit"
).split()
_OPTIONS = ("editor defaultdaily defaultyearly defaultbasefrequency earthmodel").split()
_MOST_FILES = 1000


class Script:
    def __init__(self, path: Path, reader: Reader) -> None:
        self.reader, self._findings, self._files = reader, reader.findings, 0
        self._objects: dict[tuple[str, str], DssObject] = {}
        self._active: DssObject | None = None
        self.options: dict[str, str] = {}
        self.skipped: Counter[str] = Counter()  # other classes' objects, by class
        self._run(path, None, depth=0)

    def all(self, kind: type[D]) -> dict[str, D]:
        return {name: item for (_, name), item in self._objects.items() if isinstance(item, kind)}

    def find(self, kind: type[D], name: str) -> D:
        item = self._objects.get((next(key for key, own in _CLASSES.items() if own is kind), name.lower()))
        if not isinstance(item, kind):
            raise ValueError(f"'{name}' is not defined; define that {kind.__name__.removeprefix('Dss')} above")
        return item

    def _run(self, path: Path, named_at: Place | None, depth: int) -> None:
        self._files += 1
        if named_at and (depth > MAX_NESTING or self._files > _MOST_FILES):
            raise InputError(named_at.says(f"redirects over the limit of {MAX_NESTING} deep or {_MOST_FILES} files"))
        for line, (first, *rest) in statements(self.reader.text(path, named_at)):
            place, command = Place(None, str(path), line), None if first.name else spelled_out(first.value, _COMMANDS)
            if first.name:  # class.name.property=value, or property=value of the last object
                target, _, key = first.name.rpartition(".")
                if target:
                    self._choose(target, place, new=False)
                self._assign([Parameter(key, first.value), *rest], place)
            elif command in ("new", "edit", "select") and rest:
                self._choose(rest[0].value, place, new=command == "new")
                self._assign(rest[1:] if command != "select" else [], place)
            elif command in ("more", "m", "~"):
                self._assign(rest, place)
            elif command == "set":
                self.options |= {spelled_out(name, _OPTIONS) or name: value for name, value in rest}
            elif command in ("redirect", "compile") and rest:
                self._run(_in_any_case(named_path(path.parent, rest[0].value)), place, depth + 1)
            elif command == "clear":
                self._objects, self._active = {}, None
            elif command in ("batchedit", "enable", "disable"):
                self._findings.warn(place, f"{command} is not carried out; check what it would change")

    def _choose(self, full_name: str, place: Place, new: bool) -> None:
        kind, _, name = full_name.partition(".")
        kind = kind.lower()
        key = kind, name.lower()
        if new and kind in _CLASSES and key not in self._objects:
            item = self._objects[key] = _CLASSES[kind](name, place._replace(key=full_name))
            if isinstance(item, DssLine):
                item.written["earthmodel"] = self.options.get("earthmodel", "deri")
        self._active = self._objects.get(key)
        if key == ("vsource", "source"):
            self._active = next(iter(self.all(Circuit).values()), None)
        elif kind not in _CLASSES:
            self.skipped[full_name.partition(".")[0]] += new
        elif self._active is None:
            self._findings.fault(place._replace(key=full_name), "is not defined; define it above with New")

    def _assign(self, parameters: list[Parameter], place: Place) -> None:
        position = -1
        for name, value in parameters:
            item = self._active
            if item is None:
                return
            key = spelled_out(name, item.properties) if name else "".join(item.properties[position + 1 : position + 2])
            try:
                if key:
                    position = item.properties.index(key)
                    self._set(item, key, value)
                elif not isinstance(item, Circuit):  # of which only the voltage is of use
                    raise ValueError(f"is not a property of {item.place.key}; {suggestion(name, item.properties)}")
                else:
                    position = len(item.properties)
            except ValueError as error:
                self._findings.fault(place._replace(key=key or name or value), str(error))

    def _set(self, item: DssObject, key: str, value: str) -> None:
        if key == "like":
            other = replace(self.find(type(item), value), name=item.name, place=item.place)
            vars(item).update(copy.deepcopy(vars(other)))
            return
        item.set(key, value)
        if key == "spacing" and isinstance(item, LineGeometry):
            item.take_spacing(self.find(LineSpacing, value))


def _in_any_case(path: Path) -> Path:
    """Scripts from Windows seldom match their files' case."""
    if path.exists() or not path.parent.is_dir():
        return path
    return next((other for other in path.parent.iterdir() if other.name.lower() == path.name.lower()), path)
