"""The manual's examples run, its links lead somewhere, and it leaves nothing out."""

import re
from pathlib import Path

import pytest

from HoleStandards import core

PROJECT = Path(__file__).resolve().parents[2]
DOCS = PROJECT / "docs"
PAGES = {path.name: path for path in (PROJECT / "README.md", *sorted(DOCS.rglob("*.md")))}


def examples(name):
    return re.findall(r"^```python\n(.*?)^```", PAGES[name].read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def links(name):
    return re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', PAGES[name].read_text(encoding="utf-8"))


def anchors(path):
    headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("name", [name for name in PAGES if examples(name)])
def test_the_examples_run_in_order(doc, name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in examples(name):
        exec(compile(example, name, "exec"), names)
    assert names.keys() - {"__builtins__"}


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_to_files_and_headings(name):
    for link in links(name):
        file, _, anchor = link.partition("#")
        target = PAGES[name].parent / file if file else PAGES[name]
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_leads_to_every_page_and_each_picture_is_on_one():
    assert {f"{path.relative_to(PROJECT)}" for path in DOCS.rglob("*.md")} <= set(links("README.md"))
    pictures = list((DOCS / "pictures").iterdir())
    assert {path.name for path in pictures} <= {Path(link).name for name in PAGES for link in links(name)}
    assert sum(path.stat().st_size for path in pictures) < 3_000_000


def test_every_kind_and_option_is_named():
    pages = "hole-kinds.md", "hole-options.md", "shapes.md", "threads.md"
    named = set(re.findall(r"`([\w-]+)", " ".join(PAGES[name].read_text(encoding="utf-8") for name in pages)))
    assert {name for kind in core.kinds() for name in (kind, *core.options(kind))} - named == set()
