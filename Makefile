PYTHON ?= python3
BIN := .venv/bin
POT := .venv/messages.pot

.PHONY: run test test-slow bench check format translations migration screenshots

run: .venv/.run
	$(BIN)/ats serve $(ARGS)

test: .venv/.test
	$(BIN)/pytest -n auto --dist worksteal -m 'not slow' $(ARGS)

test-slow: .venv/.test
	$(BIN)/pytest -n auto --dist worksteal -m slow $(ARGS)

bench: .venv/.dev
	$(BIN)/python -m tests.bench $(ARGS)

check: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

format: .venv/.dev
	$(BIN)/ruff format .
	$(BIN)/ruff check --fix .

# Adds new strings to each catalogue and drops unused ones. `make translations NEW=fr` starts another.
# Dates, placeholders and the format flags that Babel guesses are taken out, so that diffs stay small.
translations: .venv/.run
	$(BIN)/pybabel -q extract --header-comment '# `make translations` keeps this in step with the code.' -F pyproject.toml -k _l --no-location --sort-output -o $(POT) ats templates
	$(if $(NEW),$(BIN)/pybabel -q init -i $(POT) -l $(NEW) -o ats/translations/$(NEW).po)
	for po in ats/translations/*.po; do \
	  $(BIN)/pybabel -q update -i $(POT) -o $$po -l $$(basename $$po .po) \
	    --no-wrap --no-fuzzy-matching --ignore-obsolete || exit; \
	done
	sed -i.bak -E '/^(#, python-|"(Generated|Language-Team|Last-Tr|PO-Rev|POT-Cr|Project|Report))/d' ats/translations/*.po && rm ats/translations/*.bak

# Writes a migration for what has changed in the models. It compares them with a new, empty database.
migration: .venv/.dev
	folder=$$(mktemp -d) && trap 'rm -r $$folder' EXIT && \
	  ATS_INSTANCE=$$folder ATS_DATABASE_URL= $(BIN)/flask --app ats db migrate -m "$(NAME)"
	$(BIN)/ruff format --quiet ats/migrations/versions
	$(BIN)/ruff check --quiet --fix ats/migrations/versions

# Retakes the pictures in docs/images.
screenshots: .venv/.test
	$(BIN)/python -m tests.browser.screenshots

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet -c constraints.txt -e .
	touch $@

.venv/.test .venv/.dev: .venv/.%: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet -c constraints.txt -e '.[$*]'
	touch $@
