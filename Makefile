# Every target installs what it needs. docs/contributing.md describes them.

QGIS_PYTHON ?= /usr/bin/python3
export QGIS_PYTHON
PYTHON := .venv/bin/python

.PHONY: run test lint bench gui package install setup-build setup-run setup-dev
.NOTPARALLEL:

run: setup-run
	@$(PYTHON) -m tools.profiles run

test: setup-dev
	$(PYTHON) -m pytest --numprocesses=auto --maxprocesses=4 $(ARGS)

lint: setup-dev
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy

bench: setup-run
	$(PYTHON) -m benchmarks $(ARGS)

gui: setup-run
	@$(PYTHON) -m tools.profiles gui

package: setup-build
	@$(QGIS_PYTHON) -m tools.package dist/mscpso_qgis.zip

install: setup-build
	@$(QGIS_PYTHON) -m tools.profiles install $(if $(PROFILE),"$(PROFILE)")

setup-build setup-run setup-dev: setup-%:
	@sh tools/setup.sh $*
