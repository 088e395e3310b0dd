gap> M := MonsterGroup();; source := MonsterRandomSource(16, 0);; SetInfoLevel(InfoWarning, 0);
gap> hide := x -> x ^ Random(source, M);; order := H -> Size(Normalizer(M, hide(H)));;
gap> around := name -> Centralizer(M, MonsterClassRepresentative(name));;

# A group of order p^2 in one class, from its representative and an element that `draw` gives.
gap> plane := function(name, draw)
>      local x, y;
>      x := MonsterClassRepresentative(name);
>      repeat
>        y := draw();
>      until Order(y) = Order(x) and not y in Group(x)
>        and ForAll([0 .. Order(x) - 1], k -> MonsterClassNames(y * x ^ k) = [name]);
>      return Group(x, y);
>    end;;

# Elements of O_p(C), for C = p^(1+2n).2.S: an element of order 2q has a power that is central modulo that.
gap> extraspecial := function(C, q)
>      local z;
>      z := MonsterElementOfOrder(source, C, 2 * q) ^ q;
>      return {} -> Comm(z, Random(source, C));
>    end;;

# The normalisers are maximal subgroups, with their orders in the ATLAS.
gap> C := around("3B");; E3 := plane("3B", extraspecial(C, 13));; order(E3);
49093924366080
gap> order(plane("5B", extraspecial(around("5B"), 7)));
1125000000
gap> C7 := around("7B");; E7 := plane("7B", extraspecial(C7, 5));; order(E7);
33882912
gap> order(plane("13B", extraspecial(around("13B"), 3)));
1476384

# These do not induce all automorphisms, though all keep the classes.
gap> A12 := GeneratorsOfGroup(MMRS_Alternating(12));;
gap> map := EpimorphismFromFreeGroup(Group(List([2 .. 11], i -> (1, 2) * (i, i + 1))));;
gap> lift := p -> MappedWord(PreImagesRepresentative(map, p), GeneratorsOfGroup(Source(map)), A12);;
gap> order(Group(lift((1,2,3,4,5)), lift((6,7,8,9,10))));
302400000
gap> D := around("7A");; order(plane("7A", {} -> MonsterElementOfOrder(source, D, 28) ^ 4));
1185408
gap> F7 := plane("7B", {} -> Random(source, C7));; order(F7);
16464
gap> D := around("11A");; order(plane("11A", {} -> Random(source, D)));
72600

# Groups with the same classes that are not conjugate.
gap> [IsConjugate(M, hide(E7), F7), IsConjugate(M, hide(F7), F7)];
[ false, true ]
gap> SetInfoLevel(InfoWarning, 1);
