# What the test files share.

# The rows of a tab-separated file in the first of these directories of the package that has it, or fail.
MMRS_Rows := function(directories, name)
    local root, file, lines;
    root := GAPInfo.PackagesLoaded.mmrs[1];
    file := Filename(List(directories, path -> Directory(Concatenation(root, "/", path))), name);
    if file = fail then
        return fail;
    fi;
    lines := Filtered(SplitString(StringFile(file), "\n"), line -> line <> "" and line[1] <> '#');
    return List(lines, line -> SplitString(line, "\t"));
end;

# The library's known answers, from the checkout or from their copy in an archive.
MMRS_Known := name -> MMRS_Rows(["../tests/data", "tst/data"], name);

# Published elements and subgroups, which are not part of the project.
MMRS_Published := name -> MMRS_Rows(["../../shared/data"], name);

# Runs the .tst files in a directory, and quits GAP with a status that tells whether all passed.
MMRS_RunTests := function(directory)
    local options;
    options := rec(exitGAP := true, testOptions := rec(compareFunction := "uptowhitespace"));
    if MMRS_Published("published-subgroups.tsv") = fail then
        Print("The published elements are not beside the checkout: published.tst is left out.\n");
        options.exclude := ["published.tst"];
    fi;
    TestDirectory(DirectoriesPackageLibrary("mmrs", directory), options);
end;

# The alternating group of degree n <= 12: the even words in a path of n - 1 nodes of Y555.
MMRS_Alternating := function(n)
    local nodes, path;
    nodes := MappingGeneratorsImages(BimonsterMapFromY555())[2];
    path := nodes{[6, 5, 4, 3, 2, 1, 7, 8, 9, 10, 11]};
    return Group(List([2 .. n - 1], i -> BimonsterComponents(path[1] * path[i])[1]));
end;
