gap> M := MonsterGroup();; source := MonsterRandomSource(3, 0);; g := Random(source, M);;
gap> G := MMRS_Alternating(7) ^ g;;
gap> [Size(G), StructureDescription(G), IsSimpleGroup(G), g in G, Product(GeneratorsOfGroup(G)) in G];
[ 2520, "A7", true, false, true ]

# The elements, against GAP's own orbit algorithm.
gap> H := MMRS_Alternating(5);;
gap> Elements(H) = Set(Orbit(H, One(H), OnRight)) and Length(Elements(H)) = 60;
true
gap> Collected(List(H, Order));
[ [ 1, 1 ], [ 2, 15 ], [ 3, 20 ], [ 5, 24 ] ]
gap> Set([1 .. 1000], i -> Random(source, H)) = Elements(H);
true

# The permutations are an isomorphism in both directions.
gap> map := IsomorphismPermGroup(G);; x := Random(source, G);; y := Random(source, G);;
gap> [Size(Image(map)), Image(map, x * y) = Image(map, x) * Image(map, y), PreImage(map, Image(map, x)) = x];
[ 2520, true, true ]
gap> List([(1,2), (1,100000)], x -> PreImagesRepresentative(map, x));
[ fail, fail ]

# Results that come back from the permutations, checked in the Monster.
gap> classes := ConjugacyClasses(G);;
gap> SortedList(List(classes, Size));
[ 1, 70, 105, 210, 280, 360, 360, 504, 630 ]
gap> ForAll(Filtered(classes, class -> Size(class) < 200), class -> Length(Orbit(G, Representative(class))) = Size(class));
true
gap> P := SylowSubgroup(G, 2);;
gap> [StructureDescription(P), Size(Group(GeneratorsOfGroup(P))), Index(G, P), IsSubgroup(G, P), g in P];
[ "D8", 8, 315, true, false ]
gap> Number(G, x -> x in P);
8
gap> restriction := IsomorphismPermGroup(P);;
gap> Source(restriction) = P and Set(Image(restriction), x -> PreImage(restriction, x)) = Elements(P);
true
gap> Elements(Centralizer(G, x)) = Filtered(Elements(G), z -> z * x = x * z);
true
gap> x ^ RepresentativeAction(G, x, x ^ y) = x ^ y;
true
gap> [RepresentativeAction(H, g, g ^ H.2) = H.2, RepresentativeAction(H, g, x), Size(Centralizer(P, g))];
[ true, fail, 1 ]
gap> IsomorphismGroups(H, AlternatingGroup(5)) <> fail;
true

# Groups that were made apart.
gap> K := MMRS_Alternating(6);;
gap> [IsSubgroup(K, H), IsSubgroup(H, K), Index(K, H), IsNormal(K, H), ClosureGroup(H, K) = K];
[ true, false, 6, false, true ]
gap> Size(Intersection(H ^ K.4, H));
12
gap> Elements(Intersection(K, MonsterSubgroup("2.B"))) = Filtered(Elements(K), x -> IsOne(Comm(x, M.1)));
true
gap> Size(ClosureGroup(K, g)) = Size(M);
true
gap> Index(H, K);
Error, <H> must be contained in <G>

# Trivial and cyclic groups.
gap> List([Group([], One(M)), Group(One(M)), Group(M.1 * M.2)],
>      G -> [Size(G), StructureDescription(G), Length(Elements(G)), Random(G) in G]);
[ [ 1, "1", 1, true ], [ 1, "1", 1, true ], [ 29, "C29", 29, true ] ]

# Programs for members.
gap> ForAll([One(G), G.1, x, y],
>      z -> ResultOfStraightLineProgram(MonsterStraightLineProgram(G, z), GeneratorsOfGroup(G)) = z);
true
gap> MonsterStraightLineProgram(G, g);
fail

# Limits.
gap> defaults := MonsterLimits();;
gap> Gx0 := Group(SmallGeneratingSet(MonsterSubgroup("G_x0")));; IsPerfectGroup(Gx0);
true
gap> SetMonsterLimits(rec(elements := 20));
gap> Size(MMRS_Alternating(7));
Error, the subgroup is larger than 20, and the limit on elements allows no more; see SetMonsterLimits
gap> Elements(G ^ g);
Error, the group is larger than 20, too large to list; see SetMonsterLimits
gap> Orbit(Group(g, x), g);
Error, the orbit is larger than 20, too large to list; see SetMonsterLimits
gap> Stabilizer(Gx0, g);
Error, the orbit is longer than 640, and the limit on elements allows no more; see SetMonsterLimits
gap> SetMonsterLimits(rec(elements := 10^6, bytes := 10^6));
gap> Orbit(G, RandomMonsterVector(source, 3));
Error, the orbit is larger than 5, too large to list; see SetMonsterLimits
gap> SetMonsterLimits(rec(bytes := defaults.bytes, threads := 1));
gap> GeneratorsOfGroup(NiceObject(MMRS_Alternating(7) ^ g)) = GeneratorsOfGroup(NiceObject(G));
true
gap> SetMonsterLimits(rec(elements := 0));
Error, the limit on elements must be an integer from 1 to 2^60 - 1
gap> SetMonsterLimits(rec(size := 5));
Error, <limits> must be a record with components among elements, bytes and threads
gap> SetMonsterLimits(defaults);

# Progress reaches the info class, and an error in its handler leaves the call cleanly.
gap> reports := [];; SetInfoLevel(InfoMonster, 2);
gap> SetInfoHandler(InfoMonster, function(class, level, list) Add(reports, list[1]); end);
gap> Size(MMRS_Alternating(6)); Set(reports);
360
[ "stabiliser chain" ]
gap> SetInfoHandler(InfoMonster, function(class, level, list) Error("enough"); end);
gap> K := MMRS_Alternating(6);; Size(K);
Error, enough
gap> SetInfoLevel(InfoMonster, 0); SetInfoHandler(InfoMonster, DefaultInfoHandler); Size(K);
360
