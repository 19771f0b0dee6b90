"""The rules of the page for contributors."""

import ast
import re
from pathlib import Path

import sage_macbinom

ROOT = Path(__file__).parent.parent
PACKAGE = ROOT / "sage_macbinom"
MANUAL = ROOT / "doc/source"
LAYERS = "_environment _memory aliases errors guard caches coefficients kernel inputs rings engine"
LAYERS += " display tables knots bases finite families"
LAYERS = [*LAYERS.split(), "pictures", "prompt", "__main__", "__init__"]


def test_imports_point_one_way():
    for path in PACKAGE.rglob("*.py"):
        parts = path.relative_to(PACKAGE).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom) and node.level == len(parts):
                for name in [node.module] if node.module else [x.name for x in node.names]:
                    assert LAYERS.index(name.split(".")[0]) < LAYERS.index(parts[0]), path


def public(node):
    for child in node.body:
        if isinstance(child, (ast.ClassDef, ast.FunctionDef)) and child.name[0] != "_":
            yield child
            if isinstance(child, ast.ClassDef):
                yield from public(child)


def test_every_public_object_has_a_doctest():
    pages = "".join(path.read_text() for path in MANUAL.glob("reference/*.rst"))
    listed = re.findall(r"automodule:: sage_macbinom\.(\S+)", pages)
    assert set(sage_macbinom._HOMES.values()) <= set(listed)
    missing = [
        f"{name}.{node.name}"
        for name in listed
        for node in public(ast.parse((PACKAGE / f"{name.replace('.', '/')}.py").read_text()))
        if "sage: " not in (ast.get_docstring(node) or "")
    ]
    assert missing == []


def test_the_table_of_formulas_is_complete_and_names_real_tests():
    page = (MANUAL / "paper.rst").read_text()
    for section, last in enumerate([12, 12, 2, 5, 2], 1):
        assert all(f"({section}.{k})" in page for k in range(1, last + 1))
    for name, test in re.findall(r"(test_\w+\.py)::(\w+)", page):
        (path,) = (ROOT / "tests").rglob(name)
        assert f"def {test}(" in path.read_text()


def test_the_citation_has_the_current_version():
    assert f"\nversion: {sage_macbinom.__version__}\n" in (ROOT / "CITATION.cff").read_text()
