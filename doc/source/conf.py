"""Sphinx settings."""

from IPython.lib.lexers import IPythonConsoleLexer
from sphinx.highlighting import lexers

import sage_macbinom.prompt

project = "sage-macbinom"
author = "The sage-macbinom developers"
copyright = author
release = sage_macbinom.__version__

extensions = ["sphinx.ext.autodoc", "sphinx.ext.mathjax"]
default_role = "math"
mathjax3_config = {"tex": {"macros": {"QQ": r"\mathbf{Q}"}}}
autodoc_typehints = "none"
autodoc_member_order = "bysource"
autodoc_default_options = {"members": True}
add_module_names = False

lexers["sage"] = IPythonConsoleLexer(in1_regex="sage: ", in2_regex=r"\.\.\.\.: ")
highlight_language = "sage"
html_theme = "furo"
html_static_path = ["_static"]
html_css_files = ["tables.css"]
html_title = f"{project} {release}"
