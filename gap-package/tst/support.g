# What the test files share.

# The rows of a tab-separated file in the first of these directories that has it.
MMRS_Rows := function(directories, name)
    local file, lines;
    file := Filename(List(directories, Directory), name);
    if file = fail then
        ErrorNoReturn("there is no file ", name, " in ", directories);
    fi;
    lines := Filtered(SplitString(StringFile(file), "\n"), line -> line <> "" and line[1] <> '#');
    return List(lines, line -> SplitString(line, "\t"));
end;

# The library's known answers, from the checkout or from their copy in an archive.
MMRS_Known := name -> MMRS_Rows(List(["/tst/data", "/../tests/data"],
    path -> Concatenation(GAPInfo.PackagesLoaded.mmrs[1], path)), name);

# Published elements and subgroups, which are not part of the project.
MMRS_Published := name -> MMRS_Rows([GAPInfo.SystemEnvironment.MMRS_PUBLISHED], name);

# In the output that a test expects, LIMIT stands for the library's default limit on elements.
MMRS_TestOptions := rec(compareFunction := {expected, found} -> TEST.compareFunctions.uptowhitespace(
    ReplacedString(expected, "LIMIT", String(MMRS_DefaultLimits().elements)), found));

# Runs the .tst files in a directory, and quits GAP with a status that tells whether all passed.
# A file whose first line is "# Needs NAME" is reported as skipped if that package is missing.
MMRS_RunTests := function(path)
    local directory, skipped, name, words;
    if LoadPackage("ctbllib", false) = fail or LoadPackage("smallgrp", false) = fail then
        ErrorNoReturn("the tests need the packages CTblLib and SmallGrp");
    fi;
    directory := DirectoriesPackageLibrary("mmrs", path)[1];
    skipped := [];
    for name in Filtered(DirectoryContents(directory), name -> EndsWith(name, ".tst")) do
        words := SplitString(StringFile(Filename(directory, name)), " \n");
        if words{[1, 2]} = ["#", "Needs"] and LoadPackage(words[3], false) = fail then
            Print("SKIPPED ", path, "/", name, ": the package ", words[3], " is missing.\n");
            Add(skipped, name);
        fi;
    od;
    TestDirectory(directory, rec(exitGAP := true, exclude := skipped, testOptions := MMRS_TestOptions));
end;

# The value of `task()` in a forked child, as text, or fail if that has not ended in two minutes.
MMRS_InChild := function(task)
    local file, io, child, i;
    io := name -> ValueGlobal(Concatenation("IO_", name));
    file := Filename(DirectoryTemporary(), "result");
    child := io("fork")();
    if child = fail then
        ErrorNoReturn("cannot fork");
    elif child = 0 then
        CALL_WITH_CATCH({} -> FileString(file, String(task())), []);
        # GAP's own exit would remove the temporary files of the parent.
        io("kill")(io("getpid")(), 9);
    fi;
    for i in [1 .. 12000] do
        if io("WaitPid")(child, false) <> false then
            return StringFile(file);
        fi;
        MicroSleep(10000);
    od;
    io("kill")(child, 9);
    return fail;
end;

# The alternating group of degree n <= 12: the even words in a path of n - 1 nodes of Y555.
MMRS_Alternating := function(n)
    local nodes, path;
    nodes := MappingGeneratorsImages(BimonsterMapFromY555())[2];
    path := nodes{[6, 5, 4, 3, 2, 1, 7, 8, 9, 10, 11]};
    return Group(List([2 .. n - 1], i -> BimonsterComponents(path[1] * path[i])[1]));
end;
