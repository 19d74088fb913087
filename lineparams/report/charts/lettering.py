"""How much room a text takes, without a font: an upper estimate for DejaVu Sans, the widest that a chart uses."""

import unicodedata

LINE = 1.25  # a line's height, in font sizes
_WIDTHS = dict.fromkeys(" .,:;'|ijlIJ/·", 0.34) | dict.fromkeys("()[]-ftr!²", 0.42) | dict.fromkeys("mwMW%@…→#", 1.0)
_WIDTHS |= dict.fromkeys("+−×=<>&~^", 0.84) | dict.fromkeys("abcdeghknopqsuvxyz0123456789µ", 0.64)
_BOLDER = 1.16


def text_width(text: str, size: float, bold: bool = False) -> float:
    ems = sum(_WIDTHS.get(sign) or _other_width(sign) for sign in text)
    return ems * size * (_BOLDER if bold else 1)


def _other_width(sign: str) -> float:
    return 0.79 if sign.isascii() else 1.1 if unicodedata.east_asian_width(sign) in "WF" else 0.9


def shortened(text: str, size: float, width: float) -> str:
    if text_width(text, size) <= width:
        return text
    text = text[: int(3 * width / size)]
    while text and text_width(text + "…", size) > width:
        text = text[:-1]
    return text + "…"


def wrapped(text: str, size: float, width: float, most: int) -> list[str]:
    """In at most so many lines, which keep the text's own breaks."""
    lines: list[str] = []
    for paragraph in text.splitlines():
        first, *words = paragraph.split(" ")
        lines.append(first)
        for word in words:
            if len(lines) >= most or text_width(f"{lines[-1]} {word}", size) <= width:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
    return [shortened(line, size, width) for line in lines]
