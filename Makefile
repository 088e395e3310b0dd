CARGO ?= cargo

.PHONY: header
header:
	cp "$$($(CARGO) check --lib --message-format=json-render-diagnostics \
	    | sed -n '/mmrs[@#]/s/.*"out_dir":"\([^"]*\)".*/\1/p')/mmrs.h" include/mmrs.h
