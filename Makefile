# Without SAGE, everything runs in .venv, on passagemath. With SAGE=sage it runs in that Sage.
# The tools then go into .sage-tools, and that Sage is left as it was.
PYTHON ?= python3
SAGE ?=

ifeq ($(SAGE),)
TOOLS := .venv
RUN := $(TOOLS)/bin/python
DOCTEST := PATH="$(CURDIR)/$(TOOLS)/bin:$$PATH" sage -t --environment=sage_macbinom.prompt
install = { test -x $(RUN) || $(PYTHON) -m venv $(TOOLS); } && \
	$(RUN) -m pip install --quiet --only-binary :all: --editable ".[passagemath$(1)]"
plotting := ,passagemath-plot
else
TOOLS := .sage-tools
export PYTHONPATH := $(CURDIR):$(CURDIR)/$(TOOLS)$(if $(PYTHONPATH),:$(PYTHONPATH))
RUN := $(SAGE) -python
DOCTEST := $(SAGE) -t
install = $(SAGE) -pip install --quiet --upgrade --target $(TOOLS) ".[test$(1)]" && \
	rm -r $(TOOLS)/sage_macbinom
endif

extras_test := ,test,dask
extras_lint := ,lint
extras_dist := ,dist
extras_bench := ,bench
extras_doc := ,doc$(plotting)

.PHONY: demo test pytest doctest lint doc bench dist clean
.PRECIOUS: $(TOOLS)/has-%

demo: $(TOOLS)/has-core
	$(RUN) -m sage_macbinom

test: pytest doctest

pytest: $(TOOLS)/has-test
	$(RUN) -m pytest -q

doctest: $(TOOLS)/has-test
	$(DOCTEST) -p 2 --force-lib sage_macbinom README.rst doc/source

lint: $(TOOLS)/has-lint
	$(RUN) -m ruff check .
	$(RUN) -m ruff format --check .
	$(RUN) -m mypy

doc: $(TOOLS)/has-doc
	$(RUN) doc/figures.py
	$(RUN) -m sphinx -q -W --keep-going -b html doc/source doc/build/html

bench: $(TOOLS)/has-bench
	$(RUN) -m benchmarks $(ARGS)

dist: $(TOOLS)/has-dist
	$(RUN) -m build --quiet

clean:
	rm -rf .venv .sage-tools build dist doc/build doc/source/figures *.egg-info

$(TOOLS)/has-%: setup.py
	$(call install,$(extras_$*))
	touch $@
