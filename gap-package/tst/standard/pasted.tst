gap> x := MonsterElement("y_4ffh");; t := MonsterElement("t_1");; l := MonsterElement("l_1");; g := x * t / l;;
gap> file := Filename(DirectoryTemporary(), "words");;
gap> inFile := function(text) FileString(file, text); return ReadMonsterWords(file); end;;
gap> reads := {text, list} -> MonsterElements(text) = list and inFile(text) = list;;

# One word from LaTeX, from a PDF (a ligature, a soft hyphen, a wrap mark, a broken line) and from Python.
gap> Filtered([
>      "\\texttt{M<y\\_4ffh*t\\_1*l\\_2>}", "$y_{4ffh} \\cdot t_{1} \\cdot l_1^{-1}$",
>      "\\(M\\langle y_{4ffh} * t_1 * l_2 \\rangle\\)",
>      "M<y_4\357\254\200h*t_1*l_2>", "M<y_4f\302\255fh*t_1*l_2>", "M<y_4ffh*t_1\n\342\206\252*l_2>", "M<y_4f\nfh*t_1*l_2>",
>      "MM('M<y_4ffh*' 't_1*l_2>')", "g = mmgroup.MM(\"M<y_4ffh*t_1*l_2>\")",
>      "MM([('y', 0x4ff), ('t', 1), ('l', -1)])", "[('y', 1279), ('t', 1), ('l', 2)]",
>    ], text -> not (MonsterElement(text) = g and MonsterAudit(text, g) and reads(text, [g])));
[  ]
gap> List(["MM()", "MM('t', 1)"], MonsterElement);
[ M<1>, M<t_1> ]

# Lists from Python, Jupyter, JSON and GAP.
gap> Filtered(["t_1\nl_1\n", "[M<t_1>, M<l_1>,]", ">>> gens\n[M<t_1>, M<l_1>]\n", "Out[3]: [M<t_1>,\n M<l_1>]",
>      "[\"M<t_1>\", \"M<l_1>\"]", "gens = [MM('t_1'), MM('l_1')]", "gap> gens;\n[ M<t_1>, M<l_1> ]\n",
>      "gens := [ MonsterElement(\"M<t_1>\"), MonsterElement(\"M<l_1>\") ];;"], text -> not reads(text, [t, l]));
[  ]
gap> reads("", []) and reads("[  ]", []);
true

# What this GAP itself prints, with its line breaks.
gap> source := MonsterRandomSource(12, 0);; list := List([1 .. 20], i -> Random(source, MonsterGroup()));;
gap> PrintTo(file, list); ReadMonsterWords(file) = list;
true
gap> PrintTo(file, Group(list)); ReadMonsterWords(file) = list;
true
gap> text := "";; CALL_WITH_STREAM(OutputTextString(text, true), View, [list]);
gap> PositionSublist(text, "\\\n") <> fail and reads(text, list) and reads(String(list), list);
true

# What is ambiguous is refused with the cause.
gap> MonsterElement("[M<t_1>, M<l_1>]");
Error, line 1, column 1: expected one word, found a list
gap> MonsterElement("MM([MM('t_1'), MM('l_1')])");
Error, line 1, column 5: expected a tuple such as ('t', 1), since MM multiplies no other list, found 'MM'
gap> MonsterElements("[M<t_1>, ..., M<l_1>]");
Error, line 1, column 10: an ellipsis shows that some of the text is missing
gap> MonsterElements(1);
Error, <text> must be a string (not the integer 1)
