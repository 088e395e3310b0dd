# GAP demands a manual in PDF. Setting the text version in Courier spares the user a TeX installation.

SetGAPDocTextTheme("none");
SizeScreen([80]);

PdfString := function(line)
    local c;
    line := Encode(SimplifiedUnicodeString(Unicode(line), "ASCII"), "ASCII");
    for c in ["\\", "(", ")"] do
        line := ReplacedString(line, c, Concatenation("\\", c));
    od;
    return line;
end;

# The drawing commands for each page, of 64 lines on A4. Each chapter begins a page.
Pages := function(chapter)
    local lines;
    chapter := StripEscapeSequences(SubstituteEscapeSequences(chapter, GAPDocTextTheme));
    lines := List(SplitString(chapter, "\n"), line -> Concatenation("(", PdfString(line), ") '\n"));
    return List([0 .. QuoInt(Length(lines) - 1, 64)], page -> Concatenation(
        "BT /F 9 Tf 11 TL 70 780 Td\n",
        Concatenation(lines{[64 * page + 1 .. Minimum(64 * page + 64, Length(lines))]}), "ET"));
end;

WritePdf := function(file, chapters)
    local pages, reference, objects, page, text, table, i;
    pages := Concatenation(List(chapters, Pages));
    reference := n -> Concatenation(String(n), " 0 R ");
    objects := ["<< /Type /Catalog /Pages 2 0 R >>",
        Concatenation("<< /Type /Pages /MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R >> >>",
            " /Count ", String(Length(pages)), " /Kids [",
            Concatenation(List([1 .. Length(pages)], i -> reference(2 * i + 2))), "] >>"),
        "<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>"];
    for page in pages do
        Add(objects, Concatenation("<< /Type /Page /Parent 2 0 R /Contents ",
            reference(Length(objects) + 2), ">>"));
        Add(objects, Concatenation("<< /Length ", String(Length(page)), " >>\nstream\n", page,
            "\nendstream"));
    od;
    text := "%PDF-1.4\n";
    table := Concatenation("xref\n0 ", String(Length(objects) + 1), "\n0000000000 65535 f \n");
    for i in [1 .. Length(objects)] do
        Append(table, Concatenation(String(10^10 + Length(text)){[2 .. 11]}, " 00000 n \n"));
        Append(text, Concatenation(String(i), " 0 obj\n", objects[i], "\nendobj\n"));
    od;
    FileString(file, Concatenation(text, table, "trailer\n<< /Size ", String(Length(objects) + 1),
        " /Root 1 0 R >>\nstartxref\n", String(Length(text)), "\n%%EOF\n"));
end;
