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

Observe := {} -> [MonsterString(g * h), Order(g), MonsterCoordinates(v * g), List(set, MonsterString),
    Position(set, h), x ^ 2 in G, g in G, Image(NiceMonomorphism(G), x), String(b ^ 2),
    PreImage(NiceMonomorphism(G), NiceObject(G).1 ^ 2), Size(Group(g, h))];
observed := Observe();
upcoming := Random(RandomSource(MMRS_IsStream, State(source)), M);
