"""A line from a caller's dicts and tables, and back to a dict or a file."""

import inspect
import json
import math
from decimal import Decimal
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from random_lines import random_document
from samples import AWKWARD_NAMES, CABLE, EXAMPLES, ROOT, awkward_line, calculate, example, listed, portal, refusal

import lineparams
from lineparams import Line, thermal
from lineparams.formats import line_file

FILES = [
    path for path in (*EXAMPLES.glob("*.yaml"), *(ROOT / "tests/format-1").glob("line*.yaml")) if path.stem != "company"
]
FILES += [ROOT / f"tests/stored-1.1/{name}.yaml" for name in ("structures", "staking-xlsx")]


def figures(line):
    """A diagnostic names its file and line, which are new."""
    result, blank = lineparams.calculate(line).to_dict(), {"warnings": None, "diagnostics": None}
    return result | blank | {"unbalance": result["unbalance"] and result["unbalance"] | blank}


def assert_comes_back(line, folder):
    line.save(folder / "elsewhere/saved.yaml")
    for again in (
        lineparams.load(folder / "elsewhere/saved.yaml"),
        Line.from_dict(json.loads(json.dumps(line.to_dict()))),
    ):
        assert figures(again) == figures(line)
        assert (again.transposition_sites, again.uncertainty) == (line.transposition_sites, line.uncertainty)
        assert again.to_dict() == line.to_dict()


@pytest.mark.parametrize("path", sorted(FILES), ids=lambda path: path.name)
def test_a_saved_file_needs_no_other_and_gives_the_same_results(path, tmp_path):
    assert_comes_back(lineparams.load(path), tmp_path)


@pytest.mark.parametrize(
    "document", [*map(awkward_line, [*AWKWARD_NAMES, "null", "1,5"]), *map(random_document, range(5))]
)
def test_any_line_comes_back(document, tmp_path):
    assert_comes_back(Line.from_dict(document), tmp_path)


def test_a_librarys_entry_keeps_its_name_unless_that_means_another(write, tmp_path):
    wire = {"dc_resistance": "0.06 ohm/km", "diameter": "30 mm"}
    tower = portal()["towers"]["portal"] | {"aliases": ["P-1", "unused"]}
    conductors = {"phase": wire | {"aliases": "thick", "diameter": "36 mm"}, "spare": wire | {"aliases": ["S", "Hare"]}}
    write("first.yaml", {"conductors": {"Hare": wire | {"diameter": "20 mm"}}})
    write("own.yaml", {"conductors": conductors, "towers": {"P1": tower}})
    names = ["phase", "thick", "s", "SPARE", "Hare", "Hare"]
    structures = [{"chainage": f"{300 * k} m", "tower": "P-1", "conductor": name} for k, name in enumerate(names)]
    document = listed(*structures, libraries=["first.yaml", "own.yaml"], transposition={"sites": "P1"})
    line = Line.from_dict(document, folder=tmp_path)
    assert list(line.to_dict()["conductors"]) == ["phase", "shield", "thick", "spare", "Hare"]
    assert line.to_dict()["towers"]["P1"]["aliases"] == ["P-1"]
    again = Line.from_dict(line.to_dict())
    assert figures(again)["sections"] == figures(line)["sections"]
    assert again.transposition_sites == line.transposition_sites == (300, 600, 900, 1200)


def test_a_files_empty_bundle_stays_one_wire(write, tmp_path):
    document = listed({"chainage": "0 m", "bundle": None}, {"chainage": "300 m"}, {"chainage": "600 m"})
    document["defaults"]["bundle"] = "2 x 400 mm"
    line = lineparams.load(write("line.yaml", document))
    assert [layout.circuits[0].bundle.size for layout in line.layouts] == [1, 2]
    assert_comes_back(line, tmp_path)


def test_to_dict_is_the_callers_own_copy():
    line = Line.from_dict(portal())
    line.to_dict()["defaults"]["tower"] = "other"
    assert line.to_dict()["defaults"]["tower"] == "portal"


def test_save_writes_nothing_over_an_input_or_that_would_not_load(write, tmp_path, monkeypatch):
    path = write("line.yaml", portal())
    monkeypatch.chdir(tmp_path)
    line, text = lineparams.load("line.yaml"), path.read_text()
    monkeypatch.chdir(tmp_path.parent)
    assert "is an input" in refusal(line.save, path)
    assert "must end in .yaml" in refusal(line.save, tmp_path / "line.csv")
    monkeypatch.setattr(line_file, "MAX_FILE_BYTES", 100)
    assert "that load reads" in refusal(line.save, tmp_path / "large.yaml")
    assert ([own.name for own in tmp_path.iterdir()], path.read_text()) == (["line.yaml"], text)


@pytest.mark.parametrize(
    "missing", [None, math.nan, np.float32("nan"), pd.NA, pd.NaT, np.ma.masked, Decimal("nan")], ids=repr
)
def test_a_missing_value_is_not_given(missing):
    section = {"length": "9 km"} | dict.fromkeys(("name", "sag", "tower", "phasing", "bundle"), missing)
    section["sequence_values"] = dict.fromkeys(CABLE, missing)
    document = portal(name=missing, sections=[section], unbalance={"current": "600 A", "power": missing})
    assert calculate(document).to_dict() == calculate(portal(sections=[{"length": "9 km"}])).to_dict()
    assert refusal(Line.from_dict, portal(frequency=missing)).startswith("frequency: is missing")
    assert refusal(Line.from_dict, portal(voltage=[missing])).startswith("voltage.1: has no value")
    rating = example("thermal/drake", current=missing, transient=missing)
    assert thermal.rate(thermal.Rating.from_dict(rating)).temperature_degc is None


