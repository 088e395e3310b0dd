# Builds the manual as text, HTML and PDF. Run `gap makedoc.g` in the package's directory.
LoadPackage("GAPDoc");
Read("doc/pdf.g");
SetInfoLevel(InfoGAPDoc, 0);

tree := MakeGAPDocDoc("doc", "mmrs.xml", [], "mmrs", "nopdf");
CopyHTMLStyleFiles("doc");
# Debian's GAPDoc leaves this link to a system directory, which the manual does not use.
RemoveFile("doc/mathjax");
WritePdf("doc/manual.pdf", List(Filtered(SortedList(DirectoryContents("doc")),
    name -> StartsWith(name, "chap") and EndsWith(name, ".txt")),
    name -> StringFile(Concatenation("doc/", name))));
RemoveFile("doc/mmrs.tex");
QuitGap(0);
