#!/bin/sh
# Prints the directory of the library: its copy in an archive, or the checkout around this directory.
for directory in rust ..; do
    if [ -f "$directory/Cargo.toml" ] && [ -f "$directory/include/mmrs.h" ]; then
        echo "$directory"
        exit
    fi
done
echo "The library's source is neither in rust/ nor around this directory. Leave gap-package/ in its" \
    "checkout and link to it, or use the archive that 'make gap-dist' packs there." >&2
exit 1
