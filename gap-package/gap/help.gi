# Where GAP's own manuals are not installed, as on Debian without gap-doc, every search with `?` ends in
# an error before it reaches this package's manual. Those books are therefore taken off GAP's list.
Perform(Filtered(HELP_KNOWN_BOOKS[2], book -> IsString(book[3]) and DirectoriesLibrary(book[3]) = fail),
    function(book) HELP_REMOVE_BOOK(book[1]); end);
