"""The examples of the docstrings and of the manual, and that nothing is left out."""

import doctest
import re
from pathlib import Path

import numpy as np
import pytest

import distmap

ROOT = Path(__file__).parents[3]
DOCUMENTED = {name: getattr(distmap, name) for name in distmap.__all__ if callable(getattr(distmap, name))}
DOCUMENTED |= {"distmap": distmap, "distance_transform_edt": distmap.ndimage.distance_transform_edt}
RECORDS = ("Method", "Path")


def run_examples(name, text, names):
    results = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, names, name, None, 0))
    assert results.attempted > 0 and results.failed == 0


@pytest.mark.parametrize("name", [name for name in DOCUMENTED if name not in RECORDS])
def test_each_docstring_has_examples_that_hold(name):
    run_examples(name, DOCUMENTED[name].__doc__, {"distmap": distmap, "np": np})


@pytest.mark.parametrize("page", ["python.md", "dask.md"])
def test_the_manuals_examples_hold(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / "doc" / page).read_text(), re.DOTALL)
    run_examples(page, "\n".join(blocks), {})


def test_the_manual_names_every_function():
    page = (ROOT / "doc/python.md").read_text()
    assert [name for name in DOCUMENTED if not re.search(rf"`{name}\b", page)] == []


def test_every_operation_of_the_library_is_there():
    headers = set((ROOT / "common/include/distmap").glob("*.hpp"))
    text = "".join(path.read_text() for path in headers if path.stem not in ("io", "view", "error", "export"))
    exported = set(re.findall(r"DISTMAP_API (?:[\w:<>]+ )?(\w+)(?:\(| \{)", text))
    # These are keywords, or plain Python values.
    left_out = {name for name in exported if re.search("signed_|squared_", name)} | {"NeighbourhoodSequence"}
    assert len(exported) > 20 and exported - left_out - set(distmap.__all__) == set()
