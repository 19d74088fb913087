"""Every command and example in the manual runs, and prints what the manual shows."""

import re
import shlex
import shutil

import pytest
from samples import EXAMPLES, ROOT

import lineparams
from lineparams.formats.schema import json_schema

PAGES = {path.name: path for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
TEXTS = {name: path.read_text(encoding="utf-8") for name, path in PAGES.items()}


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", TEXTS[page], re.DOTALL)


@pytest.fixture(autouse=True)
def in_a_clone(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")])
def test_commands(page, run):
    for session in "".join(blocks(page, "console")).split("$ ")[1:]:
        command, _, shown = session.partition("\n")
        program, *arguments = shlex.split(command, comments=True)
        outcome = run(*arguments)
        assert (program, outcome.status) == ("lineparams", int("# exits 1" in command)), outcome.err
        for passage in shown.split("...\n"):
            assert passage in outcome.out


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python") or blocks(page, "yaml")])
def test_examples(page, run, write):
    for code in blocks(page, "python"):
        exec(code, {})
    for text in blocks(page, "yaml"):
        assert run("calc", write("line.yaml", text)).status == 0


@pytest.mark.parametrize("page", PAGES)
def test_links(page):
    for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", TEXTS[page]):
        path = PAGES[page].parent / target
        assert path.exists()
        if anchor:
            assert anchor in [
                title.lower().replace(" ", "-") for title in re.findall(r"^#+ (.*)", TEXTS[path.name], re.MULTILINE)
            ]


def test_every_key_and_public_name_is_in_the_manual():
    schemas = [json_schema(kind) for kind in ("line", "rating", "busbar")]
    keys = {
        key
        for schema in schemas
        for block in (schema, *schema["$defs"].values())
        for key in block.get("properties", ())
    }
    quoted = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", "\n".join(TEXTS.values())))))
    assert keys - quoted == set()
    assert [name for name in (*lineparams.__all__, *lineparams.thermal.__all__) if name not in TEXTS["python.md"]] == []
