gap> root := GAPInfo.PackagesLoaded.mmrs[1];;
gap> MMRS_Version() = InstalledPackageVersion("mmrs");
true
gap> ValidatePackageInfo(Filename(Directory(root), "PackageInfo.g"));
true

# The help system finds every public name.
gap> files := List(Filtered(DirectoryContents(Concatenation(root, "/gap")), name -> EndsWith(name, ".gd")),
>      name -> StringFile(Concatenation(root, "/gap/", name)));;
gap> lines := Filtered(SplitString(Concatenation(files), "\n"), line -> StartsWith(line, "Declare"));;
gap> names := Filtered(List(lines, line -> SplitString(line, "\"")[2]),
>      name -> not StartsWith(name, "MMRS_"));;
gap> "MonsterGroup" in names;
true
gap> topics := List(HELP_BOOK_INFO("mmrs").entries, entry -> entry[6]);;
gap> Filtered(names, name -> not LowercaseString(name) in topics);
[  ]

# So does a search of all books, as by ?MonsterGroup.
gap> List(HELP_GET_MATCHES(HELP_KNOWN_BOOKS[1], "monstergroup", true)[2], match -> match[1].bookname);
[ "mmrs" ]
