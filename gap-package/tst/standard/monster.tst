gap> M := MonsterGroup();; a := M.1;; b := M.2;; source := MonsterRandomSource(2, 0);;
gap> g := Random(source, M);; h := Random(source, M);;

# Standard generators. The library's own tests prove that b is in 3B.
gap> [MonsterClassNames(a), Order(b), Order(a * b)];
[ [ "2A" ], 3, 29 ]

# What it knows.
gap> Size(M) = Size(CharacterTable("M")) and Identifier(CharacterTable(M)) = "M";
true
gap> [g in M, (1,2) in M, IsSimpleGroup(M), IsSolvableGroup(M), IsTrivial(Centre(M)), M ^ g = M];
[ true, false, true, false, true, true ]
gap> [NrConjugacyClasses(M), Irr(M)[2][1], StructureDescription(M), List(NormalSubgroups(M), IsTrivial)];
[ 194, 196883, "M", [ true, false ] ]
gap> Index(M, Group(a)) = Size(M) / 2;
true
gap> Normalizer(M, Group(a)) = MonsterSubgroup("2.B");
true

# Any question recognises it from generators.
gap> Size(Group(g, h)) = Size(M) and Group(g, h) = M and M = Group(a, b) and a in Group(g, h);
true
gap> [IsSimpleGroup(Group(g, h)), IsConjugate(Group(g, h), a, a ^ g), Random(Group(g, h)) in M];
[ true, true, true ]
gap> Group(a, g) = Group(a);
false

# What it refuses.
gap> Elements(M);
Error, the group is larger than LIMIT, too large to list; see SetMonsterLimits
gap> for x in Group(g, h) do od;
Error, the group is larger than LIMIT, too large to list; see SetMonsterLimits
gap> Factorization(M, g);
Error, the group is larger than LIMIT, too large to list; see SetMonsterLimits
gap> IsomorphismPermGroup(Group(g, h));
Error, this needs the group as permutations, and it is too large for that
gap> RightCosets(M, MonsterSubgroup("2.B"));
Error, the index is 97239461142009186000, and the limit on elements allows only 3200000 cosets; see SetMonsterLimits
gap> Orbit(M, g);
Error, this needs an orbit, and those of the Monster have one point or more than 10^19
gap> Orbit(Group(g, h), g);
Error, this needs an orbit, and those of the Monster have one point or more than 10^19
gap> AsList(ConjugacyClass(M, g));
Error, this needs an orbit, and those of the Monster have one point or more than 10^19
gap> Stabilizer(M, MonsterAxis(a, 3));
Error, this needs an orbit, and those of the Monster have one point or more than 10^19
gap> RepresentativeAction(M, g, h, OnRight);
Error, this needs an orbit, and those of the Monster have one point or more than 10^19
gap> [Orbit(M, One(M)), Stabilizer(M, MonsterVector(3))];
[ [ M<1> ], MonsterGroup() ]

# The known subgroups.
gap> known := List(["Q_x0", "N_x0", "N_0", "G_x0", "H", "2.B"], MonsterSubgroup);;
gap> order := name -> Size(CharacterTable(name));;
gap> List(known, Size) = [2^25, 2^36 * order("M24"), 2^35 * 6 * order("M24"), 2^25 * order("Co1"),
>      2^24 * order("Co2"), order("2.B")];
true
gap> inclusions := List(known, G -> PositionsProperty(known, H -> IsSubgroup(G, H)));
[ [ 1 ], [ 1, 2 ], [ 1, 2, 3 ], [ 1, 2, 4, 5 ], [ 5 ], [ 5, 6 ] ]
gap> inclusions = List(known, G -> PositionsProperty(known,
>      H -> ForAll([1 .. 40], i -> Random(source, H) in G)));
true
gap> ForAny(known, G -> g in G);
false
gap> [IsNormal(known[4], known[1]), IsNormal(known[3], known[1]), Index(known[3], known[2])];
[ true, false, 3 ]
gap> Size(Group(GeneratorsOfGroup(known[1]))) = 2^25;
true
gap> ConjugacyClasses(known[4]);
Error, this needs the group as permutations, and it is too large for that
gap> MonsterSubgroup("Co1");
Error, <name> must be one of [ "Q_x0", "N_x0", "N_0", "G_x0", "H", "2.B" ]
