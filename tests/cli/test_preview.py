"""`lineparams preview`, as a real process: over HTTP, and in Chromium."""

import os
import re
import signal
import socket
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml
from playwright.sync_api import expect
from samples import PORTAL, chapter, example, portal, refusal, report_of

from lineparams.report.preview import follower
from lineparams.report.preview.watched_files import WatchingReader
from lineparams.report.unit_systems import METRIC

expect.set_options(timeout=30_000)


class Preview(NamedTuple):
    process: subprocess.Popen
    port: int

    @property
    def address(self):
        return f"http://127.0.0.1:{self.port}/"

    def get(self, path="/", method="GET", **headers):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=30)
        connection.request(method, path, headers=headers)
        with connection.getresponse() as answer:
            return answer.status, answer.read().decode()

    def page_with(self, words):
        status, page = self.get()
        while words not in page:
            assert status == 200
            status, page = self.get("/?after=" + re.search(r'data-version="(\w+)"', page)[1])
        return page


@pytest.fixture
def preview(tmp_path):
    started = []

    def start(*flags, **environment):
        command = [sys.executable, "-m", "lineparams", "preview", "line.yaml", *flags]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        started.append(process := subprocess.Popen(command, cwd=tmp_path, env=os.environ | environment, **pipes))
        return Preview(process, int(re.search(r"http://127.0.0.1:(\d+)/", process.stdout.readline())[1]))

    yield start
    for process in started:
        process.kill()
        process.communicate()


def test_it_follows_the_file_keeps_the_place_and_shows_a_fault_above_the_last_result(preview, write, tab):
    write("line.yaml", PORTAL)
    running = preview("--no-open")
    tab.goto(running.address)
    verdict, faults = tab.locator("#summary .verdict"), tab.locator("#faults")
    expect(verdict).to_contain_text("passes")
    tab.get_by_text("Matrices of the whole line").click()
    tab.evaluate("scrollTo(0, 1100)")

    write("line.yaml", PORTAL.replace("y: 28 m", "y: 31.5 m").replace("600 A", "600 A, limit: 0.1 %"))
    expect(tab.locator("#towers-chapter svg")).to_contain_text("31.5")
    expect(tab.locator("#transposition-chapter .verdict")).to_be_attached()
    expect(verdict).to_contain_text("FAILS")

    write("line.yaml", PORTAL.replace("90 km", "90 <b>kn</b>"))
    expect(faults).to_contain_text("line.yaml:16: sections.1.length")
    expect(faults.locator("pre")).to_have_text("16 |   - length: 90 <b>kn</b>")
    expect(faults).to_be_in_viewport(ratio=1)
    expect(verdict).to_contain_text("FAILS")
    assert tab.evaluate("scrollY") == 1100

    write("line.yaml", PORTAL)
    expect(faults).to_have_count(0)
    expect(verdict).to_contain_text("passes")
    assert (tab.evaluate("scrollY"), tab.locator("details[open]").count()) == (1100, 1)

    expect(tab.locator("#stopped")).to_be_hidden()
    running.process.terminate()
    expect(tab.locator("#stopped")).to_be_visible()


def test_it_follows_a_table_and_a_library_however_they_are_saved(preview, write, tmp_path):
    document = portal(sections="spans.csv", libraries=["shared/own.yaml"])
    library = yaml.safe_dump({"towers": document.pop("towers")})
    write("line.yaml", document)
    write("spans.csv", "length [km]\n41\n")
    running = preview("--no-open")
    assert "The report shows once this is mended" in running.page_with("own.yaml: cannot be read")
    write("shared/own.yaml", library)
    running.page_with("41 km in 1 section")
    write("spans.csv", "length [km]\n42\n")
    running.page_with("42 km in 1 section")
    write("saving.tmp", library.replace("28 m", "29.5 m")).replace(tmp_path / "shared/own.yaml")
    running.page_with(">29.5<")
    write("spans.csv", "length [km]\n42\nlong\n")
    assert "42 km in 1 section" in running.page_with("3 | long")
    (tmp_path / "line.yaml").unlink()
    running.page_with("line.yaml: cannot be read")
    write("line.yaml", PORTAL)
    assert 'id="faults"' not in running.page_with("90 km in 1 section")


def test_the_slow_chapters_follow_and_make_the_same_report(preview, write):
    write("line.yaml", document := example("failing"))
    page = preview("--no-open", "--units", "imperial").page_with("Recommended")
    assert chapter(page, "transposition") == chapter(report_of(document, units="imperial"), "transposition")


def test_it_serves_its_page_to_this_computer_and_nothing_else(preview, write):
    write("line.yaml", PORTAL)
    running = preview("--no-open")
    assert [running.get(Host=f"{name}:{running.port}")[0] for name in ("127.0.0.1", "LocalHost")] == [200, 200]
    for host in (
        "example.com",
        f"example.com:{running.port}",
        f"localhost.example.com:{running.port}",
        "localhost:1",
        "",
    ):
        status, text = running.get(Host=host)
        assert (status, "portal" in text) == (403, False)
    for path in ("/line.yaml", "/../line.yaml", "/report.css", "/index.html"):
        assert running.get(path)[0] == 404
    assert (running.get(method="HEAD"), running.get(method="POST")[0]) == ((200, ""), 501)
    if sys.platform == "linux":  # where all of 127/8 reaches a server that listens on every address
        with socket.socket() as other:
            other.bind(("127.0.0.2", running.port))


@pytest.mark.skipif(os.name == "nt", reason="needs signals and a shell script")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_it_opens_a_browser_and_stops_cleanly_in_the_middle_of_its_work(stop, preview, write, tmp_path):
    write("line.yaml", example("failing", transposition={"max_towers": 6}))
    os.mkfifo(tmp_path / "opened")
    write("browser", '#!/bin/sh\necho "$1" > opened\n').chmod(0o755)
    running = preview(BROWSER=str(tmp_path / "browser"))
    assert (tmp_path / "opened").read_text().strip() == running.address
    running.page_with("Being worked out")
    running.process.send_signal(stop)
    assert (running.process.communicate(timeout=30), running.process.returncode) == (("", ""), 0)
    assert preview("--no-open", "--port", str(running.port)).get()[0] == 200


def test_a_missing_file_and_a_port_in_use_are_refused(run, write):
    assert "absent.yaml: cannot be read" in run("preview", "absent.yaml", "--no-open").err
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = run("preview", write("line.yaml", PORTAL), "--no-open", "--port", taken.getsockname()[1])
    assert (outcome.status, "give another, or leave it out" in outcome.err) == (2, True)


def test_a_locked_file_is_read_again_once_it_is_let_go(write, monkeypatch):
    def locked(*_):
        raise PermissionError

    reader = WatchingReader(path := write("spans.csv", "length"), None)
    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", locked)
        assert "open in Excel" in refusal(reader.data, path)
        assert reader.stamps_now() == reader.stamps
    assert reader.stamps_now() != reader.stamps


def test_a_fault_of_ours_marks_the_result_as_old(write, monkeypatch):
    complaints = []
    following = follower.Follower(write("line.yaml", PORTAL), None, False, METRIC, complaints.extend)
    following.refresh()
    monkeypatch.setattr(follower, "build_report", lambda *_, **__: 1 / 0)
    following.refresh()
    assert all(own in following.page.after(None, 0) for own in (b"ZeroDivisionError", b"last good result", b"90 km"))
    assert len(complaints) == 1
