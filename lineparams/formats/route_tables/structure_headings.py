"""The headings that surveyors and design programs give a list of structures."""

from lineparams.formats.route_tables.route_cells import IN_ONE_CELL, SECTION_KINDS
from lineparams.reading import units
from lineparams.reading.tables.headings import Kinds, Vocabulary

SPAN_KEYS = ("span_ahead", "span_back")
PLACE_KEYS = ("chainage", *SPAN_KEYS)
EITHER_SPAN = ("span", "span_length", "length")  # ahead or back, as the table's ends show

_KINDS: Kinds = {
    **{key: kind for key, kind in SECTION_KINDS.items() if key not in ("length", "continues")},
    **dict.fromkeys(PLACE_KEYS, units.LENGTH),
}
_THINGS = ("structure", "struct", "str", "tower", "twr", "pole", "mast", "pylon")
_USUAL = {
    "name": [f"{thing}_{mark}" for thing in _THINGS for mark in ("number", "no", "nr", "#")],
    "tower": [*(f"{thing}_type" for thing in _THINGS), "type_of_tower", "type_of_structure"],
    "extension": [
        *("body_extension", "body_ext", "tower_extension", "height_extension", "ext", "extn", "body_extn"),
        *("height_adjust", "height_adjustment", "height_adj", "ht_adj"),
    ],
    "chainage": ["station", "stationing", "sta", "cumulative_chainage", "cum_chainage"],
    "span_ahead": ["ahead_span", "forward_span", "span_forward"],
    "span_back": ["back_span", "backward_span", "span_behind"],
    "footing_resistance": [f"{word}_resistance" for word in ("tower_footing", "earthing", "grounding")],
}
_SYNONYMS = {word: key for key, words in _USUAL.items() for word in words}
_OTHER_NAMES = (*(f"{thing}_id" for thing in _THINGS), "location_no", "loc_no", "number", "no", "nr", "id")
# A leg's extension is not the body's, nor is a wind span the span.
_QUALIFIERS = "leg legs chimney stub foundation wind weight ruling equivalent section adjacent max min insulator old"
STRUCTURE_VOCABULARY = Vocabulary(
    _KINDS,
    example='{name: HEADING, tower: HEADING, extension: "HEADING [m]", chainage: "HEADING [m]"}',
    synonyms=_SYNONYMS,
    fallbacks=(
        {"structure": ("name", "tower"), "tower": ("tower", "name"), "structure_name": ("tower", "name")}
        | {"tower_name": ("name", "tower"), "type": ("tower",)}
        | dict.fromkeys(("struct", "str", "pole"), ("name",)),
        dict.fromkeys(_OTHER_NAMES, ("name",)) | dict.fromkeys(EITHER_SPAN, ("span_ahead",)),
    ),
    # A slip in a name's or a type's heading shows at once; one in these would give a default.
    guarded=[word for word in (*_KINDS, *_SYNONYMS) if _SYNONYMS.get(word, word) != "name" and len(word) > 4],
    as_it_comes=True,
    numbered_by="circuit",
    in_one_cell=IN_ONE_CELL,
    qualifiers=_QUALIFIERS.split(),
)
