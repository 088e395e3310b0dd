# Large subgroups are recognised by primes that no maximal subgroup of a simple section has together.
gap> START_TEST("witnesses.tst");
gap> LoadPackage("ctbllib", false);
true
gap> withWitnesses := function(name, n)
>      local table;
>      table := CharacterTable(name);
>      return [Size(table) mod n, Length(Maxes(table)),
>              Number(Maxes(table), m -> Size(CharacterTable(m)) mod n = 0)];
>    end;;
gap> withWitnesses("B", 31 * 47);
[ 0, 30, 0 ]
gap> withWitnesses("F3+", 23 * 29);
[ 0, 25, 0 ]
gap> withWitnesses("Suz", 11 * 13);
[ 0, 17, 0 ]
gap> withWitnesses("Th", 19 * 31);
[ 0, 16, 0 ]
gap> withWitnesses("HN", 11 * 19);
[ 0, 14, 0 ]

# An element of order 27 shows more than 6.Suz.
gap> ForAny(OrdersClassRepresentatives(CharacterTable("6.Suz")), n -> n mod 27 = 0);
false
gap> STOP_TEST("witnesses.tst");
