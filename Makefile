PYTHON ?= python3
JOBS ?= 2
OF ?= close
BIN := .venv/bin
SOURCES := pyproject.toml constraints.txt $(wildcard core/locale/*/LC_MESSAGES/*.po)
PIP := $(BIN)/pip install --quiet --disable-pip-version-check --no-compile --constraint constraints.txt

# Packages are installed uncompiled, so without a cache every process would compile Django again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test lint install benchmark faults messages fuzz

run: install
	@GASBOOK_HOME="$${GASBOOK_HOME:-$(CURDIR)/.gasbook-demo}" exec $(BIN)/gasbook serve --demo $(if $(PORT),--port $(PORT))

test: .venv/with-test
	@$(BIN)/python -m tests.support.browser
	$(BIN)/pytest --numprocesses=$(JOBS) --dist=worksteal $(ARGS)

fuzz: .venv/with-fuzz
	FUZZ=$${FUZZ:-20} $(BIN)/pytest tests/bad_input/test_fuzzed_readers.py
	$(BIN)/pytest -s tools/fuzz
	$(BIN)/pytest -p tools.fuzz tests/desk tests/large tests/collection tests/portal tests/pipelines

lint: .venv/with-lint .venv/with-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: install
	$(BIN)/python -m benchmarks.$(OF) $(ARGS)

faults: .venv/with-test
	$(BIN)/python -m benchmarks.faults $(ARGS)

messages: install
	$(BIN)/python -m tools.messages

install: .venv/with-run

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Gasbook needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/with-run: $(SOURCES) | $(BIN)/pip
	@echo "Installing Gasbook in .venv…" >&2
	@$(PIP) --editable .
	@touch $@

.venv/with-%: $(SOURCES) | $(BIN)/pip
	@echo "Installing Gasbook and its $* tools in .venv…" >&2
	@$(PIP) --editable '.[$*]'
	@touch $@ .venv/with-run
