# Preimages under G_x0 -> Co1, for which GAP needs Co1 on 98280 points.
gap> map := MonsterMapToCo1();; source := MonsterRandomSource(1, 0);;
gap> g := Random(source, Source(map));; x := Image(map, g);;
gap> PreImagesRepresentative(map, x) / g in MonsterSubgroup("Q_x0");
true
gap> PreImagesRepresentative(map, PermutationMat((1,2), 24, GF(2)));
fail
gap> G := PreImage(map, Group(x));;
gap> [Size(G) / Order(x) = 2^25, g in G, Random(source, Source(map)) in G];
[ true, true, false ]