def test_a_network_without_its_figures_does_not_turn_stiff():
    unbalance = {"current": "600 A", "sending": {"short_circuit_power": math.nan}}
    assert "short_circuit_power: is missing" in refusal(Line.from_dict, portal(unbalance=unbalance))


def test_the_rows_of_a_dataframe():
    rows = [
        {"length": "20 km", "sag": "5 m", "transposition_site": 1},
        {"length": "30 km", "earth_resistivity": "900 ohm m", "bundle": "3 x 400 mm"},
        {"length": "10 km", "name": "nan"},
    ]
    document = portal(sections=rows)
    document["defaults"] |= {"sag": "7 m", "bundle": "2 x 400 mm"}
    line = Line.from_dict(document | {"sections": pd.DataFrame(rows).to_dict("records")})
    assert lineparams.calculate(line).to_dict() == calculate(document).to_dict()
    assert (line.transposition_sites, line.sections[2].name) == ((20e3,), "nan")
    assert 'to_dict("records")' in refusal(Line.from_dict, document | {"sections": pd.DataFrame(rows)})
    assert "sections: must be a value, a list" in refusal(Line.from_dict, document | {"sections": iter(rows)})


def test_a_sections_bundle_of_none_overrules_the_default_as_released_and_warns():
    def with_bundle(bundle, **others):
        document = portal(sections=[{"length": "9 km", "sag": "5 m", "bundle": bundle, **others}])
        document["defaults"]["bundle"] = "2 x 400 mm"
        return calculate(document)

    assert with_bundle(None).line.circuits == with_bundle("none").line.circuits
    assert with_bundle(None).warnings[0].startswith("sections.1.bundle: None is one wire")
    for missing in (math.nan, {"count": None, "spacing": math.nan}):
        assert with_bundle(missing).to_dict() == with_bundle("2 x 400 mm").to_dict()
    assert with_bundle(None, phasing=None).to_dict() == with_bundle("2 x 400 mm").to_dict()  # which was refused
    assert "is not a bundle" in refusal(with_bundle, [math.nan])


def test_numpys_scalars_and_arrays(tmp_path):
    def document(real, whole, flag, text, many):
        section = {"length": text("9 km"), "bundle": {"count": whole(2), "spacing": "400 mm"}, "name": whole(7)}
        unbalance = {"current": many(["600 A"]), "power_factor": real(0.95)}
        return portal(format=real(1), sections=[section], unbalance=unbalance, transposition={"rephase": flag(False)})

    line = Line.from_dict(document(np.float32, np.int64, np.bool_, np.str_, np.array))
    assert line.to_dict() == Line.from_dict(document(float, int, bool, str, list)).to_dict()
    lineparams.export(line, "opendss", tmp_path / "line.dss", rated_current_a=np.array([1234]))
    assert "normamps=1234" in (tmp_path / "line.dss").read_text()


def taking(first):
    functions = [getattr(module, name) for module in (lineparams, thermal) for name in module.__all__]
    return [
        own for own in functions if inspect.isfunction(own) and next(iter(inspect.signature(own).parameters)) == first
    ]


MAKERS = {
    "line": ("lineparams.load(path)", "lineparams.Line.from_dict(data)"),
    "rating": ("lineparams.thermal.load(path)", "lineparams.thermal.Rating.from_dict(data)"),
    "busbar": ("lineparams.thermal.load_busbar(path)", "lineparams.thermal.Busbar.from_dict(data)"),
}


@pytest.mark.parametrize(("kind", "function"), [(kind, function) for kind in MAKERS for function in taking(kind)])
def test_a_path_or_a_dict_in_place_of_a_model_is_told_what_to_call(kind, function):
    others = list(inspect.signature(function).parameters.values())[1:]
    required = {own.name: "csv" for own in others if own.default is own.empty and own.kind is not own.VAR_KEYWORD}
    by_path, by_dict = MAKERS[kind]
    for given, call in (
        ("line.yaml", by_path),
        (Path("line.yaml"), by_path),
        ({}, by_dict),
        (None, " or ".join(MAKERS[kind])),
    ):
        assert f"; call {call} to get" in refusal(function, given, **required)


def test_other_arguments_of_the_wrong_kind():
    line = Line.from_dict(portal())
    assert "call lineparams.Line.from_dict(data)" in refusal(lineparams.load, portal())
    assert "call lineparams.load(path)" in refusal(Line.from_dict, "line.yaml")
    assert "must be a Rating, but is of type Line" in refusal(thermal.rate, line)
    assert "result.plans[result.recommended]" in refusal(lineparams.apply_plan, line, 2)
    assert "result.plans[result.recommended]" in refusal(lineparams.plot_route, line, 2)
    assert [refusal(function, line).split("call ")[1][:14] for function in taking("result")] == [
        "lineparams.ear",
        "lineparams.cal",
        "lineparams.cal",
        "lineparams.swe",
        "lineparams.sam",
    ]
    with pytest.raises(TypeError):  # as released
        lineparams.load(None)
