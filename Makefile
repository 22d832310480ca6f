# A short front for CMake. `make run` and `make test` first install what they need.
PREFIX ?= /usr/local
EVENTS ?= 2000
JOBS := $(shell nproc)
export PREFIX DATA
MAKEFLAGS += --no-print-directory

.PHONY: all run test test-install lint bench install package clean test-tools

all:
	@scripts/need-packages.sh build
	@cmake -S . -B build --log-level=NOTICE
	@cmake --build build -j $(JOBS)

# DATA=folder adds measurements to the page.
run: all
	build/swing run pp -n $(EVENTS) --model pythia --label Pythia --out build/runs/pythia-$(EVENTS)
	build/swing run pp -n $(EVENTS) --label Swing --out build/runs/compact-$(EVENTS)
	build/swing plot build/runs/pythia-$(EVENTS) build/runs/compact-$(EVENTS) $${DATA:+--data "$$DATA"} --out build/runs/pp

test-tools:
	@scripts/need-packages.sh build test
	@scripts/need-python.sh build/venv
	@cmake -S . -B build --log-level=NOTICE -DBUILD_TESTING=ON
	@cmake --build build -j $(JOBS)

test: test-tools
	@cmake -S . -B build/sanitized --log-level=NOTICE -DBUILD_TESTING=ON -DSWING_WITH_PYTHIA=OFF -DSWING_SANITIZE=ON
	@cmake --build build/sanitized -j $(JOBS)
	cd build/sanitized && ctest --output-on-failure -j $(JOBS)
	cd build && ctest --output-on-failure -j $(JOBS)
	@build/tests/test_kernels --list

test-install:
	tests/install.sh

lint: test-tools
	@scripts/need-packages.sh lint
	scripts/lint.sh

# PARTS may be some of: events (or ee, pp, pp-angantyr, pPb, PbPb), engine, program.
bench: test-tools
	python3 bench/run.py build $(PARTS)

install: all
	cmake --install build --prefix "$$PREFIX"

package: all
	cd build && cpack

clean:
	rm -rf build
