gap> M := MonsterGroup();; source := MonsterRandomSource(14, 0);; g := Random(source, M);;
gap> t := MonsterElement("t_1");; z := MonsterElement("x_1000h");;

# A9 is too large to go through permutations at once, so the library answers. GAP's own A9 checks it.
gap> G := MMRS_Alternating(9) ^ g;; H := Subgroup(G, GeneratorsOfGroup(G){[1 .. 6]});;
gap> [IsPerfectGroup(G), IsSolvableGroup(G), IsSimpleGroup(G), Size(Centre(G)), MonsterCompositionFactors(G)];
[ true, false, true, 1, [ "A9" ] ]
gap> [Group(SmallGeneratingSet(G)) = G, NormalClosure(G, H) = G, IsomorphismPcGroup(G)];
[ true, true, fail ]
gap> cosets := RightCosets(G, H);; x := Random(source, G);;
gap> [Length(cosets), Number(cosets, coset -> x in coset), HasNiceMonomorphism(G)];
[ 9, 1, false ]
gap> K := Group(G.1, G.2, G.3);; T := RightTransversal(G, K);;
gap> [Length(T), x / T[PositionCanonical(T, x)] in K, PositionCanonical(T, g), Position(T, T[77])];
[ 3024, true, fail, 77 ]
gap> A9 := AlternatingGroup(9);;
gap> [Size(Centralizer(G, G.1)) = Size(Centralizer(A9, (1,2,3))), Size(Normalizer(G, K)) = Size(Stabilizer(A9, [1 .. 5], OnSets))];
[ true, true ]

# N_0 = 2^(2+11+22).(M24 x S3) from other generators, and its images in M24 and in S3.
gap> N := Group(List([1 .. 4], i -> Random(source, MonsterSubgroup("N_0")) ^ g));;
gap> series := DerivedSeries(N);; List(series, D -> Index(N, D));
[ 1, 2, 6 ]
gap> [ForAll(series, HasMMRS_Chain), IsNormal(N, series[3]), t ^ g in series[2], t ^ g in series[3], CommutatorSubgroup(N, series[2]) = series[2]];
[ true, true, true, false, true ]
gap> V := NormalClosure(N, Group(z ^ g));; [Size(V), Centre(series[3]) = V, Centralizer(N, V) = series[3], Size(Centre(N))];
[ 4, true, true, 1 ]
gap> Collected(MonsterCompositionFactors(N));
[ [ "C2", 36 ], [ "C3", 1 ], [ "M24", 1 ] ]
gap> [MonsterCompositionFactors(M), MonsterCompositionFactors(TrivialSubgroup(M)), SmallGeneratingSet(M) = [M.1, M.2]];
[ [ "M" ], [  ], true ]

# The known subgroups are like any other.
gap> names := ["Q_x0", "N_x0", "N_0", "G_x0", "H", "2.B"];; known := List(names, MonsterSubgroup);;
gap> List(known, K -> [Size(Centre(K)), Index(K, DerivedSubgroup(K))]);
[ [ 2, 16777216 ], [ 2, 2 ], [ 1, 2 ], [ 2, 1 ], [ 4, 1 ], [ 2, 1 ] ]
gap> [Intersection(known[4], known[6]) = known[5], Intersection(known[3] ^ g, known[4] ^ g) = known[2] ^ g];
[ true, true ]
gap> [Normalizer(known[3], known[4]) = known[2], Normalizer(known[3], known[1]) = known[2]];
[ true, true ]
gap> Centralizer(known[6], z) = known[5];
true
gap> cosets := RightCosets(known[4], known[5]);
<list of 196560 cosets>
gap> x := Random(source, known[4]);; x in cosets[Position(cosets, RightCoset(known[5], x))];
true
gap> printed := function(G) local text; text := ""; PrintTo(OutputTextString(text, false), G); return text; end;;
gap> ForAll(Concatenation(known, [M, known[6] ^ g, series[3], Centre(N), SylowSubgroup(K, 2), SylowSubgroup(K, 3)]),
>      G -> EvalString(printed(G)) = G);
true
gap> EvalString(String(SylowSubgroup(K, 5))) = SylowSubgroup(K, 5) and EvalString(String(known[3])) = known[3];
true

# A soluble group as a pc group, and GAP's algorithms through that.
gap> S := Group(Concatenation(GeneratorsOfGroup(known[1]), [MonsterElement("l_1")])) ^ g;;
gap> map := IsomorphismPcGroup(S);; x := Random(source, S);; y := Random(source, S);;
gap> [Size(Image(map)) = 3 * 2^25, Image(map, x * y) = Image(map, x) * Image(map, y), PreImage(map, Image(map, x)) = x];
[ true, true, true ]
gap> [SylowSubgroup(S, 2) = known[1] ^ g, IsIdenticalObj(NiceMonomorphism(S), map), ImagesRepresentative(map, g)];
[ true, true, fail ]
gap> Elements(Centre(S)) = Set([One(M), z ^ g]);
true
