#!/bin/sh
# Types at GAP's prompt, and presses Ctrl-C during long calls. Run from the package's directory.
set -eu

# A job in the background inherits SIGINT as ignored, and GAP then leaves it so.
reset=
if env --default-signal=INT true 2>/dev/null; then reset="env --default-signal=INT"; fi

# Feeds a file to GAP, interrupts it when it prints READY, and compares its events with those given.
session() {
    output=$(sh -c 'echo $$; exec "$@"' sh $reset "$GAP" -q -A scripts/load.g tst/support.g \
        tst/interrupt/ready.g < "tst/interrupt/$1" 2>&1 | {
        read -r pid
        while read -r line; do
            if [ "$line" = READY ]; then kill -INT "$pid"; fi
            printf '%s\n' "$line"
        done
    })
    found=$(printf '%s\n' "$output" | sed -n 's/.*\(user interrupt\).*/\1/p; s/.*SEEN //p' | tr '\n' ';')
    if [ "$found" != "$2" ]; then
        printf '%s\nexpected %s\nfound    %s\n' "$output" "$2" "$found"
        exit 1
    fi
}

session resume.g "user interrupt;inner 3;outer 2520;"
session quit.g "user interrupt;finished false;class 29A;"
echo "The Ctrl-C test passed."
