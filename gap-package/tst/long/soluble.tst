# A Sylow 2-subgroup of the Monster from random generators, as a pc group in which GAP can work.
gap> source := MonsterRandomSource(1, 0);; g := Random(source, MonsterGroup());; map := MonsterMapToM24();;
gap> S := Intersection(PreImage(map, SylowSubgroup(Range(map), 2)), MonsterSubgroup("N_x0"));;
gap> S := Group(List([1 .. 20], i -> Random(source, S) ^ g));;
gap> map := IsomorphismPcGroup(S);; x := Random(source, S);; y := Random(source, S);;
gap> [Size(Image(map)) = 2^46, Image(map, x * y) = Image(map, x) * Image(map, y), PreImage(map, Image(map, x)) = x];
[ true, true, true ]
gap> [Size(Centre(Image(map))), Image(map, DerivedSubgroup(S)) = DerivedSubgroup(Image(map))];
[ 2, true ]
