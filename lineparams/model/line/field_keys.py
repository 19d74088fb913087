"""The keys of the fields block."""

from dataclasses import replace
from typing import Annotated, Any, Self

from pydantic import Field, ValidatorFunctionWrapHandler, WrapValidator, field_validator, model_validator

from lineparams.model import quantities
from lineparams.model.line.field_limits import PUBLISHED_LIMITS
from lineparams.reading import units
from lineparams.reading.key_blocks import KeyBlock, KeyRuleError
from lineparams.reading.names import NONE
from lineparams.reading.value_types import Choice, Each, Quantity, ZeroIfNone

FIELD_CURRENT = ZeroIfNone(replace(quantities.SIGNED_CURRENT, words=("rated",)))
_LIMIT_NAME = Choice(*PUBLISHED_LIMITS, NONE)
_Across = Annotated[float, Quantity(units.LENGTH, -1e5, 1e5)]


class LimitKeys(KeyBlock):
    electric: Annotated[float | None, Quantity(units.FIELD_STRENGTH, 1, 1e6)] = Field(None, description="Rms")
    magnetic: Annotated[float | None, Quantity(units.FLUX_DENSITY, 1e-8, 1)] = Field(None, description="Rms")

    @model_validator(mode="after")
    def _check(self) -> Self:
        if not self.model_fields_set:
            raise KeyRuleError("electric", "is missing; give electric, magnetic or both")
        return self


def _named_or_own(value: Any, as_keys: ValidatorFunctionWrapHandler) -> Any:
    if isinstance(value, dict):
        return as_keys(value)
    try:
        return _LIMIT_NAME.read(value)
    except ValueError:  # with all the names, since the nearest may be the laxest
        example = "{electric: 5 kV/m, magnetic: 100 uT}"
        raise ValueError(f"is no known limit; use one of {', '.join(_LIMIT_NAME.names)}, or write {example}") from None


class _NamedOrOwn:
    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        return handler(Annotated[LimitKeys, WrapValidator(_named_or_own)])

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [_LIMIT_NAME.schema(), handler(schema)]}


class FieldKeys(KeyBlock):
    misplaced = dict.fromkeys(("electric", "magnetic"), "it belongs under limits, so indent it there") | {
        "sag": "the sag is that of the sections, so give them the hottest conductor's"
    }

    current: Each[Annotated[float | str, FIELD_CURRENT]] = Field(
        (), min_length=1, description="Per circuit, or rated; negative toward the sending end. Default: unbalance's"
    )
    voltage: Each[Annotated[float, ZeroIfNone(quantities.VOLTAGE)]] = Field(
        (), min_length=1, description="The highest in service, line to line, per circuit; default the line's"
    )
    height: Annotated[float, Quantity(units.LENGTH, 0, 1e3)] = Field(1.0, description="Above ground; default 1 m")
    at: Each[_Across] = Field((), min_length=1, description="The profile's points, from our axis; default the corridor")
    limits: Annotated[LimitKeys | str, _NamedOrOwn()] = Field(NONE, description="A name, or your own; default none")
    right_of_way: Each[_Across] = Field(
        (), min_length=1, description="The limits hold from this distance outward; or [left, right]"
    )
    altitude: Annotated[float, quantities.ALTITUDE] = Field(0.0, description="For noise and corona onset; default 0 m")
    surface_factor: Annotated[float, Quantity(units.NUMBER, 0.1, 1)] = Field(
        0.82, description="Peek's m for the corona onset; default 0.82, a clean stranded wire's"
    )

    @field_validator("at", "right_of_way", mode="before")
    @classmethod
    def _is_no_mapping(cls, value: Any) -> Any:
        if isinstance(value, dict):
            raise ValueError("takes distances from our axis, not keys; list each one, as in [-20 m, 30 m]")
        return value

    @model_validator(mode="after")
    def _check(self) -> Self:
        if len(self.right_of_way) > 2 or min(self.right_of_way[-1:], default=0) < 0:
            hint = "write its distance from our axis, or both edges as [-20 m, 30 m]"
            raise KeyRuleError("right_of_way", f"is neither one distance nor [left, right]; {hint}")
        return self
