# The front door: each target installs what it lacks, then hands over to CMake.
#   make reproduce [PAPER=02] [FULL=1]    make compare [PAPER=02]    make faults [PAPER=02]
#   make test [SANITIZE=1] [ONLY=common]    make lint    make bench    make check-book [PART=links] [PAGE=02]

JOBS ?= $(shell nproc)
BUILD ?= build$(if $(SANITIZE),-sanitize)
PREFIX ?= /usr/local
CMAKE_FLAGS ?=

PACKAGES := common/setup/install-packages.sh
# $(call configure,FOLDER,FLAGS)
configure = common/setup/configure.sh $(1) $(2) $(CMAKE_FLAGS)
peer_packages := common/setup/venv.sh build/venv common/tests/peers/requirements.txt
node_packages := common/setup/node-packages.sh
node := NODE_PATH=build/node/node_modules node
# The book can do without its widgets, so their packages may stay missing.
build_playground := $(PACKAGES) playground; JOBS=$(JOBS) experiments/playground/build.sh $(BUILD)
PYTHON_ENV := build/python-venv
python_packages := common/setup/venv.sh $(PYTHON_ENV) common/python/requirements.txt
# Python cannot load a module that was built with the sanitizers.
SUITE_FLAGS := -DDISTMAP_PAPERS=ON -DDISTMAP_WERROR=$(if $(CI),ON,OFF) \
  -DDISTMAP_PYTHON_ENV=$(if $(SANITIZE),,$(PYTHON_ENV)) \
  $(if $(SANITIZE),-DDISTMAP_SANITIZE=ON -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS="-O1 -g1")

