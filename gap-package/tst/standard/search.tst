gap> M := MonsterGroup();;
gap> draw := source -> [Random(source, M), Random(source, 1, 10^30), Random(source, MonsterSubgroup("H")),
>      Random(source, M), Random(source, [1 .. 10^6])];;
gap> shared := {x, y} -> Filtered([1 .. 5], i -> x[i] = y[i]);;

# Streams repeat, differ, and can be set back.
gap> source := MonsterRandomSource(7, 2^64 - 1);; first := draw(source);;
gap> first = draw(MonsterRandomSource(7, 2^64 - 1));
true
gap> List([[7, 0], [8, 2^64 - 1]], pair -> shared(first, draw(CallFuncList(MonsterRandomSource, pair))));
[ [  ], [  ] ]
gap> state := State(source);; second := draw(source);; shared(first, second);
[  ]
gap> Reset(source, state);; draw(source) = second;
true
gap> Reset(source);; [Random(source, M), Random(source, M)] = first{[1, 4]};
true
gap> draw(RandomSource(IsMersenneTwister, 5)) = draw(RandomSource(IsMersenneTwister, 5));
true
gap> MonsterRandomSource(-1, 0);
Error, <seed> and <stream> must be integers from 0 to 2^64 - 1

# What a seed gives is the same in every release.
gap> List([MonsterRandomSource(1, 2), RandomSource(IsMersenneTwister, 5), RandomSource(IsGAPRandomSource, 5)],
>      source -> List([Random(source, M), Random(source, MonsterSubgroup("H")),
>        MonsterElementOfOrder(source, M, 71), Random(source, M)], g -> MonsterInteger(g) mod (10^9 + 7)));
[ [ 562625599, 803240048, 761882491, 751320788 ], [ 27311642, 737188478, 331650830, 30926618 ],
  [ 915224784, 281003835, 889608034, 793655859 ] ]

# Any other source gives 256 bits for each element, and each of its four numbers matters.
gap> copy := RandomSource(IsMersenneTwister, State(GlobalMersenneTwister));;
gap> numbers := List([1 .. 4], i -> Random(copy, 0, 2^64 - 1));;
gap> element := numbers -> MMRS_Random(CallFuncList(MMRS_NewWideRng, numbers));;
gap> Random(M) = element(numbers) and State(copy) = State(GlobalMersenneTwister);
true
gap> Length(Set(Concatenation(NullMat(1, 4), IdentityMat(4), 2^63 * IdentityMat(4)), element));
9

# Elements of a given order.
gap> orders := Set(OrdersClassRepresentatives(CharacterTable(M)));;
gap> List(orders{[1, 2, 9, 30, 60, 73]}, n -> Order(MonsterElementOfOrder(source, M, n)) - n);
[ 0, 0, 0, 0, 0, 0 ]
gap> G := MMRS_Alternating(5);; g := MonsterElementOfOrder(source, G, 5);;
gap> [Order(g), g in G, MonsterElementOfOrder(G, 7)];
[ 5, true, fail ]
gap> MonsterElementOfOrder(M, 37);
Error, the Monster has no element of order 37
gap> MonsterElementOfOrder(M, 2^32 + 2);
Error, <n> must be an integer from 1 to 119 (not the integer 4294967298)
gap> MonsterElementOfOrder(Group((1,2)), 2);
Error, <G> must be a subgroup of the Monster
gap> MonsterElementOfOrder(2, M, 2);
Error, usage: MonsterElementOfOrder([<source>, ]<G>, <n>)

# Product replacement.
gap> Set(MonsterPseudoRandomElements(source, G, 1000)) = Elements(G);
true
gap> [MonsterPseudoRandomElements(G, 0), MonsterPseudoRandomElements(TrivialSubgroup(M), 1)];
[ [  ], [ M<1> ] ]

# Bray's method.
gap> G := MMRS_Alternating(6);; t := MonsterElementOfOrder(source, G, 2);;
gap> Set([1 .. 200], i -> MonsterBrayElement(t, Random(source, G))) = Elements(Centralizer(G, t));
true
gap> MonsterBrayElement(g, g);
Error, the element is no involution: it has order 5
