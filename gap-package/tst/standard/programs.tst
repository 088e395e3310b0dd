gap> M := MonsterGroup();; source := MonsterRandomSource(15, 0);; g := Random(source, M);; h := Random(source, M);;
gap> gives := {G, x} -> ResultOfStraightLineProgram(MonsterStraightLineProgram(G, x), GeneratorsOfGroup(G)) = x;;

# The Monster, to and from its standard generators, and 2.B.
gap> B := MonsterSubgroup("2.B") ^ g;;
gap> [gives(M, g), gives(Group(g, h), [M.1, M.2]), gives(B, Random(source, B)), MonsterStraightLineProgram(B, [B.1, h])];
[ true, true, true, fail ]

# A homomorphism with no proof, against the library's own.
gap> N := MonsterSubgroup("N_0");; known := MonsterMapToM24();; x := Random(source, N);;
gap> generators := List([1 .. 4], i -> Random(source, N));; images := List(generators, x -> Image(known, x));;
gap> map := GroupHomomorphismByImagesNC(N, Range(known), generators, images);;
gap> [Image(map, x) = Image(known, x), Kernel(map) = Kernel(known), IsSurjective(map), IsInjective(map)];
[ true, true, true, false ]
gap> PreImagesRepresentative(map, Image(map, x)) / x in Kernel(known);
true
gap> Size(Image(map, MonsterSubgroup("Q_x0")));
1

# What can be proved: a broken relation, too few generators, the trivial map, and a small source.
gap> [GroupHomomorphismByImages(N, Range(known), generators, Reversed(images)),
>      GroupHomomorphismByImages(N, Range(known), generators{[1]}, images{[1]}),
>      GroupHomomorphismByImages(M, M, [g, h], [h, g])];
[ fail, fail, fail ]
gap> Kernel(GroupHomomorphismByImages(M, Group(()), [M.1, M.2], [(), ()])) = M;
true
gap> map := GroupGeneralMappingByImages(M, Group((1,2,3)), [M.2], [(1,2,3)]);;
gap> [IsSingleValued(map), IsTotal(map), ImagesRepresentative(map, M.2 ^ 2), ImagesRepresentative(map, g)];
[ true, false, (1,3,2), fail ]

# Conjugation.
gap> map := GroupHomomorphismByImages(N, M, generators, OnTuples(generators, g));;
gap> [Image(map, x) = x ^ g, IsInjective(map), PreImagesRepresentative(map, x ^ g) = x];
[ true, true, true ]
