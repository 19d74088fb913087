"""The files that one reading of a line has looked for, and whether any has changed since."""

import re
from pathlib import Path

from lineparams.errors import InputError
from lineparams.reading.file_limits import MAX_FILE_BYTES
from lineparams.reading.place import Place
from lineparams.reading.text import Reader

_Stamp = tuple[int, ...]


def _stamp(path: Path) -> _Stamp:
    """By its name, since many editors save by putting a new file in the place of the old."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return ()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def _opens(path: Path) -> bool:
    try:
        path.open("rb").close()
    except (OSError, ValueError):
        return False
    return True


class WatchingReader(Reader):
    """Notes each file before it is read, so that a save during the reading is not missed; a missing one too."""

    def __init__(self, file: Path, encoding: str | None) -> None:
        super().__init__(encoding)
        self.stamps = {file: _stamp(file)}
        self._locked: set[Path] = set()
        self._texts: dict[Path, str] = {}

    def data(self, path: Path, named_at: Place | None = None, limit: int = MAX_FILE_BYTES) -> bytes:
        self.stamps.setdefault(path, _stamp(path))
        try:
            return super().data(path, named_at, limit)
        except InputError:
            if not _opens(path):
                self._locked.add(path)
            raise

    def decode(self, data: bytes, path: Path, stray_nuls: bool = False) -> str:
        self._texts[path] = super().decode(data, path, stray_nuls)
        return self._texts[path]

    def stamps_now(self) -> dict[Path, _Stamp]:
        """A file that Excel has let go of counts as changed, though nothing in it has."""
        return {path: _stamp(path) + ((0,) if path in self._locked and _opens(path) else ()) for path in self.stamps}

    def line_of(self, message: str) -> tuple[int, str] | None:
        """The number and the text of the line that an error names, if that is in a text file."""
        for path, text in self._texts.items():
            if match := re.match(rf"{re.escape(str(path))}:(\d+):", message):
                number = int(match[1])
                return next(((number, line) for line in text.split("\n", number)[number - 1 : number]), None)
        return None
