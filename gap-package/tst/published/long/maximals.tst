# Maximal subgroups of Dietrich, Lee, Pisani and Popiel (arXiv:2411.12230), conjugated at random.
gap> source := MonsterRandomSource(1, 0);; g := Random(source, MonsterGroup());;
gap> rows := MMRS_Published("published-maximals.tsv");;
gap> groups := List(rows, row -> Group(List(SplitString(row[3], " "), word -> MonsterElement(word) ^ g)));;
gap> List(groups, Size) = List(rows, row -> Int(row[2]));
true

# The orders of the named factors come from the library of character tables.
gap> order := function(name)
>      if name[1] = 'C' and IsDigitChar(name[2]) then return Int(name{[2 .. Length(name)]}); fi;
>      return Size(CharacterTable(name));
>    end;;
gap> PositionsProperty(groups, function(G)
>      local x;
>      x := Random(source, G);
>      return ResultOfStraightLineProgram(MonsterStraightLineProgram(G, x), GeneratorsOfGroup(G)) <> x
>          or not IsNormal(G, DerivedSubgroup(G)) or not Comm(x, G.1) in DerivedSubgroup(G)
>          or Product(MonsterCompositionFactors(G), order) <> Size(G);
>    end);
[  ]

# Only the centralisers of involutions have a centre.
gap> Set(Filtered(groups, G -> Size(Centre(G)) > 1), Size) = List(["G_x0", "2.B"], name -> Size(MonsterSubgroup(name)));
true

# 3.Fi24 acts as Fi24 on the sets of three axes above its transpositions, which are powers of elements of order 46.
gap> G := First(groups, G -> Size(G) = 3 * Size(CharacterTable("Fi24")));;
gap> c := First(GeneratorsOfGroup(Centre(DerivedSubgroup(G))), c -> not IsOne(c));;
gap> t := MonsterElementOfOrder(source, G, 46) ^ 23;;
gap> map := SparseActionHomomorphism(G, [Set([t, t * c, t / c], MonsterAxis)], OnSets);;
gap> [NrMovedPoints(Image(map)), Kernel(map) = Group(c), PreImagesRepresentative(map, Image(map, t)) / t in Group(c)];
[ 306936, true, true ]
