"""The report, as text and in a real browser."""

import hashlib
import json
import os
import re
import shutil
import subprocess
from html import escape, unescape

import pytest
from samples import AWKWARD_NAMES, EXAMPLES, awkward_line, example, portal, refusal

import lineparams

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
needs_browser = pytest.mark.skipif(BROWSER is None, reason="no Chromium on PATH")
MEASURE = """<script>
const sizes = selector => [...document.querySelectorAll(selector)].map(element => element.getBoundingClientRect());
document.body.style.width = "182mm";
document.title = JSON.stringify({
  pictures: sizes("figure svg").map(box => box.height), verdictTop: sizes(".verdict")[0].top,
  clipped: [...document.querySelectorAll(".table")].filter(box => box.scrollWidth > box.clientWidth + 1).length,
  fetched: performance.getEntriesByType("resource").length, bold: document.querySelectorAll("h1 b, td b").length,
});</script>"""


def browse(page, folder, *flags):
    quiet = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
    quiet += ["--disable-component-update", "--disable-sync", f"--user-data-dir={folder / 'profile'}"]
    quiet += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [BROWSER, "--headless", *quiet, *flags, page.as_uri()]
    return subprocess.run(command, capture_output=True, text=True, timeout=120, check=True).stdout


def test_the_report_leads_with_the_verdict_and_holds_the_record(run, tmp_path):
    file = EXAMPLES / "failing.yaml"
    assert run("report", file, "--output", "r.html", "--plots", "plots", "--plot-format", "png").status == 0
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    headings = [
        "Towers",
        "Route",
        "Unbalance",
        "Transposition",
        "Values by section",
        "Inputs",
        "Warnings",
        "Methods",
        "Record",
    ]
    assert re.findall(r"<h2[^>]*>(.*?)</h2>", page) == headings
    assert page.index("FAIL in service: 3·I0/I1 = 10.583") < page.index("<h2")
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
    assert "nodal C" in page[: page.index("<h2")]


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


@needs_browser
@pytest.mark.parametrize("spans", [2, 1000])
def test_the_page_shows_and_prints_on_a4(spans, write, tmp_path):
    sections = [
        {"name": f"<b>{k}</b>", "length": f"{100 / spans} km", "sag": f"{6 + k / 1000} m"} for k in range(spans)
    ]
    document = example(
        "failing", name="<b>x</b>", sections=sections, transposition={"max_towers": 1, "sites": ["50 km"]}
    )
    html = lineparams.render_report(lineparams.Line.from_dict(document))
    dom = browse(write("measured.html", html + MEASURE), tmp_path, "--dump-dom")
    seen = json.loads(unescape(re.search(r"<title>(.*?)</title>", dom)[1]))
    assert len(seen["pictures"]) == 5
    assert all(150 < height < 600 for height in seen["pictures"])
    assert seen["verdictTop"] < 200
    assert seen["clipped"] == seen["fetched"] == seen["bold"] == 0
    browse(write("report.html", html), tmp_path, f"--print-to-pdf={tmp_path / 'report.pdf'}")
    boxes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", (tmp_path / "report.pdf").read_bytes())
    assert 4 <= len(boxes) <= 9
    assert [float(size) for size in boxes[0]] == pytest.approx([595, 842], abs=1.5)
