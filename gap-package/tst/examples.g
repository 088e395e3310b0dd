# Runs the examples of the manual and, in a checkout, those of the README and docs/.

Read("tst/support.g");

# Tests the lines of a file that lie between an opening and a closing line.
Passes := function(file, opening, closing)
    local text, inside, line;
    text := "";
    inside := false;
    for line in SplitString(StringFile(file), "\n") do
        if line = opening or line = closing then
            inside := line = opening;
        elif inside then
            Append(text, Concatenation(line, "\n"));
        fi;
    od;
    Print("examples in ", file, "\n");
    return text <> "" and Test(InputTextString(text), MMRS_TestOptions);
end;

chapters := Filtered(SortedList(DirectoryContents("doc")),
    name -> EndsWith(name, ".xml") and name <> "mmrs.xml");
results := List(chapters,
    name -> Passes(Concatenation("doc/", name), "<Example><![CDATA[", "]]></Example>"));
if not IsDirectoryPath("rust") then
    Append(results, List(["../README.md", "../docs/gap.md", "../docs/research.md", "../docs/conjugacy.md",
        "../docs/atlas.md"],
        file -> Passes(file, "```gap", "```")));
fi;
QuitGap(not IsEmpty(results) and ForAll(results, IdFunc));
