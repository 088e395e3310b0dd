gap> M := MonsterGroup();; source := MonsterRandomSource(14, 0);; table := CharacterTable(M);;
gap> hide := x -> x ^ Random(source, M);; member := name -> hide(MonsterClassRepresentative(name));;
gap> order := H -> Size(Normalizer(M, hide(H)));;
gap> SetInfoLevel(InfoWarning, 0);

# The normalisers that are maximal subgroups have the orders in the ATLAS.
gap> order(Group(member("3A"))) = 3 * Size(CharacterTable("Fi24"));
true
gap> order(Group(member("13B"))) = 13 ^ 3 * 3 * 4 * 24;
true

# Elementary abelian groups: 2^(2+11+22).(M24 x S3), 2^2.2E6(2):S3 and (3^2:2 x O8+(3)).S4.
gap> order(Group(MonsterElement("x_1000h"), MonsterElement("x_800h"))) = Size(MonsterSubgroup("N_0"));
true
gap> A12 := GeneratorsOfGroup(MMRS_Alternating(12));; A4 := Group(A12{[1, 2]});;
gap> order(DerivedSubgroup(A4)) = 4 * Size(CharacterTable("2E6(2)")) * 6;
true
gap> order(Group(A12[1], A12[3] ^ -1 * A12[4])) = 18 * Size(CharacterTable("O8+(3)")) * 24;
true

# The A5 with only 2A involutions has the normaliser (A5 x A12):2, of which completeness is not proved.
gap> N := Normalizer(M, hide(MMRS_Alternating(5)));; [Size(N), MonsterIsProvedComplete(N)];
[ 28740096000, false ]

# Four-groups and eights in Q_x0 are conjugate to their images, and not if their classes differ.
gap> Q := MonsterSubgroup("Q_x0");; z := MonsterElement("x_1000h");; d := MonsterElement("d_200h");;
gap> H := Group(z, d, MonsterElement("x_800h"));; K := hide(Group(H.1 * H.2, H.3 * H.2, H.2));;
gap> [H ^ RepresentativeAction(M, H, K) = K, IsConjugate(M, Group(z, d), Group(z, H.3))];
[ true, false ]
gap> SetInfoLevel(InfoWarning, 1);
