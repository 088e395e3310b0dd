M := MonsterGroup();
source := MonsterRandomSource(1, 0);
g := Random(source, M);
h := Random(source, M);
v := RandomMonsterVector(source, 15);
set := MonsterElementSet([g, h]);
G := MMRS_Alternating(6) ^ g;
P := SylowSubgroup(G, 3);
x := Random(source, G);
b := Random(source, BimonsterGroup());
axis := MonsterAxis(M.1 ^ g);
N := MonsterSubgroup("N_0");
D := DerivedSubgroup(N);
cosets := RightTransversal(N, MonsterSubgroup("N_x0"));
action := SparseActionHomomorphism(N, [MonsterElement("x_1000h")]);
Q := Group(GeneratorsOfGroup(MonsterSubgroup("Q_x0")));
pc := IsomorphismPcGroup(Q);
orbit := Orbit(Group(SmallGeneratingSet(MonsterSubgroup("H"))), MonsterAxis(MonsterElement("d_800h")));

Observe := {} -> [axis ^ h, Random(MonsterRandomSource(2, 0), D), cosets[3], Image(action, N.1 * N.2),
    Random(MonsterRandomSource(2, 0), Kernel(action)), Image(pc, Q.1 * Q.2), orbit[20000],
    LinesOfStraightLineProgram(MonsterStraightLineProgram(D, D.1 * D.2)),
    MonsterString(g * h), Order(g), MonsterCoordinates(v * g), List(set, MonsterString),
    Position(set, h), x ^ 2 in G, g in G, Image(NiceMonomorphism(G), x), String(b ^ 2),
    PreImage(NiceMonomorphism(G), NiceObject(G).1 ^ 2), Size(Group(g, h))];
observed := Observe();
upcoming := Random(RandomSource(MMRS_IsStream, State(source)), M);
