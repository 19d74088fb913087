"""The ratio of a current or voltage transformer, as its rating plate gives it."""

import re
from dataclasses import dataclass

from lineparams.reading import units
from lineparams.reading.names import is_none
from lineparams.reading.numbers import plain_text, split_number
from lineparams.reading.value_types import Scalar, scalar_text

_OVER_ROOT_3 = re.compile(r"[/:] ?(?:√|sqrt) ?(?:3|\(3\))", re.IGNORECASE)
_LARGEST = 1e6


@dataclass(frozen=True)
class InstrumentRatio(Scalar):
    """Primary over secondary, as `1200/5`, `1200:5 A`, `400 kV/100 V` or just `240`. `none` gives 0."""

    kind: units.Kind
    example: str

    def read(self, value: object) -> float:
        written = scalar_text(value)
        if is_none(written):
            return 0.0
        text, roots = _OVER_ROOT_3.subn("", plain_text(written))
        parts = [split_number(part) for part in re.split("[/:]", text)]
        sides = [part for part in parts if part]
        is_pair = len(parts) == len(sides) == 2 and bool(sides[1][1] or not sides[0][1])
        if not (is_pair and roots in (0, 2)) and not (len(parts) == len(sides) == 1 and not sides[0][1] and not roots):
            raise ValueError(f"'{written}' is not a ratio; write primary/secondary, like {self.example}")
        unit = sides[-1][1]  # which a primary without its own shares
        kind = self.kind if unit else units.NUMBER
        primary, secondary, *_ = (
            *(units.read_quantity(f"{number} {side_unit or unit}", kind) for number, side_unit in sides),
            1.0,
        )
        if not 0 < secondary <= primary <= _LARGEST * secondary:
            hint = f"write the primary first, like {self.example}, for a ratio from 1 to {_LARGEST:,.0f}"
            raise ValueError(f"{written} is out of range; {hint}")
        return primary / secondary


CT_RATIO = InstrumentRatio(units.CURRENT, "1200/5")
VT_RATIO = InstrumentRatio(units.VOLTAGE, "400000/100 or 400 kV/100 V")
