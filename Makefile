# `make` only builds the library. The other targets install the Debian packages that they lack, or name
# them. With GAPROOT=FOLDER, or a gap of your own on the PATH, they use that GAP.
# Any path may hold blanks, so paths are quoted, and none is a target.

CARGO ?= cargo
CARGO_TARGET_DIR ?= $(CURDIR)/target
export CARGO CARGO_TARGET_DIR

NEED := scripts/need-packages.sh
VENV := $(CARGO_TARGET_DIR)/venv
PIP := "$(VENV)/bin/pip" install --quiet --disable-pip-version-check
PYTHON_NEEDS := numpy tqdm pytest
CLIPPY := $(CARGO) clippy --locked --workspace --all-targets --all-features
TABLES := axes v1 standard representatives
ATLAS ?= tables/atlas.txt
FUZZ_SECONDS ?= 120
VALGRIND := valgrind --quiet --error-exitcode=1 --leak-check=full --suppressions=valgrind.supp \
    --soname-synonyms=somalloc=nouserintercepts --fair-sched=yes

.PHONY: all demo test test-rust test-valgrind test-install test-gap test-python test-published test-long \
    lint header tables atlas bench bench-python fuzz gap gap-dist gap-packages compiler venv oldest-cmake
# Cargo uses all cores, and locks its folder.
.NOTPARALLEL:

all:
	@command -v $(firstword $(CC)) >/dev/null || echo "Rust links with cc (Debian: gcc libc6-dev)" >&2
	$(CARGO) build --release --locked --lib

compiler:
	@$(NEED) gcc libc6-dev

demo: compiler
	lib=$$(scripts/build-library.sh) && \
	    $(CC) -std=c99 -Wall -Wextra -Iinclude examples/demo.c -o "$$lib/demo" \
	        -L"$$lib" -lmmrs -Wl,-rpath,"$$lib" && "$$lib/demo"

# Makes two lists of targets at once, with the output of the second held back. Both must pass.
both = log=$$(mktemp); $(MAKE) $(2) >"$$log" 2>&1 & other=$$!; $(MAKE) $(1); first=$$?; \
    wait $$other; second=$$?; cat "$$log"; rm "$$log"; [ $$first$$second = 00 ]

# One list builds in the debug folder, and the other elsewhere.
test: gap-packages
	@$(NEED) g++ valgrind binutils cmake git pkg-config
	+@$(call both,test-rust test-valgrind,test-gap test-install test-python)

# The C tests run here with the static library, and below with the shared one.
test-rust:
	@$(NEED) gcc g++ libc6-dev
	$(CARGO) test --locked -- --skip c_tests_pass_with_the_shared_library

# This is the library that users get, which is also the quicker one under valgrind.
test-valgrind:
	@$(NEED) gcc g++ libc6-dev valgrind
	lib=$$(scripts/build-library.sh) && MMRS_LIBRARY_DIR="$$lib" MMRS_C_RUNNER="$(VALGRIND)" \
	    $(CARGO) test --locked --test c c_tests_pass_with_the_shared_library

test-install:
	@$(NEED) gcc libc6-dev binutils cmake git pkg-config
	scripts/install-test.sh

test-gap: gap-packages
	$(MAKE) -C gap-package check

test-python: compiler venv
	$(PIP) --no-compile $(PYTHON_NEEDS)
	python/test.sh "$(VENV)/bin/python"

# The published data is not in the repository. MMRS_PUBLISHED names its folder.
test-published: gap-packages
	@test -d "$(MMRS_PUBLISHED)" || { echo "Set MMRS_PUBLISHED to the folder of the data" >&2; exit 1; }
	$(CARGO) test --locked --test 'published*' -- --ignored --skip long_
	$(MAKE) -C gap-package check-published MMRS_PUBLISHED="$$(cd "$(MMRS_PUBLISHED)" && pwd)"

test-long: gap-packages
	@$(NEED) gcc g++ libc6-dev openmpi-bin libopenmpi-dev git python3-venv
	$(CARGO) test --locked --release --all-features --no-fail-fast -- --ignored $(if $(MMRS_PUBLISHED),,--skip published)
	$(if $(MMRS_PUBLISHED),,@echo "skipped: the tests named published, as MMRS_PUBLISHED is not set")
	rm -f "$(CARGO_TARGET_DIR)/atlas.txt"
	$(MAKE) atlas ATLAS="$(CARGO_TARGET_DIR)/atlas.txt" ENTRIES="4 5 8 20 43 p7"
	scripts/cross-test.sh aarch64 --test golden --test rep_golden --test rep_batch
	scripts/cross-test.sh nehalem --test golden
	scripts/mpi-test.sh
	scripts/mpi-conjugator-test.sh
	scripts/install-test.sh --long
	python/install-test.sh
	$(MAKE) -C gap-package check-long

