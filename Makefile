# `make demo` and `make test` need only Rust; they install the Debian packages that they lack.

CARGO ?= cargo
CARGO_TARGET_DIR ?= $(CURDIR)/target
export CARGO_TARGET_DIR

NEED := scripts/need-packages.sh
RELEASE := $(CARGO_TARGET_DIR)/release
VENV := $(CARGO_TARGET_DIR)/venv
PIP := $(VENV)/bin/pip install --quiet --disable-pip-version-check
TABLES := axes v1 standard
FUZZ_SECONDS ?= 120
VALGRIND := valgrind --quiet --error-exitcode=1 --leak-check=full \
    --soname-synonyms=somalloc=nouserintercepts --fair-sched=yes

.PHONY: all demo test test-rust test-valgrind test-install test-gap test-long lint header tables \
    bench fuzz gap gap-dist gap-packages
# Cargo uses all cores, and locks its folder.
.NOTPARALLEL:

all:
	@$(NEED) gcc libc6-dev
	$(CARGO) build --release --locked --lib

demo: all
	$(CC) -std=c99 -Wall -Wextra -Iinclude examples/demo.c -o "$(RELEASE)/demo" \
	    -L"$(RELEASE)" -lmmrs -Wl,-rpath,"$(RELEASE)"
	"$(RELEASE)/demo"

# Makes two targets at once, with the output of the second held back. Both must pass.
both = log=$$(mktemp); $(MAKE) $(2) >"$$log" 2>&1 & other=$$!; $(MAKE) $(1); first=$$?; \
    wait $$other; second=$$?; cat "$$log"; rm "$$log"; [ $$first$$second = 00 ]

# In each pair, one builds in the debug folder while the other builds elsewhere.
test: gap-packages
	@$(NEED) g++ valgrind binutils cmake git pkg-config
	+@$(call both,test-rust,test-gap)
	+@$(call both,test-install,test-valgrind)

test-rust:
	@$(NEED) gcc g++ libc6-dev
	$(CARGO) test --locked
	MMRS_BACKEND=portable $(CARGO) test --locked --test golden

test-valgrind:
	@$(NEED) gcc libc6-dev valgrind
	MMRS_C_RUNNER="$(VALGRIND)" $(CARGO) test --locked --test c c_tests_pass_with_the_shared_library

test-install:
	@$(NEED) gcc libc6-dev binutils cmake git pkg-config
	scripts/install-test.sh

test-gap: gap-packages
	$(MAKE) -C gap-package check

test-long: gap-packages
	@$(NEED) gcc g++ libc6-dev openmpi-bin libopenmpi-dev
	$(CARGO) test --locked --release --all-features -- --ignored
	scripts/cross-test.sh aarch64 --test golden --test rep_golden --test rep_batch
	scripts/cross-test.sh nehalem --test golden
	scripts/mpi-test.sh
	$(MAKE) -C gap-package check-long

gap: gap-packages
	$(MAKE) -C gap-package all

gap-dist: gap-packages
	$(MAKE) -C gap-package dist

gap-packages:
	@$(NEED) gcc libc6-dev gap-core gap-dev gap-smallgrp gap-character-tables

# Clippy links nothing, so it is told to take libFuzzer as built.
lint: $(VENV)/bin/pip fuzz/Cargo.lock
	$(CARGO) fmt --check
	$(CARGO) fmt --check --manifest-path fuzz/Cargo.toml
	$(CARGO) clippy --locked --all-targets --all-features -- -D warnings
	CUSTOM_LIBFUZZER_PATH=./libunused.a $(CARGO) clippy --manifest-path fuzz/Cargo.toml -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --locked --no-deps --all-features
	$(PIP) ruff==0.17.8 mypy==2.5.0
	$(VENV)/bin/ruff check --no-cache .
	$(VENV)/bin/mypy --cache-dir "$(CARGO_TARGET_DIR)/mypy" --strict --ignore-missing-imports scripts

header:
	out=$$($(CARGO) check --lib --message-format=json-render-diagnostics \
	    | sed -n '/mmrs[@#]/s/.*"out_dir":"\([^"]*\)".*/\1/p') && cp "$$out/mmrs.h" include/mmrs.h

# The library reads the old table while it makes the new one.
tables:
	for name in $(TABLES); do \
	    $(CARGO) run --locked --release --features generators --example make_tables $$name \
	        >"$(CARGO_TARGET_DIR)/table.tmp" && mv "$(CARGO_TARGET_DIR)/table.tmp" tables/$$name.txt && \
	    $(CARGO) run --locked --release --features generators --example make_tables index || exit; \
	done

bench: all $(VENV)/bin/pip
	$(PIP) mmgroup==1.0.8
	$(VENV)/bin/python scripts/bench.py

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

$(VENV)/bin/pip:
	@$(NEED) python3-venv
	python3 -m venv "$(VENV)"
