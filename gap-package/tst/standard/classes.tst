gap> M := MonsterGroup();; source := MonsterRandomSource(4, 0);; table := CharacterTable(M);;
gap> conjugate := word -> MonsterElement(word) ^ Random(source, M);;
gap> s := List([1, 2], i -> conjugate("d_200h"));; t := List([1, 2], i -> conjugate("x_1000h"));;

# Involutions.
gap> List([s[1], t[1]], MonsterClassNames);
[ [ "2A" ], [ "2B" ] ]
gap> ForAll([s, t], pair -> pair[1] ^ RepresentativeAction(M, pair[1], pair[2]) = pair[2]);
true
gap> [IsConjugate(M, s[1], s[2]), IsConjugate(M, t[1], t[2]), IsConjugate(M, s[1], t[1])];
[ true, true, false ]
gap> [RepresentativeAction(M, s[1], t[1]), RepresentativeAction(M, s[1], M.2)];
[ fail, fail ]
gap> List([s[1], t[1]], x -> Size(Centralizer(M, x))) = SizesCentralizers(table){[2, 3]};
true
gap> ForAll([s, t], function(pair)
>      local C;
>      C := Centralizer(M, pair[1]);
>      return not pair[2] in C and ForAll(Concatenation(GeneratorsOfGroup(C), [Random(source, C)]),
>        x -> x in C and IsOne(Comm(x, pair[1])));
>    end);
true

# Other elements, where the names decide.
gap> g := MonsterElementOfOrder(source, M, 29);; h := MonsterElementOfOrder(source, M, 71);;
gap> [IsConjugate(M, g, M.1 * M.2), IsConjugate(M, g, h), IsConjugate(M, h, h), MonsterClassNames(h)];
[ true, false, true, [ "71A", "71B" ] ]
gap> MonsterClassNames(M.2);
[ "3B" ]

# mmgroup's characters on G_x0, and the classes against the character table.
gap> rows := Filtered(MMRS_Known("mmgroup.tsv"), row -> row[1] = "characters");; Length(rows) > 10;
true
gap> Filtered(rows, row -> MonsterCharactersGx0(MonsterElement(row[2])) <> List(SplitString(row[3], " "), Int));
[  ]
gap> chi := name -> Irr(table)[2][Position(ClassNames(table, "ATLAS"), name)];;
gap> Filtered(rows{[1 .. 40]}, function(row)
>      local g, value;
>      g := MonsterElement(row[2]); value := MonsterCharactersGx0(g)[1];
>      return MonsterCharacterValue(g) <> value or Set(MonsterClassNames(g), chi) <> [value]
>        or MonsterCharacterValue(g ^ h, MonsterElement("x_1000h") ^ h) <> value;
>    end);
[  ]
gap> MonsterCharactersGx0(g);
Error, the element is not in G_x0
gap> MonsterCharacterValue(g, t[1]);
Error, the element is not in the centraliser of the involution
gap> MonsterCharacterValue(s[1], s[1]);
Error, the involution is of class 2A, not 2B
gap> MonsterCharacterValue(g, g);
Error, the element is no involution: it has order 29
gap> MonsterClassNames("2A");
Error, <g> must be an element of the Monster (not a list (string))
