"""Users' names in forms that no tool's script can take for anything else."""

import hashlib
import re
import unicodedata

_LONGEST = 40


def in_ascii(text: str) -> str:
    """Without accents, and with ? for each letter of another script."""
    letters = (letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))
    return "".join(letters).encode("ascii", "replace").decode()


def fingerprint(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:6]


def identifier(text: str) -> str:
    """In letters, digits and underscores. Where that loses letters, a fingerprint keeps it apart from other names."""
    letters = unicodedata.normalize("NFKD", text)
    name = re.sub(r"[^A-Za-z0-9]+", "_", letters.encode("ascii", "ignore").decode()).strip("_")
    if len(name) > _LONGEST or any(letter.isalnum() and not letter.isascii() for letter in letters):
        name = f"{name[:_LONGEST].rstrip('_')}_{fingerprint(text)}" if name else f"line_{fingerprint(text)}"
    return name if name[:1].isalpha() else f"line_{name}".rstrip("_")
