gap> source := MonsterRandomSource(5, 0);;
gap> maps := [MonsterMapToCo1(), MonsterMapToM24(), MonsterMapToLeechMod2()];;
gap> ForAll(maps, map -> ForAll([1 .. 20], function(i)
>      local g, h;
>      g := Random(source, Source(map)); h := Random(source, Source(map));
>      return Image(map, g * h) = Image(map, g) * Image(map, h);
>    end));
true
gap> ForAll(maps, map -> ForAll(
>      Concatenation(GeneratorsOfGroup(Kernel(map)), [Random(source, Kernel(map))]), g -> IsOne(g ^ map)));
true

# The generators' images generate the ranges. Co1 is too large for that: its stated order is compared.
gap> List(maps{[2, 3]}, map -> Size(Group(List(GeneratorsOfGroup(Source(map)), g -> g ^ map))));
[ 244823040, 16777216 ]
gap> Size(Range(maps[1])) = Size(CharacterTable("Co1"));
true

# mmgroup's matrices: rows 1, 12, 13 and 24.
gap> rows := Filtered(MMRS_Known("mmgroup.tsv"), row -> row[1] = "characters");;
gap> Filtered(rows{[1 .. 40]}, row -> List(SplitString(row[4], " "), IntHexString) <>
>      List(Image(maps[1], MonsterElement(row[2])){[1, 12, 13, 24]}, v -> ValuePol(List(v, IntFFE), 2)));
[  ]

# The matrices act on the lattice as the elements conjugate Q_x0.
gap> vector := q -> ExponentsOfPcElement(FamilyPcgs(Range(maps[3])), Image(maps[3], q)) * Z(2);;
gap> list := List([1 .. 300], i -> Random(source, Source(maps[3])));; g := Random(source, Source(maps[1]));;
gap> List(list, vector) * Image(maps[1], g) = List(list, q -> vector(q ^ g));
true

# The type tells the class in the Monster.
gap> Append(list, List(["1", "d_200h"], MonsterElement));
gap> Set(list, q -> [MonsterLeechType(q), MonsterClassNames(q)[1]]);
[ [ 0, "1A" ], [ 2, "2A" ], [ 3, "4A" ], [ 4, "2B" ] ]
gap> ForAll(list, q -> Set([q ^ maps[3], vector(q)], MonsterLeechType) = [MonsterLeechType(q)]);
true

# Preimages.
gap> ForAll(maps{[2, 3]}, map -> ForAll(List([1 .. 10], i -> Random(source, Range(map))),
>      x -> Image(map, PreImagesRepresentative(map, x)) = x));
true
gap> PreImagesRepresentative(maps[2], (1,2));
fail
gap> G := PreImage(maps[2], Stabilizer(Range(maps[2]), 1));;
gap> [Index(Source(maps[2]), G), Size(Image(maps[2], G)) = Size(MathieuGroup(23))];
[ 24, true ]
gap> ForAll([1 .. 10], i -> 1 ^ Image(maps[2], Random(source, G)) = 1);
true
gap> ForAll(List([1 .. 100], i -> Random(source, Source(maps[2]))), g -> (g in G) = (1 ^ (g ^ maps[2]) = 1));
true

# Outside the source.
gap> ImagesRepresentative(maps[1], MonsterElement("t_1"));
Error, the element is not in G_x0
gap> Image(maps[2], MonsterElement("l_1"));
Error, <elm> must be an element of Source(<map>)
gap> MonsterLeechType(MonsterElement("l_1"));
Error, the element is not in Q_x0
gap> MonsterLeechType([1, 2]);
Error, <x> must be an element of Q_x0, its image, or a vector in GF(2)^24
