# make             builds the kernel extension and the manual
# make check       runs the tests; check-long runs those that take minutes
# make check-published MMRS_PUBLISHED=DIRECTORY
#                  tests published generators, which are not part of the project
# make bench       times products in GAP and in C
# make dist        packs build/mmrs-VERSION.tar.gz, which holds the library's source too

-include config.mk
ifndef GAPROOT
GAPROOT := $(shell sh scripts/gap-root.sh)
endif
ifeq ($(GAPROOT),)
$(error there is no GAP to build for)
endif
BLANK := $(subst ,, )
include $(subst $(BLANK),\ ,$(GAPROOT))/sysinfo.gap
# The values in sysinfo.gap are quoted for the shell.
ARCH := $(subst ",,$(GAParch))

RUST := $(shell sh scripts/library-source.sh)
ifeq ($(RUST),)
$(error there is no library to build)
endif
CARGO ?= cargo
export CARGO
# A link to cargo's file, as neither make nor gac can take a path with a blank.
LIBRARY := build/libmmrs.a
MODULE := bin/$(ARCH)/mmrs.so
VERSION := $(shell sed -n 's/^ *Version := "\(.*\)",/\1/p' PackageInfo.g)
ARCHIVE := build/mmrs-$(VERSION).tar.gz

WARNINGS = -Wall -Wextra
SYSTEM_LIBRARIES = -lpthread -lm -ldl
ifeq ($(shell uname),Linux)
# Exports only Init__Dynamic, and drops the parts of the library that it does not reach.
LINK_FLAGS = -Wl,--exclude-libs,ALL -Wl,--gc-sections
endif
# As system headers, GAP's own are spared the warnings.
GAP_HEADERS := $(patsubst -I%,-isystem %,$(filter -I%,$(subst ",,$(GAP_CPPFLAGS))))
RUN = $(GAP) -q -A --quitonbreak
LOAD = $(RUN) scripts/load.g

# A relative MMRS_PUBLISHED starts from where make was called.
published = cd "$(PWD)" && GAP=$(GAP) sh "$(CURDIR)/tst/published/run.sh" $(1)

.PHONY: all check check-long check-published check-tests check-examples check-workspace check-interrupt \
    check-archive bench dist clean FORCE
.DELETE_ON_ERROR:

all: $(MODULE) doc/manual.six

$(LIBRARY): FORCE
	sh scripts/library.sh $(RUST) $@

$(MODULE): $(wildcard src/*) $(RUST)/include/mmrs.h $(LIBRARY)
	$(GAC) -d -p "$(WARNINGS) -fvisibility=hidden -I$(RUST)/include $(GAP_HEADERS)" $(wildcard src/*.c) \
	    -L "$(LIBRARY) $(SYSTEM_LIBRARIES)" -P "$(LINK_FLAGS)" -o $@.new >/dev/null
	mv $@.new $@

doc/manual.six: $(wildcard doc/*.xml) makedoc.g doc/pdf.g
	$(RUN) makedoc.g </dev/null

check: check-tests check-examples check-workspace check-interrupt check-archive

check-tests: all
	$(LOAD) tst/testall.g </dev/null

check-examples: all
	$(LOAD) tst/examples.g </dev/null

check-workspace: all
	GAP=$(GAP) sh tst/workspace/run.sh

check-interrupt: all
	GAP=$(GAP) sh tst/interrupt/run.sh

check-archive: $(if $(filter ..,$(RUST)),dist)
	$(if $^,GAP=$(GAP) sh tst/archive.sh $(ARCHIVE) "$(GAPROOT)")

check-long: all
	$(LOAD) tst/testlong.g </dev/null
	$(call published,long)

check-published: all
	$(call published,quick)

bench: $(MODULE)
	mkdir -p build
	$(CC) -O2 $(WARNINGS) -I$(RUST)/include tst/bench.c $(LIBRARY) $(SYSTEM_LIBRARIES) -o build/bench
	build/bench
	$(LOAD) tst/bench.g </dev/null

dist: doc/manual.six
	sh scripts/dist.sh $(VERSION)

clean:
	rm -rf bin build doc/chap* doc/manual.* doc/*.css doc/*.js doc/chooser.html
