"""Sphinx settings."""

import re
from pathlib import Path

from IPython.lib.lexers import IPythonConsoleLexer
from sphinx.highlighting import lexers

import sage_macbinom.prompt

project = "sage-macbinom"
author = "The sage-macbinom developers"
copyright = author
release = sage_macbinom.__version__

extensions = ["sphinx.ext.autodoc", "sphinx.ext.mathjax"]
default_role = "math"
mathjax3_config = {
    "tex": {"macros": {"QQ": r"\mathbf{Q}"}},
    "output": {"linebreaks": {"inline": False}},  # MathJax 4 would break even 1 - q
}
autodoc_typehints = "none"
autodoc_member_order = "bysource"
autodoc_default_options = {"members": True}
add_module_names = False

lexers["sage"] = IPythonConsoleLexer(in1_regex="sage: ", in2_regex=r"\.\.\.\.: ")
highlight_language = "sage"
html_theme = "furo"
html_static_path = ["_static"]
html_css_files = ["layout.css"]
html_title = f"{project} {release}"

_PAGES = "".join(page.read_text() for page in Path(__file__).parent.glob("reference/*.rst"))
_LISTED = set(re.findall(r"automodule:: (\S+)", _PAGES))


def _skip_alias(app, what, name, member, skip, options):
    """List a method once, under its own name."""
    return True if what == "class" and getattr(member, "__name__", name) != name else None


def _prepare_class(app, what, name, cls, options, lines):
    """Link a class to the listed ones that it inherits from, and unwrap its cached methods."""
    if what != "class" or cls.__module__ not in _LISTED:
        return
    # Autodoc would take a cached method for an attribute, and print the path of its file.
    for key, member in list(vars(cls).items()):
        if type(member).__name__ == "CachedMethod":
            setattr(cls, key, getattr(cls, key).f)
    links = [
        f":class:`~{base.__module__}.{base.__name__}`"
        for base in cls.__mro__[1:]
        if base.__module__ in _LISTED and base.__name__[0] != "_"
    ]
    if links:
        lines += ["", f"It also has the methods of {', '.join(links)}.", ""]


def setup(app):
    app.connect("autodoc-skip-member", _skip_alias)
    app.connect("autodoc-process-docstring", _prepare_class)