ALL_PAPERS := $(sort $(patsubst papers/%/main.cpp,%,$(wildcard papers/*/main.cpp)))
PAPERS := $(filter $(PAPER)%,$(ALL_PAPERS))
require_papers = $(if $(PAPERS),,$(error PAPER=$(PAPER) matches none of: $(ALL_PAPERS)))
FULL_FLAG := $(if $(filter-out 0,$(FULL)),--full)

.PHONY: all python configured reproduce report compare faults test lint format bench release install package check-package \
  browser check-book bench-book check-python check-portable fuzz clean
.NOTPARALLEL:

all: configured
	cmake --build $(BUILD) -j $(JOBS)

configured:
	@$(PACKAGES) library suite
	@$(call configure,$(BUILD),$(SUITE_FLAGS))

# Before `configured` where both are needed, so that CMake finds it.
python:
	@$(PACKAGES) scripts python
	@$(python_packages) $(if $(CI),,|| echo "The tests of the Python package will be skipped.")

reproduce: configured
	$(require_papers)
	cmake --build $(BUILD) -j $(JOBS) --target $(if $(PAPER),$(addprefix paper-,$(PAPERS)),programs)
	@failed=0; \
	for paper in $(PAPERS); do $(BUILD)/bin/paper-$$paper $(FULL_FLAG) || failed=1; done; \
	$(if $(PAPER),,$(BUILD)/bin/three-point-search --chapter $(FULL_FLAG) || failed=1;) \
	$(if $(PAPER),,$(BUILD)/bin/overview $(FULL_FLAG) || failed=1;) \
	$(build_playground) || failed=1; \
	common/kit/report/build.sh $(BUILD) $(FULL_FLAG) $(PAPERS) && exit $$failed

# The report alone, from the tables and figures as they stand.
report: configured
	@$(build_playground)
	@common/kit/report/build.sh $(BUILD) $(FULL_FLAG) $(PAPERS)

# Each table of the papers beside ours, from the committed files.
compare:
	$(require_papers)
	@command -v python3 >/dev/null || $(PACKAGES) scripts
	@python3 common/kit/report/compare.py $(FULL_FLAG) $(PAPERS)

# FAULT=PATTERN plants only the faults whose names match. Make hands it on in the environment.
faults:
	$(require_papers)
	@$(PACKAGES) library suite scripts
	@python3 common/kit/faults/plant.py --jobs $(JOBS) --only "$$FAULT" $(PAPERS)

# ONLY=common leaves out the papers' and the experiments' tests.
# Without PyPI, the Python package's tests and that against other programs' files are skipped, except in CI.
test: python configured
	@$(peer_packages) $(if $(CI),,|| echo "The test 'peers' will be skipped.")
	cmake --build $(BUILD) -j $(JOBS) $(if $(ONLY),--target $(ONLY)/all)
	ctest --test-dir $(BUILD)/$(ONLY) -j $(JOBS) --output-on-failure --no-tests=error

lint:
	@$(PACKAGES) library suite peers scripts python lint
	@$(python_packages)
	@$(call configure,build-lint,-DDISTMAP_PAPERS=ON -DDISTMAP_BENCHMARK=ON -DDISTMAP_UNITY=OFF \
	  -DDISTMAP_PYTHON_ENV=$(PYTHON_ENV))
	python3 common/kit/faults/plant.py --check $(ALL_PAPERS)
	common/setup/lint.sh build-lint $(JOBS) $(PYTHON_ENV)

format:
	@$(PACKAGES) lint
	find common papers experiments doc -name '*.[ch]pp' -exec clang-format -i {} +
	@$(node_packages)
	find common experiments -name '*.js' -exec build/node/node_modules/.bin/prettier --print-width 110 --log-level warn --write {} +

bench: python
	@$(PACKAGES) library suite peers
	@common/setup/venv.sh build/peers experiments/benchmark/peers/requirements.txt
	@common/setup/venv.sh build/porespy experiments/benchmark/peers/porespy-requirements.txt
	@$(call configure,$(BUILD),$(SUITE_FLAGS) -DDISTMAP_BENCHMARK=ON)
	cmake --build $(BUILD) -j $(JOBS) --target benchmark programs
	$(BUILD)/bin/benchmark $(BENCH_FLAGS)

# The library and the command alone, without what the papers need.
release:
	@$(PACKAGES) library
	@$(call configure,build-release,)
	cmake --build build-release -j $(JOBS)

install: release
	cmake --install build-release --prefix "$(PREFIX)"
	@if [ -z "$(DESTDIR)" ] && [ -w /etc/ld.so.cache ]; then ldconfig; fi

package: release
	@$(PACKAGES) package
	cpack --config build-release/CPackConfig.cmake -B build-release

# Uses the build from outside the checkout. FETCH=1 also builds the last commit through FetchContent.
check-package: configured
	@$(PACKAGES) package
	cmake --build $(BUILD) -j $(JOBS) --target distmap-command
	common/tests/package/check.sh $(BUILD) $(if $(FETCH),--fetch)

browser:
	@$(PACKAGES) browser
	@$(node_packages)

# The book as make reproduce left it, in a browser. PART and PAGE pick some of the checks and pages.
check-book: configured browser
	cmake --build $(BUILD) -j $(JOBS) --target playground
	$(node) --test-reporter=spec experiments/playground/browser/check.js --build $(BUILD) --part "$(PART)" --page "$(PAGE)"

# How long each widget takes to redraw.
bench-book: browser
	$(node) experiments/playground/browser/redraw.js

# Installs the Python package with pip, and uses it outside the checkout. STEPS picks among wheel, folder and git.
check-python:
	@$(PACKAGES) library scripts python
	common/python/check.sh $(STEPS)

# Both README commands in a fresh Debian 13 root, then its Clang, then 64-bit ARM. STEPS=arm picks some.
check-portable:
	@$(PACKAGES) portable
	common/setup/check-portable.sh build-portable $(STEPS)

FUZZ_SECONDS ?= 60
fuzz:
	@$(PACKAGES) library scripts fuzz
	@$(peer_packages)
	@$(call configure,build-fuzz,-DCMAKE_CXX_COMPILER=clang++ -DDISTMAP_FUZZ=ON)
	cmake --build build-fuzz -j $(JOBS) --target read-fuzzer distmap-command
	build/venv/bin/python common/tests/peers/formats.py build-fuzz/bin/distmap --seeds build-fuzz/corpus
	build-fuzz/bin/read-fuzzer build-fuzz/corpus -dict=common/tests/fuzz/words.dict -max_len=4096 -timeout=5 \
	  -max_total_time=$(FUZZ_SECONDS) -artifact_prefix=build-fuzz/

clean:
	rm -rf build build-* doc/report tables/timing figures/timing figures/full
