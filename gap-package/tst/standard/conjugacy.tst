gap> M := MonsterGroup();; source := MonsterRandomSource(13, 0);; table := CharacterTable(M);;
gap> names := ClassNames(table, "ATLAS");;
gap> hide := x -> x ^ Random(source, M);; member := name -> hide(MonsterClassRepresentative(name));;

# Elements: a conjugator, a proved no, or an error.
gap> x := member("46A");; y := member("46A");;
gap> [x ^ RepresentativeAction(M, x, y) = y, RepresentativeAction(M, x, y ^ -1)];
[ true, fail ]
gap> [IsConjugate(M, x, y), IsConjugate(M, x, y ^ -1), MonsterClassName(x), MonsterClassName(x ^ -1)];
[ true, false, "46A", "46B" ]
gap> u := member("22A");; v := member("22A");;
gap> found := List([1, 1, 2], n -> RepresentativeAction(M, u, v : seed := n));;
gap> [ForAll(found, g -> u ^ g = v), found[1] = found[2], found[1] = found[3]];
[ true, true, false ]
gap> IsConjugate(M, member("71A"), member("71A") : budget := 1000);
Error, undecided: the budget of 1000 steps is spent; a conjugator for an eleme\
nt of order 71 takes up to about 6e6 steps on average; see the option budget
gap> RepresentativeAction(M, x, y : budget := 0);
Error, the option budget must be an integer from 1 to 2^64 - 1
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;
gap> MonsterClassRepresentative("46E");
Error, the Monster has no class "46E"

# Tuples.
gap> pair := [Random(source, M), Random(source, M)];; g := Random(source, M);;
gap> RepresentativeAction(M, pair, OnTuples(pair, g), OnTuples) = g;
true
gap> [RepresentativeAction(M, pair, Reversed(pair), OnPairs), RepresentativeAction(M, pair, [g], OnTuples)];
[ fail, fail ]
gap> [Size(Stabilizer(M, pair, OnTuples)), Centralizer(M, []) = M];
[ 1, true ]

# Centralisers, against the character table.
gap> Filtered(["2B", "6B", "46A", "71B"], function(name)
>      local x, C;
>      x := member(name); C := Centralizer(M, x);
>      return Size(C) <> SizesCentralizers(table)[Position(names, name)]
>        or not (MonsterIsProvedComplete(C) and x in C and IsOne(Comm(x, Random(source, C))));
>    end);
[  ]
gap> MonsterIsProvedComplete(Group(x));
Error, <G> must be a result of Centralizer or Normalizer in the whole Monster

# The stored classes are those of the table, and its automorphisms leave the naming of the pairs free.
gap> List(names, name -> Order(MonsterClassRepresentative(name))) = OrdersClassRepresentatives(table);
true
gap> Size(AutomorphismsOfTable(table)) = 2 ^ 13;
true

# Cyclic groups.
gap> [IsConjugate(M, Group(x), Group(y ^ -1)), IsConjugate(M, Group(x), Group(member("46C")))];
[ true, false ]
gap> Group(x) ^ RepresentativeAction(M, Group(x), Group(y ^ -2, y ^ 23)) = Group(y);
true
gap> N := Normalizer(M, Group(x));; [Size(N), Size(Group(GeneratorsOfGroup(N))), IsNormal(N, Group(x))];
[ 2024, 2024, true ]

# Two A5 in A12, on 5 + 5 and on 10 points. The second has the normaliser S5 x M11.
gap> gens := GeneratorsOfGroup(MMRS_Alternating(12));;
gap> map := EpimorphismFromFreeGroup(Group(List([2 .. 11], i -> (1, 2) * (i, i + 1))));;
gap> lift := p -> MappedWord(PreImagesRepresentative(map, p), GeneratorsOfGroup(Source(map)), gens);;
gap> A := Group(lift((1,2)(3,4)(6,7)(8,9)), lift((1,3,5)(6,8,10)));;
gap> B := Group(lift((2,6)(3,5)(4,7)(9,10)), lift((1,5,7)(2,9,4)(3,8,10)));;
gap> K := Group(B.2, B.1 * B.2) ^ g;;
gap> [IsConjugate(M, A, K), B ^ RepresentativeAction(M, B, K) = K];
[ false, true ]
gap> N := Normalizer(M, K);;
gap> [Size(N), MonsterIsProvedComplete(N), IsNormal(N, K), Size(Centralizer(M, K))];
[ 950400, true, true, 7920 ]

# A large 2-group is refused, where GAP would search its automorphisms for hours.
gap> Normalizer(M, Group(List([0 .. 11], k -> MonsterElement(Concatenation("d_", String(2 ^ k))))));
Error, undecided: a normal nilpotent subgroup of order 4096 is too large to list the automorphisms