gap: gap-packages
	$(MAKE) -C gap-package all

gap-dist: gap-packages
	$(MAKE) -C gap-package dist

gap-packages:
	@$(NEED) gcc libc6-dev gap-core gap-dev gap-smallgrp gap-character-tables gap-io

# The header that build.rs has written for a cargo command, with its last arguments.
generated_header = "$$($(1) --message-format=json-render-diagnostics $(2) \
    | sed -n '/mmrs[@\#]/s/.*"out_dir":"\([^"]*\)".*/\1/p')/mmrs.h"

# Clippy links nothing, so it is told to take libFuzzer as built.
lint: venv fuzz/Cargo.lock
	$(CARGO) fmt --check --all
	$(CARGO) fmt --check --manifest-path fuzz/Cargo.toml
	$(CLIPPY) -- -D warnings
	@diff include/mmrs.h $(call generated_header,$(CLIPPY),-- -D warnings) || \
	    { echo "include/mmrs.h is stale: run make header" >&2; exit 1; }
	CUSTOM_LIBFUZZER_PATH=./libunused.a $(CARGO) clippy --manifest-path fuzz/Cargo.toml -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --locked --workspace --no-deps --all-features
	$(PIP) --no-compile ruff==0.17.8 mypy==2.5.0 $(PYTHON_NEEDS)
	"$(VENV)/bin/ruff" check --no-cache .
	"$(VENV)/bin/mypy" --cache-dir "$(CARGO_TARGET_DIR)/mypy" --strict --ignore-missing-imports scripts \
	    python/mmrs python/bench python/tests/oracle.py

header:
	cp $(call generated_header,$(CARGO) check --lib --features generators) include/mmrs.h

# The library reads the old table while it makes the new one.
tables:
	for name in $(TABLES); do \
	    $(CARGO) run --locked --release --features generators --example make_tables $$name \
	        >"$(CARGO_TARGET_DIR)/table.tmp" && mv "$(CARGO_TARGET_DIR)/table.tmp" tables/$$name.txt && \
	    $(CARGO) run --locked --release --features generators --example make_tables index || exit; \
	done

# Only entries with no generators are made. Set ATLAS to a new file to make them all.
atlas:
	$(CARGO) run --locked --release --example make_atlas "$(ATLAS)" $(ENTRIES)

bench: compiler venv
	$(PIP) mmgroup==1.0.8
	lib=$$(scripts/build-library.sh) && MMRS_LIBRARY_DIR="$$lib" "$(VENV)/bin/python" scripts/bench.py $(ROWS)

bench-python: compiler venv
	$(PIP) mmgroup==1.0.8 .
	lib=$$(scripts/build-library.sh) && \
	    $(CC) -std=c99 -O2 -Wall -Wextra -Werror -Iinclude python/bench/calls.c -o "$$lib/calls" \
	        -L"$$lib" -lmmrs -Wl,-rpath,"$$lib" && "$(VENV)/bin/python" python/bench/speed.py "$$lib/calls"

# The sanitizers need a nightly compiler, and the code under test has no unsafe parsing.
fuzz: fuzz/Cargo.lock
	@$(NEED) g++
	command -v cargo-fuzz >/dev/null || $(CARGO) install --locked cargo-fuzz@0.13.2
	for target in $$($(CARGO) fuzz list); do \
	    mkdir -p fuzz/corpus/$$target && \
	    nice $(CARGO) fuzz run --sanitizer none --debug-assertions $$target fuzz/corpus/$$target \
	        fuzz/seeds -- -dict=fuzz/tokens.dict -max_total_time=$(FUZZ_SECONDS) || exit; \
	done

# The fuzz targets use the library's versions of its dependencies.
fuzz/Cargo.lock: Cargo.lock
	cp Cargo.lock $@

venv:
	@$(NEED) python3-venv
	@test -x "$(VENV)/bin/pip" || python3 -m venv "$(VENV)"

# The CMake that CMakeLists.txt names as its minimum. The install test uses it too, once it is there.
oldest-cmake: venv
	$(PIP) --only-binary :all: cmake==3.18.4.post1
