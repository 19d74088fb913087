"""The report, as text."""

import hashlib
import re
from html import escape, unescape

import pytest
from samples import (
    AWKWARD_NAMES,
    EXAMPLES,
    awkward_line,
    chapter,
    example,
    family_line,
    portal,
    refusal,
    report_of,
    table_rows,
)

import lineparams


def test_the_report_leads_with_the_verdict_and_holds_the_record(run, tmp_path):
    file = EXAMPLES / "failing.yaml"
    assert run("report", file, "--output", "r.html", "--plots", "plots", "--plot-format", "png").status == 0
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    headings = "Towers Route Parameters Unbalance Transposition Inputs Warnings Methods Record".split()
    assert re.findall(r"<h2[^>]*>(.*?)</h2>", page) == headings
    contents = re.findall(r'<li><a href="#([a-z-]+)">(.*?)</a>', chapter(page))
    assert [title for _, title in contents] == headings
    assert all(f"<h2>{title}</h2>" in chapter(page, anchor) for anchor, title in contents)
    assert "The line FAILS on unbalance in service." in chapter(page)
    assert hashlib.sha256(file.read_bytes()).hexdigest() in page
    assert f"lineparams {lineparams.__version__}" in page
    assert not re.search(r"https?:|<script|src=", page)
    ids = re.findall(r' id="([^"]+)"', page)
    assert len(ids) == len(set(ids))
    assert [path.read_bytes()[1:4] for path in (tmp_path / "plots").iterdir()] == [b"PNG"] * 5


def test_a_passing_line_gets_transposition_only_if_it_asks():
    plain, asking = (lineparams.Line.from_dict(portal(**keys)) for keys in ({}, {"transposition": {"max_towers": 1}}))
    assert "<h2>Transposition" not in lineparams.render_report(plain)
    assert "<h2>Transposition" in lineparams.render_report(asking)
    assert lineparams.render_report(plain) == lineparams.render_report(plain)


def test_a_line_without_a_verdict_or_three_phases_has_a_report():
    page = lineparams.render_report(
        lineparams.Line.from_dict(portal(unbalance=None, sections=[{"length": "1 km", "phasing": "-B-"}]))
    )
    assert "No verdict" in page
    assert "nodal C" in chapter(page, "parameters").partition("<details")[0]


@pytest.mark.parametrize("name", AWKWARD_NAMES)
def test_names_stay_text_in_the_page_and_its_plots(name):
    page = lineparams.render_report(lineparams.Line.from_dict(awkward_line(name)))
    assert unescape(re.search(r"<h1>(.*?)</h1>", page, re.DOTALL)[1]) == name
    assert "<b>bold" not in page
    assert escape(re.sub("[\n\x1b]", " ", name), quote=False) + ", as in section" in page


def test_the_tower_is_drawn_to_scale_with_its_mean_heights():
    line = lineparams.load(EXAMPLES / "donau.yaml")
    axes = lineparams.plot_tower(line).axes[0]
    assert axes.get_aspect() == 1
    assert {"1A", "2C", "E2", "24.8", "13.6", "34.2"} <= {text.get_text() for text in axes.texts}
    assert "did you mean donau?" in refusal(lineparams.plot_tower, line, "donua")


def test_the_report_recommends_what_transpose_does_and_lists_more_towers_only_if_asked():
    document = example("failing")
    result = lineparams.plan_transposition(lineparams.Line.from_dict(document))
    for keys, most in (({}, 2), ({"max_towers": 3}, 3)):
        page = report_of(document | {"transposition": document["transposition"] | keys})
        plans = [row for row in table_rows(chapter(page, "transposition")) if re.match(r"\d tower", row[0])]
        assert [row[2] for row in plans] == [f"{own.worst_percent:.3f}" for own in result.plans[: most + 1]]
        assert ["*" in row[0] for row in plans].index(True) == result.recommended


def test_a_family_is_drawn_once_with_its_counts_and_like_spans_are_one_stretch():
    document = family_line(380)
    page = report_of(document)
    towers = chapter(page, "towers")
    assert towers.count("<svg") == 2
    for name, extensions, *higher, count in table_rows(towers):
        own = [keys["extension"] for keys in document["structures"] if keys["tower"] == name]
        assert extensions == f"{own.count('0 m')} at +0, {own.count('1 m')} at +1"
        assert (higher, int(count)) == ([name[1:]] * (name != "T"), len(own))
    assert len(table_rows(towers)) == 14
    assert [row[4] for row in table_rows(chapter(page, "route"))] == ["380"]


def test_a_line_that_is_transposed_shows_where():
    document = family_line(30)
    for keys in document["structures"][10:]:
        keys["phasing"] = "BCA"
    page = report_of(document)
    assert "is transposed at N10 (3.5\u00a0km)" in chapter(page)
    assert table_rows(chapter(page, "route"))[0] == ["N10", "ABC", "BCA", "3.500"]
    assert ">N10</text>" in chapter(page, "route")
    assert "is not transposed" in chapter(report_of(family_line(30)))


def test_the_imperial_report_has_its_figures_in_those_units():
    document = family_line(30)
    page, result = report_of(document, units="imperial"), lineparams.calculate(lineparams.Line.from_dict(document))
    circuit = result.line.circuits[0]
    per_mile = [1.609344 * own for own in (circuit.r1_ohm_per_km, circuit.x1_ohm_per_km, circuit.c1_nf_per_km)]
    assert [float(own) for own in table_rows(chapter(page))[-1][2:5]] == pytest.approx(per_mile, rel=1e-3)
    rows = table_rows(chapter(page, "inputs"))
    second = next(row for row in rows if row[0] == "N1")
    assert [float(own) for own in second[3:6]] == pytest.approx([1 / 0.3048, 0.35 / 1.609344, 350 / 0.3048], rel=3e-3)
    assert ["diameter", "30 mm [1.181 in]", "14 mm [0.5512 in]"] in rows
    assert not re.search(r"(\n|/|\[)(km|m|°C)(\]|</th>)", page)


def test_the_inputs_are_tables_of_plain_values():
    rows = table_rows(chapter(report_of(portal()), "inputs"))
    assert ["portal", "circuit 1", "-10", "20", "0", "20", "10", "20"] in rows
    assert ["diameter", "30 mm", "14 mm"] in rows
    for name in ("corridor", "donau", "protection", "fence"):
        cells = [cell for row in table_rows(chapter(report_of(example(name)), "inputs")) for cell in row]
        assert [cell for cell in cells if "{" in cell] == []
