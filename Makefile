# The system's Python is the one that QGIS is built for. The python3 on PATH may be another.
SYSTEM_PYTHON ?= /usr/bin/python3
VENV := .venv
PYTHON := $(VENV)/bin/python
READY := $(VENV)/ready
LINT := .venv-lint
SUITE ?= $(if $(shell grep -s trixie /etc/os-release),bookworm,trixie)
CHROOT ?= $(HOME)/.cache/zssim/$(SUITE)

.PHONY: demo test test-other setup lint format package wheel bench accuracy reference pictures messages translations clean

demo: setup  ## Run the main job on the sample city, through qgis_process
	@$(SYSTEM_PYTHON) -m scripts.demo build/demo

test: $(READY)  ## Run the tests
	@sh scripts/install-packages.sh git xvfb xauth iproute2 fonts-dejavu-core
	QT_QPA_PLATFORM=offscreen $(PYTHON) -m pytest $(ARGS)

test-other:  ## Run the tests on the other Debian and its QGIS, in a chroot
	@sh scripts/test-in-chroot.sh $(SUITE) "$(CHROOT)" test ARGS="$(ARGS)"

setup:  ## Install QGIS and the other Debian or Ubuntu packages that are missing
	@sh scripts/install-packages.sh

# NumPy and SciPy stay as the system has them: GDAL's bindings are built against those.
$(READY): requirements-test.txt | setup
	@echo "Installing into $(VENV) from PyPI:" $$(grep -v '^#' requirements-test.txt)
	$(SYSTEM_PYTHON) -m venv --clear --system-site-packages $(VENV)
	$(PYTHON) -c "import numpy, scipy; print(f'numpy=={numpy.__version__}\nscipy=={scipy.__version__}')" > $(VENV)/constraints.txt
	$(PYTHON) -m pip install --quiet --constraint $(VENV)/constraints.txt --requirement requirements-test.txt
	@touch $@

$(LINT)/ready: requirements-lint.txt | setup
	$(SYSTEM_PYTHON) -m venv --clear $(LINT)
	$(LINT)/bin/python -m pip install --quiet --requirement requirements-lint.txt
	@touch $@

# mypy needs the package under its import name, whatever the checkout is called.
lint: $(LINT)/ready  ## Run ruff on all code, and mypy on the source
	$(LINT)/bin/python -m ruff check .
	$(LINT)/bin/python -m ruff format --check .
	@links=$$(mktemp -d) && ln -s "$$PWD" "$$links/zssim" && here=$$PWD && cd "$$links" && \
	  "$$here/$(LINT)/bin/python" -m mypy --config-file zssim/pyproject.toml --cache-dir "$$here/.mypy_cache" -p zssim; \
	  status=$$?; rm -r "$$links"; exit $$status

format: $(LINT)/ready  ## Format the code
	$(LINT)/bin/python -m ruff check --fix-only --quiet .
	$(LINT)/bin/python -m ruff format .

package:  ## Put the zip that QGIS installs in dist/
	@python3 -m scripts.package dist

wheel: $(READY)  ## Put the wheel of the engine in dist/
	@$(PYTHON) -m scripts.wheel dist

bench: setup  ## Measure speed and memory. ARGS="simulate engine" picks some parts.
	@$(SYSTEM_PYTHON) -m benchmarks $(ARGS)

accuracy: setup  ## Hindcast five real cities, beside the other simulators
	@$(SYSTEM_PYTHON) -m benchmarks.accuracy

reference: setup  ## Write docs/tools.md from the tools
	@$(SYSTEM_PYTHON) -m scripts.reference docs/tools.md

pictures: setup  ## Take the manual's pictures of the sample city, in the desktop
	@sh scripts/install-packages.sh xvfb xauth iproute2 fonts-dejavu-core
	@$(SYSTEM_PYTHON) -m scripts.pictures docs/pictures

messages: setup  ## Collect the translatable text in i18n/*.ts
	@$(SYSTEM_PYTHON) -m scripts.messages

translations: messages  ## Compile i18n/*.ts into the .qm files that QGIS loads
	@sh scripts/install-packages.sh qttools5-dev-tools
	/usr/lib/qt5/bin/lrelease -silent i18n/*.ts

clean:  ## Remove all that make has made
	rm -rf $(VENV) $(LINT) build dist .mypy_cache .ruff_cache
