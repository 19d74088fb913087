"""Each thing is read, validated and solved once, and what is remembered changes no result."""

import pytest
from samples import EXAMPLES, PORTAL, calculate, example, portal

from lineparams import Line
from lineparams.formats import file_kinds
from lineparams.model.conductor import Conductor
from lineparams.model.thermal.rating import RatingKeys
from lineparams.model.tower import Tower
from lineparams.reading import key_blocks
from lineparams.studies.prepared import cross_sections, prepared_line


@pytest.fixture
def calls(monkeypatch):
    """Gives the list that each call of a function adds its arguments to. Nothing is remembered from before."""
    key_blocks._validated_text.cache_clear()

    def watch(owner, name):
        seen, function = [], getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *own, **keywords: (seen.append(own), function(*own, **keywords))[1])
        return seen

    return watch


def test_check_parses_each_file_of_a_folder_once(run, write, calls):
    write("lines/a.yaml", PORTAL)
    write("lines/company.yaml", example("company"))
    parsed = calls(file_kinds, "parse_yaml")
    outcome = run("check", "lines", "lines/a.yaml")
    assert (outcome.status, len(parsed)) == (0, 2)
    assert "passed over" in outcome.err


@pytest.mark.parametrize("flags", [["--to", "opendss"], ["--to", "psse", "--exact-pi"]])
def test_an_export_solves_the_matrices_once(flags, run, write, calls):
    solved = calls(prepared_line, "variant_matrices")  # above what is remembered
    assert run("export", write("line.yaml", PORTAL), *flags, "-o", "out.txt").status == 0
    assert len(solved) == 1


def test_a_rating_file_is_validated_once(run, calls):
    validated = calls(RatingKeys, "model_validate")
    assert run("rate", EXAMPLES / "thermal/drake.yaml").status == 0
    assert len(validated) == 1


def test_an_entry_is_validated_once_however_it_is_spelt(run, write, calls):
    conductors, towers = calls(Conductor, "model_validate"), calls(Tower, "model_validate")
    sections = [{"length": "1 km", "conductor": name} for name in ("phase", "PHASE", "ACSR 490/65", "490/65")]
    line = write("line.yaml", portal(sections=sections, libraries=str(EXAMPLES / "company.yaml")))
    assert run("calc", line).status == 0
    assert (len(conductors), len(towers)) == (3, 1)


def test_a_loop_solves_a_cross_section_once_and_a_changed_one_anew(calls):
    solved = calls(cross_sections, "phase_matrices")
    results = [calculate(portal(sections=[{"length": f"{km} km", "sag": "5 m"}])) for km in (10, 20, 30)]
    assert len(solved) == 1
    results[0].line.x_ohm_per_km[:] = 0  # a caller's own copy
    assert calculate(portal(sections=[{"length": "10 km", "sag": "5 m"}])).line.x_ohm_per_km.min() > 0
    assert len(solved) == 1
    calculate(portal(sections=[{"length": "10 km", "sag": "6 m"}]))
    assert len(solved) == 2


def test_a_line_equals_only_itself_whatever_it_shares():
    one, other = (Line.from_dict(portal()) for _ in range(2))
    assert (one.layouts == other.layouts, one == other) == (True, False)


SECTION = {"length": "9 km", "sag": "5 m", "bundle": {"count": 3, "spacing": "400 mm"}}
WIRES = portal()["conductors"]


@pytest.mark.parametrize(
    "change",
    [
        {"frequency": "60 Hz"},
        {"voltage": "5000 kV"},
        {"earth_model": "complex-depth"},
        {"bundle_model": "equivalent"},
        {"conductors": WIRES | {"shield": WIRES["shield"] | {"gmr": "4 mm"}}},
        {"towers": {"portal": portal()["towers"]["portal"] | {"earth_wires": [{"x": "0 m", "y": "28 m"}]}}},
        *(
            {"sections": [SECTION | own]}
            for own in (
                {"sag": "18 m"},
                {"extension": "3 m"},
                {"phasing": "BAC"},
                {"temperature": "80 degC"},
                {"earth_wire_sag": "4 m"},
                {"earth_resistivity": "900 ohm m"},
                {"earth_wire_bonding": "segmented"},
                {"bundle": SECTION["bundle"] | {"angle": "0 deg"}},
            )
        ),
    ],
)
def test_a_result_does_not_depend_on_the_lines_before(change):
    key_blocks._validated_text.cache_clear()  # all else is remembered by the entries
    alone = calculate(portal(sections=[SECTION]) | change).to_dict()
    key_blocks._validated_text.cache_clear()
    before = calculate(portal(sections=[SECTION])).to_dict()
    assert calculate(portal(sections=[SECTION]) | change).to_dict() == alone != before
