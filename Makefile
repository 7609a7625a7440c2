VENV ?= .venv
PYTHON := $(VENV)/bin/python
export QT_QPA_PLATFORM ?= offscreen

.PHONY: setup demo test lint package

setup:
	@VENV=$(VENV) scripts/setup.sh

demo: package
	@scripts/demo.sh

test: lint
	$(PYTHON) -m pytest -q

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) scripts/package.py --unpack build/plugins
	MYPYPATH=build/plugins $(PYTHON) -m mypy -p windscreen
	$(PYTHON) -m mypy scripts/*.py

package: setup
	@$(PYTHON) scripts/package.py --unpack build/plugins
