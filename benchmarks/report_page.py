"""`report`, and the time from a save to the changed preview in Chromium, against a whole run of `calc`."""

import itertools
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from long_lines import surveyed_line
from playwright.sync_api import sync_playwright
from timing import EXAMPLES, LINEPARAMS, best_times, quietly, report

LINES = ("110kv", "corridor", "protection", "donau", "failing", "permit", "surveyed")


def against_calc(what, file, function):
    seconds, calc = best_times(function, lambda: quietly(LINEPARAMS, "calc", file))
    report(f"{what} against calc: {file.name}", f"{seconds / calc:.1f} × time", f"{seconds:.2f} against {calc:.2f} s")


def preview_against_calc(file, tab):
    """Each save changes the name and the first sag, while the slow chapters of the last may still be worked out."""
    text, edits = re.sub(r"(?m)^name:.*\n", "", file.read_text(encoding="utf-8")), itertools.count(1)
    sag = re.search(r"\b(?:sag|catenary): ([\d.]+)", text)

    def save():
        edit = next(edits)
        changed = f"{text[: sag.start(1)]}{float(sag[1]) + edit / 100:g}{text[sag.end(1) :]}"
        file.write_text(f"name: edit {edit}\n{changed}", encoding="utf-8")
        tab.wait_for_function(f"() => document.querySelector('h1').textContent == 'edit {edit}'")

    with subprocess.Popen([LINEPARAMS, "preview", file, "--no-open"], stdout=subprocess.PIPE, text=True) as process:
        try:
            tab.goto(re.search(r"http://\S+", process.stdout.readline())[0])
            against_calc("a change in the preview", file, save)
        finally:
            process.terminate()


def main():
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        copies = shutil.copytree(EXAMPLES, Path(folder, "examples"))
        quietly(LINEPARAMS, "init", starter := Path(folder, "starter.yaml"))
        files = [starter, *(copies / f"{name}.yaml" for name in LINES), surveyed_line(folder, 1_000)]
        for file in files:
            against_calc("report", file, lambda file=file: quietly(LINEPARAMS, "report", file, "-o", f"{file}.html"))
        tab = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        for file in files:
            preview_against_calc(file, tab)
