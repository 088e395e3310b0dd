# The small subgroups of Dietrich, Lee and Popiel (arXiv:2304.14646): structure, order and generators.
gap> rows := Filtered(MMRS_Published("published-subgroups.tsv"), row -> Int(row[4]) < 2500);;
gap> groups := List(rows, row -> Group(List(SplitString(row[5], " "), MonsterElement)));;
gap> List(groups, Size) = List(rows, row -> Int(row[4]));
true
gap> Set([1 .. Length(rows)], i -> [rows[i][3], StructureDescription(groups[i])]);
[ [ "13:6", "C13 : C6" ], [ "2^2", "C2 x C2" ], [ "2^3:7", "(C2 x C2 x C2) : C7" ],
  [ "A5", "A5" ], [ "PGL2(13)", "PSL(2,13) : C2" ], [ "PSL2(13)", "PSL(2,13)" ] ]

# All standard generators are conjugate, so each word has the same order in Seysen's pair as in ours.
gap> rows := Filtered(MMRS_Published("published-elements.tsv"), row -> row[1] = "mmgroup-stdgen");;
gap> orders := pair -> List(Tuples([1, 2], 6), word -> Order(Product(word, k -> pair[1] * pair[2] ^ k)));;
gap> orders(List(rows, row -> MonsterElement(row[3]))) = orders(GeneratorsOfGroup(MonsterGroup()));
true
