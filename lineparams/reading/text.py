"""Reading a user's file as text, whatever it was saved as."""

import codecs
import hashlib
import re
from pathlib import Path

from lineparams.errors import InputError
from lineparams.reading.diagnostics import Diagnostic
from lineparams.reading.file_limits import MAX_FILE_BYTES
from lineparams.reading.findings import Findings
from lineparams.reading.place import Place

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# For each Windows code page, the letters beyond ASCII of some languages that are written in it.
_ALPHABETS = {
    "cp1252": ("äöüß", "àâçéèêëîïôùûœ", "áéíñóúü", "ãõáâàçéêíóôú", "æøåé", "åäöé", "àèéìòù"),
    "cp1250": ("áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
}
_SPACES = dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u200a\u202f", " ") | {"\ufeff": "", "\u200b": ""}
_LINE_ENDS = dict.fromkeys(("\r\r\n", "\r\n", "\r\r", "\r"), "\n")


class Reader:
    """Reads the files of one input, and keeps their hashes for the report."""

    def __init__(self, encoding: str | None = None) -> None:
        if encoding is not None:
            try:
                "a".encode(encoding)
            except (LookupError, ValueError):
                raise InputError(f"encoding: '{encoding}' is not known; name one such as cp1250 or utf-8") from None
        self.encoding = encoding
        self.findings = Findings()
        self.hashes: dict[Path, str] = {}

    def data(self, path: Path, named_at: Place | None = None, limit: int = MAX_FILE_BYTES) -> bytes:
        """`named_at` is the key that leads to this file, if one does."""
        try:
            with path.open("rb") as file:
                data = file.read(min(path.stat().st_size or limit, limit) + 1)  # a pipe has no size
        except (OSError, ValueError) as error:
            hint = "if it is open in Excel, close it" if isinstance(error, PermissionError) else "check the path"
            message = f"{path}: cannot be read ({getattr(error, 'strerror', error)}); {hint}"
            raise InputError(named_at.says(message) if named_at else message) from None
        if len(data) > limit:
            raise InputError(f"{path}: is over the size limit of {limit // 10**6:,} MB; split it")
        self.hashes[path.absolute()] = hashlib.sha256(data).hexdigest()  # a notebook may change its folder
        return data

    def text(self, path: Path, named_at: Place | None = None, stray_nuls: bool = False) -> str:
        """With `stray_nuls`, for files that other programs have written, a NUL is a space."""
        return self.decode(self.data(path, named_at), path, stray_nuls)

    def decode(self, data: bytes, path: Path, stray_nuls: bool = False) -> str:
        """With plain spaces and line ends."""
        encoding = _evident_encoding(data)
        used = encoding or self.encoding or _likeliest_code_page(data)
        try:
            text = data.decode(used)
        except UnicodeError as error:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            name = (encoding or self.encoding or "UTF-8 or a Windows code page").removesuffix("-sig")
            raise InputError(f"{path}:{line}: is not text in {name}; save it as UTF-8, or give --encoding") from None
        if encoding is None and self.encoding is None:
            message = f"is not UTF-8, so {used} was assumed; if that is wrong, give --encoding"
            self.findings.add(Diagnostic("assumed", message, str(path)))
        if stray_nuls:
            text = text.replace("\0", " ")
        elif "\0" in text:
            raise InputError(f"{path}: is not a text file; save it as UTF-8 text")
        for odd, plain in (_SPACES | _LINE_ENDS).items():  # on a large file, `translate` takes a second
            text = text.replace(odd, plain) if odd[0] in text else text
        return text.rstrip("\x1a")


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    head = data[:200]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if data.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return None
    return "utf-8"


def _likeliest_code_page(data: bytes) -> str:
    if re.search(rb"[\xc0-\xff]{4}", data):  # whole words beyond ASCII
        return "cp1251"
    high = bytes(byte for byte in set(data) if byte > 127)

    def fit(code_page: str) -> int:
        letters = high.decode(code_page, "replace").lower()
        best = max(sum(letter in alphabet for letter in letters) for alphabet in _ALPHABETS[code_page])
        return best - 100 * letters.count("\ufffd")

    return max(_ALPHABETS, key=fit)


def named_path(folder: Path, written: str) -> Path:
    """A path that a file gives, which may have been written on Windows."""
    return folder / written.replace("\\", "/")
