gap> M := MonsterGroup();; source := MonsterRandomSource(11, 0);; g := Random(source, M);;
gap> plain := List(["t_1", "d_800h", "x_1000h"], MonsterElement);; x := GeneratorsWithMemory(plain);;
gap> remembers := y -> ResultOfStraightLineProgram(SLPOfElm(y), plain) = StripMemory(y);;

# Groups, whose members keep their memory.
gap> Size(GroupWithMemory(plain{[1, 2]}));
6
gap> G := Group(x);; [StructureDescription(G), G = Group(plain), plain[1] * plain[2] in G, g in G];
[ "S4", true, true, false ]
gap> ForAll(Concatenation([Random(source, G)], Elements(G), GeneratorsOfGroup(SylowSubgroup(G, 2)),
>      List(ConjugacyClasses(G), Representative), [RepresentativeAction(G, x[3], x[3] ^ x[1])]), remembers);
true
gap> Elements(G) = Elements(Group(plain));
true
gap> [Size(GroupWithMemory(M)) = Size(M), Size(G ^ g), Length(Orbit(G, plain[3])), Length(Orbit(Group(plain), x[3]))];
[ true, 24, 3, 3 ]
gap> B := BimonsterGroup();; StructureDescription(GroupWithMemory([B.1, B.14, B.2]));
"S4"

# Each function gives what it gives without memory.
gap> v := RandomMonsterVector(source, 3);;
gap> PositionsProperty([MonsterString, MonsterInteger, MonsterClassNames, MonsterCharacterValue,
>      MonsterCharactersGx0, MonsterAxisOrbit, y -> MonsterAxis(y, 3), y -> MonsterAudit("d_800h", y),
>      y -> MonsterBrayElement(y, g), y -> y in MonsterSubgroup("N_0"), y -> y in Group(plain),
>      y -> Image(MonsterMapToCo1(), y), y -> Size(Centralizer(M, y)), y -> RepresentativeAction(M, y, M.1),
>      y -> v * y, y -> [v] * y, y -> g * y, y -> y / g, y -> g ^ y, y -> y ^ g, y -> Comm(g, y),
>      y -> SparseIntKey(M, y)(y), y -> Position(MonsterElementSet(plain), y), y -> MonsterElementSet([y])[1],
>      y -> BimonsterElement(y, y, 1)],
>      f -> f(x[2]) <> f(plain[2]));
[  ]
gap> BimonsterComponents(GeneratorsWithMemory([B.14])[1]) = BimonsterComponents(B.14);
true
