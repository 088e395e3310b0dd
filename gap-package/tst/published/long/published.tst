# The subgroups of Dietrich, Lee and Popiel (arXiv:2304.14646) up to A12, conjugated at random.
gap> g := Random(MonsterRandomSource(1, 0), MonsterGroup());;
gap> rows := Filtered(MMRS_Published("published-subgroups.tsv"), row -> Int(row[4]) < 10^9);;
gap> groups := List(rows, row -> Group(List(SplitString(row[5], " "), word -> MonsterElement(word) ^ g)));;
gap> List(groups, Size) = List(rows, row -> Int(row[4]));
true
gap> U := First(groups, G -> Size(G) = 62400);;
gap> [StructureDescription(U), NrConjugacyClasses(U), Size(SylowSubgroup(U, 5)), Length(Elements(U))];
[ "PSU(3,4)", 22, 25, 62400 ]
