gap> M := MonsterGroup();; source := MonsterRandomSource(15, 0);; SetInfoLevel(InfoWarning, 0);

# A random A5 in a group.
gap> find := function(G)
>      local a, b;
>      repeat
>        a := MonsterElementOfOrder(source, G, 2); b := MonsterElementOfOrder(source, G, 3);
>        b := First(List([1 .. 200], i -> b ^ Random(source, G)), b -> IsOne((a * b) ^ 5));
>      until b <> fail;
>      return Group(a, b);
>    end;;
gap> within := name -> find(Centralizer(M, MonsterClassRepresentative(name)));;
gap> kind := A -> [List([A.1, A.2, A.1 * A.2], MonsterClassName), Size(Centralizer(M, A))];;

# Norton's classes, with the centralisers U3(8):3 and S3; the latter lies in Th.
gap> kind(within("19A"));
[ [ "2A", "3C", "5A" ], 16547328 ]
gap> T := within("3C");; kind(T);
[ [ "2B", "3B", "5B" ], 6 ]

# The other with those classes has a centraliser of order 2, and lies in PGL2(19).
gap> kind(find(DerivedSubgroup(MonsterMaximalSubgroup("PGL2(19)"))));
[ [ "2B", "3B", "5B" ], 2 ]

# Those with elements of class 3C that commute with one of class 5B: D10 and 2^(1+4).(A4 x A5).
gap> kind(find(MonsterMaximalSubgroup("U3(4):4")));
[ [ "2B", "3C", "5B" ], 10 ]
gap> C := Centralizer(M, MonsterClassRepresentative("5B"));;
gap> repeat A := find(C); until MonsterClassName(A.1 * A.2) = "5A";
gap> kind(A);
[ [ "2B", "3C", "5A" ], 23040 ]
gap> SetInfoLevel(InfoWarning, 1);
