gap> B := BimonsterGroup();; source := MonsterRandomSource(9, 0);;
gap> plane := BimonsterMapFromPlane();; y555 := BimonsterMapFromY555();;

# All Coxeter relations hold, with exactly these orders.
gap> nodes := GeneratorsOfGroup(B);;
gap> Collected(List(Combinations([1 .. 26], 2), pair -> Order(Product(nodes{pair}))));
[ [ 2, 273 ], [ 3, 52 ] ]
gap> List([plane, y555], map -> Collected(List(RelatorsOfFpGroup(Source(map)), Length)));
[ [ [ 2, 26 ], [ 4, 273 ], [ 6, 52 ] ], [ [ 2, 16 ], [ 4, 105 ], [ 6, 15 ] ] ]
gap> ForAll([plane, y555], map -> ForAll(RelatorsOfFpGroup(Source(map)), word ->
>      IsOne(MappedWord(word, FreeGeneratorsOfFpGroup(Source(map)), MappingGeneratorsImages(map)[2]))));
true
gap> W := Source(y555);; spider := Product(GeneratorsOfGroup(W){[1, 2, 3, 1, 7, 8, 1, 12, 13]});
a*b1*c1*a*b2*c2*a*b3*c3
gap> Order(Image(y555, spider));
10

# The group laws.
gap> list := List([1 .. 12], i -> Random(source, B));; Set(list, b -> BimonsterComponents(b)[3]);
[ 0, 1 ]
gap> ForAll([1 .. 10], i -> (list[i] * list[i + 1]) * list[i + 2] = list[i] * (list[i + 1] * list[i + 2]));
true
gap> ForAll(list, b -> b in B and IsOne(b * b ^ -1) and IsOne(b ^ Order(b)) and EvalString(String(b)) = b
>      and not ForAny(PrimeDivisors(Order(b)), p -> IsOne(b ^ (Order(b) / p)))
>      and b ^ (10^1000 * Order(b) - 1) = Inverse(b));
true
gap> M := MonsterGroup();; s := BimonsterElement(One(M), One(M), 1);;
gap> BimonsterComponents(BimonsterElement(M.1, M.2, 0) ^ s) = [M.2, M.1, 0];
true
gap> a := BimonsterElement(M.1, M.2, 1);; b := BimonsterElement(M.2, M.1 * M.2, 0);;
gap> List([a * b, b * a, a ^ -1, a ^ 3], BimonsterComponents) = [[M.2, M.2 ^ 2, 1],
>      [M.2 * M.1, M.1 * M.2 ^ 2, 1], [M.2 ^ -1, M.1, 1], [M.1 * M.2 * M.1, M.2 * M.1 * M.2, 1]];
true
gap> Length(Set(list, SparseIntKey(B, s)));
12

# Small subgroups: the Weyl groups of A3 and of D4, which has a centre.
gap> y := MappingGeneratorsImages(y555)[2];;
gap> [StructureDescription(Group(y{[1 .. 3]})), y[4] in Group(y{[1 .. 3]}), y[1] ^ y[2] in Group(y{[1 .. 3]})];
[ "S4", false, true ]
gap> G := Group(y{[1, 2, 7, 12]});; [Size(G), Size(Centre(G)), NrConjugacyClasses(G)];
[ 192, 2, 13 ]

# Refusals.
gap> Size(B) = 2 * Size(M) ^ 2;
true
gap> Elements(B);
Error, the group is larger than LIMIT, too large to list; see SetMonsterLimits
gap> ConjugacyClasses(B);
Error, this needs the group as permutations, and it is too large for that
gap> Size(Group(y));
Error, the group is larger than LIMIT, too large to list; see SetMonsterLimits
gap> defaults := MonsterLimits();; SetMonsterLimits(rec(elements := 100)); Size(Group(y{[1 .. 4]}));
Error, the group is larger than 100, too large to list; see SetMonsterLimits
gap> SetMonsterLimits(defaults);
gap> BimonsterElement(M.1, M.2, 2);
Error, <u> and <v> must be elements of the Monster, and <e> must be 0 or 1
gap> BimonsterComponents(M.1);
Error, <b> must be an element of the Bimonster
