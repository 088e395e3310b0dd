gap> M := MonsterGroup();; source := MonsterRandomSource(13, 0);; g := Random(source, M);;
gap> t := MonsterElement("t_1");; d := MonsterElement("d_800h");; z := MonsterElement("x_1000h");;

# Every action, against a list of all the elements.
gap> S4 := Group(t, d, z) ^ g;; a := MonsterAxis(d ^ g);; b := a ^ S4.1;; x := z ^ g;; y := x ^ S4.1;;
gap> cases := [[a, OnPoints], [x, OnPoints], [g, OnPoints], [[a, x], OnPairs], [[a, b, y], OnTuples], [Set([a, b]), OnSets],
>      [Set([x, y]), OnSets], [Set([[a], [b]]), OnSetsSets], [Set([[a], [b]]), OnSetsDisjointSets],
>      [Set([[a, x], [b, y]]), OnSetsTuples], [[Set([a, b]), [x]], OnTuplesSets], [[[a, y], [x]], OnTuplesTuples],
>      [Set([[x], Set([x, y])]), OnSetsSets], [x, OnRight]];;
gap> Filtered(cases, function(case)
>      local point, act, orbit;
>      point := case[1]; act := case[2]; orbit := Set(S4, s -> act(point, s));
>      return Set(Orbit(S4, point, act)) <> orbit or OrbitLength(S4, point, act) <> Length(orbit)
>          or Elements(Stabilizer(S4, point, act)) <> Filtered(Elements(S4), s -> act(point, s) = point)
>          or Size(OrbitStabilizer(S4, point, act).stabilizer) * Length(orbit) <> 24
>          or act(point, RepresentativeAction(S4, point, Last(orbit), act)) <> Last(orbit)
>          or RepresentativeAction(S4, point, act(point, M.2), act) <> fail
>          or Size(Action(S4, orbit, act)) * Number(S4, s -> ForAll(orbit, p -> act(p, s) = p)) <> 24;
>    end);
[  ]

# The same actions in a group for which the library finds stabilisers, against GAP's own orbit algorithm.
gap> A8 := MMRS_Alternating(8);; x := A8.1;; a := MonsterAxis(A8.2);; b := a ^ x;; y := x ^ -1;;
gap> Filtered([[a, OnPoints], [[a, x], OnPairs], [Set([x, y]), OnSets], [Set([[a], [b]]), OnSetsSets],
>      [Set([[x, y], [y, x]]), OnSetsTuples], [[Set([x, y]), [x]], OnTuplesSets]], function(case)
>      local point, act, S, image;
>      point := case[1]; act := case[2]; S := Stabilizer(A8, point, act); image := act(point, Random(source, A8));
>      return Index(A8, S) <> Length(Orbit(A8, point, {p, g} -> act(p, g)))
>          or ForAny(GeneratorsOfGroup(S), s -> act(point, s) <> point)
>          or act(point, RepresentativeAction(A8, point, image, act)) <> image
>          or RepresentativeAction(A8, point, act(point, g), act) <> fail;
>    end);
[  ]

# G_x0 on the axes in Q_x0, which stay in the library.
gap> G := MonsterSubgroup("G_x0");; a := MonsterAxis(d);; h := Random(source, G);;
gap> orbit := Orbit(G, a);
<list of 196560 points>
gap> [orbit[1] = a, orbit[Position(orbit, a ^ h)] = a ^ h, a ^ g in orbit, d in orbit, Position(orbit, [a]), IsMutable(orbit)];
[ true, true, false, false, fail, false ]
gap> orbit[196561];
Error, the list has 196560 points, so no position 196561
gap> C := Stabilizer(G, orbit, a);;
gap> [HasMMRS_Chain(C), Index(G, C), ForAll(GeneratorsOfGroup(C), c -> d ^ c = d), C = Centralizer(G, d)];
[ true, 196560, true, true ]
gap> [d ^ RepresentativeAction(G, d, d ^ h) = d ^ h, IsConjugate(G, d, z), Size(ConjugacyClass(G, d))];
[ true, false, 196560 ]

# N_x0 has 1104 of them as an orbit, in 276 sets of four, on which it acts as M24 on the pairs of points.
gap> N := MonsterSubgroup("N_x0");; a := MonsterAxis(M.1);; h := Random(source, N);;
gap> orbit := Orbit(N, a);; map := ActionHomomorphism(N, orbit);; P := Image(map);;
gap> [Length(orbit), Size(Range(map)) = Factorial(1104), Size(P) = Size(Group(GeneratorsOfGroup(P)))];
[ 1104, true, true ]
gap> Image(map, h) = Permutation(h, orbit) and PreImagesRepresentative(map, Image(map, h)) / h in Kernel(map);
true
gap> [ForAll(GeneratorsOfGroup(Kernel(map)), k -> OnTuples(orbit, k) = orbit), Index(N, Kernel(map)) = Size(P)];
[ true, true ]
gap> [PreImagesRepresentative(map, (1,2)), PreImage(map, Stabilizer(P, 1)) = Stabilizer(N, a), PreImage(map, Group((1,2))) = Kernel(map)];
[ fail, true, true ]
gap> Image(map, Stabilizer(N, a)) = Stabilizer(P, 1);
true
gap> four := Set([M.1, M.1 * z, M.1 * z ^ t, M.1 * z * z ^ t], MonsterAxis);;
gap> map := SparseActionHomomorphism(N, [four], OnSets);; points := HomeEnumerator(UnderlyingExternalSet(map));
<list of 276 points>
gap> [Size(Range(map)) = Size(MathieuGroup(24)), Image(map, h) = Permutation(h, points, OnSets)];
[ true, true ]
gap> ActionHomomorphism(N, orbit{[1 .. 5]});
Error, the group does not map the 5 points to themselves: their orbits have 1104
