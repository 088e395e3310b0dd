gap> M := MonsterGroup();; G := MonsterSubgroup("G_x0");; source := MonsterRandomSource(10, 0);;
gap> t := MonsterElement("t_1");; d := MonsterElement("d_800h");; z := MonsterElement("x_1000h");;
gap> g := Random(source, M);; h := Random(source, M);; S3 := Group(t, d);; S4 := Group(t, d, z);;
gap> B := BimonsterGroup();;

# Monoids and semigroups.
gap> List([Monoid(t, d), Semigroup(t, d), Magma(t, d), Submonoid(M, [t, d]), Monoid(B.1, B.14)], Size);
[ 6, 6, 6, 6, 6 ]
gap> [StructureDescription(Monoid(t, d)), Elements(Semigroup(t, d)) = Elements(S3), z in Semigroup(t, d)];
[ "S3", true, false ]
gap> S := Semigroup(g, h);; [Size(S) = Size(M), t in S, Random(S) in M, Size(Submagma(M, []))];
[ true, true, true, 0 ]
gap> Elements(S);
Error, the group is larger than LIMIT, too large to list; see SetMonsterLimits

# Direct products, against GAP's own of permutation groups.
gap> facts := D -> [Size(D), Size(SylowSubgroup(D, 2)), NrConjugacyClasses(D), Size(Centre(D)),
>      Size(Kernel(Projection(D, 1))), Length(Set(AsList(D))), IsSolvableGroup(D), IsAbelian(D)];;
gap> permutations := H -> Image(IsomorphismPermGroup(H));;
gap> Filtered([[S3, S4], [S3, CyclicGroup(4)], [GL(2, 2), S3], [DirectProduct(S3, Group(z)), Group(B.1, B.14)]],
>      factors -> facts(DirectProduct(factors)) <> facts(DirectProduct(List(factors, permutations))));
[  ]
gap> D := DirectProduct(S3, S4);; P := SylowSubgroup(D, 2);;
gap> [StructureDescription(P), Size(Group(P.1)) = Order(P.1), ForAll(P, x -> x[1] in S3 and x[2] in S4)];
[ "C2 x D8", true, true ]
gap> Set([1 .. 300], i -> Random(source, DirectProduct(Group(t), S3))) = Elements(DirectProduct(Group(t), S3));
true
gap> D := DirectProduct(M, M);; x := Random(D);;
gap> [x in D, x[1] = x[2], Size(D) = Size(M) ^ 2, IsSolvableGroup(D), Size(Group(D.1 * D.4))];
[ true, false, true, false, 6 ]
gap> List([G, Group([[-1]])], H -> Random(source, DirectProduct(M, H))[2] in H);
[ true, true ]
gap> SylowSubgroup(D, 2);
Error, this needs the group as permutations, and it is too large for that
gap> Size(Group(x, Random(source, D)));
Error, this needs the group as permutations, and it is too large for that
gap> Elements(D);
Error, the group is larger than LIMIT, too large to list; see SetMonsterLimits

# Wreath products.
gap> W := WreathProduct(Group(t), Group((1,2)));; Set([1 .. 300], i -> Random(source, W)) = Elements(W);
true
gap> W := WreathProduct(M, Group((1,2)));; Size(Group(ListWreathProductElement(W, Random(source, W)){[1, 2]})) > 10^50;
true

# Homomorphisms. A refusal changes nothing.
gap> generators := GeneratorsOfGroup(G);; map := GroupHomomorphismByImages(G, G, generators, generators);;
gap> x := Random(source, G);; [Image(map, x) = x, IsBijective(map)];
[ true, true ]
gap> N := MonsterSubgroup("N_0");; M24 := Range(MonsterMapToM24());; GroupHomomorphismByImages(N, M24);
Error, the images satisfy 8 random relations, but the group is too large to prove that they give a homomorphism; if you know that they do, use GroupHomomorphismByImagesNC
gap> GroupHomomorphismByImages(N, M24);
Error, the images satisfy 8 random relations, but the group is too large to prove that they give a homomorphism; if you know that they do, use GroupHomomorphismByImagesNC
gap> GroupHomomorphismByImages(D, D);
Error, this needs the group as permutations, and it is too large for that
gap> GroupHomomorphismByImagesNC(S3, S3, [g], [t]);
Error, <gens> must lie in the source, and <imgs> in the range
gap> RUN_IN_GGMBI;
false
gap> map := GroupHomomorphismByImages(S4, M, [t, d, z], [t ^ g, d ^ g, One(M)]);;
gap> [Size(Kernel(map)), Image(map, t * z) = t ^ g, GroupHomomorphismByImages(S3, M, [t, d], [t, t])];
[ 4, true, fail ]

# An error in any other package may leave that flag of GAP's set.
gap> RUN_IN_GGMBI := true;; map := GroupGeneralMappingByImages(G, G, generators, generators);; RUN_IN_GGMBI := false;;
gap> [IsMapping(map), ImagesRepresentative(map, G.1 * G.2) = G.1 * G.2];
[ true, true ]
gap> RUN_IN_GGMBI := true;; map := GroupGeneralMappingByImages(B, B, GeneratorsOfGroup(B), GeneratorsOfGroup(B));; RUN_IN_GGMBI := false;;
gap> IsMapping(map);
Error, the group is larger than LIMIT, too large to list; see SetMonsterLimits
gap> ImagesRepresentative(map, B.1 * B.2);
Error, the group is larger than LIMIT, too large to list; see SetMonsterLimits
gap> IsomorphismGroups(M, M);
Error, the Monster is too large for a search for isomorphisms; use IdentityMapping or InnerAutomorphism
gap> [IsomorphismGroups(M, S3), IsomorphismGroups(S3, M)];
[ fail, fail ]

# Stabilisers and normalisers. G is the centraliser of z, and its own normaliser.
gap> [Stabilizer(M, z) = G, Stabilizer(Group(g, h), d ^ g) = Centralizer(M, d) ^ g, Stabilizer(M, M) = M];
[ true, true, true ]
gap> [Size(Normalizer(Group(t), G)), Normalizer(S4, G) = Centralizer(S4, z), Normalizer(S4, M) = S4];
[ 1, true, true ]
gap> [Stabilizer(S4, G) = Centralizer(S4, z), Normalizer(S3, Group(z)) = Group(d)];
[ true, true ]
gap> [Normalizer(G, G) = G, Normalizer(G, MonsterSubgroup("Q_x0")) = G];
[ true, true ]
gap> [Index(G, Normalizer(G, Group(d, z))), Index(G, Stabilizer(G, Group(d)))];
[ 98280, 196560 ]
