"""The report as Chromium lays it out and prints it, and its charts as Matplotlib draws them."""

import re
from itertools import combinations

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from samples import example, family_line, neighbour, portal, report_of, whole_study

from lineparams import Line
from lineparams.report.charts.figure import chart_figure
from lineparams.report.page.document import build_report
from lineparams.report.unit_systems import IMPERIAL

A4_TEXT, LETTER_TEXT = "182mm", 247.4 * 96 / 25.4  # the narrower width, and the lower height in pixels
LETTERING = """() => [...document.querySelectorAll("svg")].map(svg => [svg, ...svg.querySelectorAll("text")]
.map(own => {
  const box = own.getBoundingClientRect();
  return [own.textContent, box.left, box.top + 1, box.right, box.bottom - 1];
}))"""
MEASURES = """() => ({
  pictures: [...document.querySelectorAll("figure svg")].map(own => own.getBoundingClientRect().height),
  summary: document.getElementById("summary").getBoundingClientRect().height,
  clipped: [...document.querySelectorAll(".table")].filter(own => own.scrollWidth > own.clientWidth + 1).length,
  fetched: performance.getEntriesByType("resource").length, bold: document.querySelectorAll("h1 b, td b").length,
})"""


def crowded():
    """Close wires, long names, and a transposition at each of several neighbouring structures."""
    document = family_line(60) | {"name": "A very long name " * 9, "fields": {"limits": "icnirp-1998"}}
    document["towers"]["T"]["circuits"] = [[{"x": f"{x} m", "y": "30 m"} for x in (0.6, 1.2, 1.8)]]
    for number, keys in enumerate(document["structures"]):
        keys |= {
            "name": f"Transposition_beside_the_motorway_junction_{number}",
            "phasing": ("ABC", "BCA", "CAB")[min(number, 8) % 3],
        }
    others = [neighbour(name=f"Neighbouring line {k}", tower="S+0", offset=f"{28 * k} m") for k in (1, 2, -1)]
    return document | {"neighbours": others}


def many_spans():
    sections = [{"name": f"<b>{k}</b>", "length": "100 m", "sag": f"{6 + k / 1000} m"} for k in range(1000)]
    return example("failing", name="<b>x</b>", sections=sections, transposition={"max_towers": 1, "sites": ["50 km"]})


LINES = {"small": portal, "whole": whole_study, "crowded": crowded, "long": many_spans}
LINES |= {"corridor": lambda: example("corridor")}


def assert_apart(sheet, texts):
    """Each is its words, left, top, right and bottom."""
    assert len(texts) > 1
    for words, left, top, right, bottom in texts:
        assert sheet[0] <= left <= right <= sheet[2], words
        assert sheet[1] - 1 <= top <= bottom <= sheet[3] + 1, words
    for one, other in combinations(texts, 2):
        assert not (one[1] < other[3] and other[1] < one[3] and one[2] < other[4] and other[2] < one[4]), (one, other)


@pytest.mark.parametrize("name", LINES)
def test_the_page_shows_and_prints_on_a4_and_letter(name, tab):
    tab.set_content(report_of(LINES[name]()))
    tab.emulate_media(media="print")
    tab.evaluate(f"document.body.style.width = '{A4_TEXT}'")
    seen = tab.evaluate(MEASURES)
    assert seen["clipped"] == seen["fetched"] == seen["bold"] == 0
    assert all(80 < height < LETTER_TEXT for height in [*seen["pictures"], seen["summary"]])
    for sheet, *texts in tab.evaluate(LETTERING):
        assert_apart(sheet[1:], texts)
    tab.evaluate("document.body.style.width = ''")
    for paper, size in (("A4", [595, 842]), ("Letter", [612, 792])):
        boxes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", tab.pdf(format=paper, prefer_css_page_size=True))
        assert 4 <= len(boxes) <= (10 if name in ("small", "long") else 28)
        assert [float(own) for own in boxes[0]] == pytest.approx(size, abs=1.5)


@pytest.mark.parametrize("name", ["whole", "crowded"])
def test_no_label_of_a_saved_plot_prints_over_another(name):
    for chart in build_report(Line.from_dict(LINES[name]()), IMPERIAL).charts.values():
        figure = chart_figure(chart)
        FigureCanvasAgg(figure).draw()
        texts = list(figure.texts)
        for axes in figure.axes:
            texts += [*axes.texts, axes.title, axes.xaxis.label, axes.yaxis.label]
            texts += axes.get_legend().get_texts() if axes.get_legend() else []
        boxes = [[own.get_text(), *own.get_window_extent().padded(-0.5).extents] for own in texts if own.get_text()]
        assert_apart(figure.bbox.extents, boxes)
