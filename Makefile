VENV ?= .venv
PYTHON := $(VENV)/bin/python
export QT_QPA_PLATFORM ?= offscreen

export SCRATCH ?= /var/tmp
QT6 := $(SCRATCH)/windscreen-qt6
FACES := plugin.py processing_provider ui
DATA := $(or $(WINDSCREEN_DATA),../shared/data)
RELEASED ?= 2812486
PEERS := $(SCRATCH)/windscreen-peers

.PHONY: setup demo test lint package screenshots models fuzz bench translations reference \
	test-debian test-bare test-pip test-windows test-qgis compare mutate check-services

setup:
	@VENV=$(VENV) scripts/setup.sh

demo: package
	@scripts/demo.sh

# Two suites need micromamba. Without it they are left out, unless EVERYTHING is set.
HAS_CONDA := $(or $(EVERYTHING),$(shell command -v micromamba))
HAS_WINE := $(and $(HAS_CONDA),$(filter x86_64,$(shell uname -m)))

# Two at a time, the longest first.
test: lint
	$(MAKE) -j2 --output-sync test-debian $(if $(HAS_CONDA),test-bare) test-pip $(if $(HAS_WINE),test-windows)
	@$(if $(HAS_CONDA),:,echo "Left out: test-bare, which needs micromamba.")
	@$(if $(HAS_WINE),:,echo "Left out: test-windows, which needs micromamba on x86-64.")
	@test -d $(DATA) || echo "Left out: the tests on real files, which need the data in $(DATA)."

test-debian: setup
	$(PYTHON) -m pytest -q
	WINDSCREEN_BACKEND=pip $(PYTHON) -m pytest -q tests/algorithms --ignore tests/algorithms/engine

test-bare:
	scripts/bare_qgis.sh python -m pytest -q

test-pip: setup
	scripts/test_pip.sh

test-windows: setup
	VENV=$(VENV) scripts/windows_python.sh -m pytest -q -W ignore::pytest.PytestConfigWarning tests/algorithms

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) scripts/package.py --unpack build/plugins
	MYPYPATH=build/plugins $(PYTHON) -m mypy -p windscreen
	MYPYPATH=build/plugins $(PYTHON) -m mypy scripts/*.py
	test -x $(QT6)/bin/pip || /usr/bin/python3 -m venv $(QT6)
	$(QT6)/bin/pip install -q -r scripts/qt6-requirements.txt
	$(QT6)/bin/flake8 --select=QGS4 $(FACES)
	$(QT6)/bin/python scripts/check_qt6.py $(FACES)

package: setup
	@$(PYTHON) scripts/package.py --unpack build/plugins

screenshots: package
	rm -rf build/desktop && mkdir -p docs/images
	$(PYTHON) -m compileall -q build/plugins
	PATH=/usr/bin:$$PATH QT_QPA_PLATFORM=xcb QGIS_PLUGINPATH=$(CURDIR)/build/plugins WINDSCREEN_IMAGES=docs/images \
		WINDSCREEN_DATA=$(DATA) \
		timeout 150 xvfb-run -a -s "-screen 0 1366x768x24" $(firstword $(wildcard /usr/bin/qgis.bin) qgis) \
		--nologo --noversioncheck --profiles-path build/desktop --code scripts/screenshots.py

models: package
	QT_HASH_SEED=0 PYTHONPATH=build/plugins $(PYTHON) scripts/build_models.py

fuzz: setup
	HYPOTHESIS_PROFILE=fuzz $(PYTHON) -m pytest -q tests/algorithms/formats/tables/test_dialects.py

mutate: setup
	scripts/mutate.sh $(if $(MUTANTS),--mutants "$(MUTANTS)") $(if $(SAMPLE),--sample $(SAMPLE)) \
		$(if $(SEED),--seed $(SEED)) $(if $(WORKERS),--workers $(WORKERS))

bench: package
	test -x $(PEERS)/bin/pip || /usr/bin/python3 -m venv $(PEERS)
	$(PEERS)/bin/pip install -q -r tests/benchmarks/peer-requirements.txt
	PYTHONPATH=build/plugins $(PYTHON) tests/benchmarks/run.py $(SCRATCH)/windscreen-bench $(PEERS)/bin/python $(JOBS)

check-services:
	python3 scripts/check_services.py

translations: setup
	$(PYTHON) scripts/messages.py

reference: package
	PYTHONPATH=build/plugins $(PYTHON) scripts/reference.py docs

test-qgis:
	scripts/test_on.sh bookworm test-debian demo
	scripts/test_on.sh trixie test-debian demo

compare: package
	rm -rf build/compare && mkdir -p build/compare/plugins
	git archive --prefix=windscreen/ $(RELEASED) | tar -xC build/compare/plugins
	$(PYTHON) tests/comparison/cases.py build/compare/plugins $(DATA) build/compare/before
	$(PYTHON) tests/comparison/cases.py build/plugins $(DATA) build/compare/after
	$(PYTHON) tests/comparison/compare.py build/compare/before build/compare/after
