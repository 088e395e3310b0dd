gap> M := MonsterGroup();; source := MonsterRandomSource(16, 0);; table := CharacterTable(M);;
gap> names := ClassNames(table, "ATLAS");; at := name -> Position(names, name);;
gap> member := name -> MonsterClassRepresentative(name) ^ Random(source, M);;

# The classes are CTblLib's, in its order.
gap> classes := ConjugacyClasses(M);;
gap> List(classes, Representative) = List(names, MonsterClassRepresentative);
true
gap> [List(classes, Size) = SizesConjugacyClasses(table), List(classes, c -> Order(Representative(c))) = OrdersClassRepresentatives(table)];
[ true, true ]
gap> [IsIdenticalObj(table, CharacterTable("M")), UnderlyingGroup(table), IsIdenticalObj(ConjugacyClasses(table), classes)];
[ true, MonsterGroup(), true ]
gap> Print(table, "\n");
CharacterTable( "M" )
gap> [names[PowerMap(table, 37)[at("71A")]], names[PowerMap(table, 113)[at("71A")]], names[PowerMap(table, -1)[at("46A")]]];
[ "71A", "71B", "46B" ]
gap> g := member("46B");; class := ConjugacyClass(M, g);;
gap> [names[PositionProperty(classes, c -> g in c)], names[Position(classes, class)], Size(M) / Size(class), Size(Centralizer(class))];
[ "46B", "46B", 184, 184 ]
gap> [Random(source, classes[3]) in classes[3], M.1 in classes[3], g ^ -1 in class, classes[2] < class, class = g ^ M];
[ true, false, false, true, true ]
gap> [AsList(classes[1]), Set(Reversed(classes)) = classes, NrConjugacyClasses(Group(g, M.2))];
[ [ M<1> ], true, 194 ]
gap> for x in classes[2] do od;
Error, this needs an orbit, and those of the Monster have one point or more than 10^19

# Characters. A budget of one step shows that no search is made within a pair, unless the value needs it.
gap> chi := Irr(M)[2];; psi := First(Irr(M), psi -> psi[at("46A")] <> psi[at("46B")]);;
gap> [M.1 ^ chi, g ^ psi = psi[at("46B")], (g ^ -1) ^ psi = psi[at("46A")]];
[ 4371, true, true ]
gap> x := member("71A");; H := Group(x);;
gap> CallFuncList({} -> [x ^ chi, Size(M) / Size(x ^ M), Set(RestrictedClassFunction(chi, H))], [] : budget := 1);
[ 0, 71, [ 0, 196883 ] ]
gap> FusionConjugacyClasses(H, M : budget := 1);
Error, undecided: the budget of 1 steps is spent; a conjugator for an element \
of order 71 takes up to about 6e6 steps on average; see the option budget
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;

# A fusion. The classes of order 23 follow from those of order 46.
gap> H := Group(g);; fusion := FusionConjugacyClasses(H, M : budget := 10^6);;
gap> Collected(names{fusion});
[ [ "1A", 1 ], [ "23A", 11 ], [ "23B", 11 ], [ "2B", 1 ], [ "46A", 11 ], [ "46B", 11 ] ]
gap> names[fusion[PositionProperty(ConjugacyClasses(H), c -> g in c)]];
"46B"
gap> ForAll(Irr(H), lambda -> IsPosInt(ScalarProduct(lambda, RestrictedClassFunction(psi, H))));
true
gap> [FusionConjugacyClasses(M, M) = [1 .. 194], FusionConjugacyClasses(CharacterTable(CyclicGroup(17)), table){[1, 2]} = [1, at("17A")]];
[ true, true ]

# The stored groups know their orders, and compute nothing before it is needed.
gap> maximals := MaximalSubgroupClassReps(M);;
gap> List(maximals, Size) = Filtered(List(MMRS_Known("maximal-subgroups.txt"), row -> Int(SplitString(row[1], " ")[2])), n -> n <> Size(PSL(2, 59)));
true
gap> List(MonsterMaximalSubgroupNames(), MonsterMaximalSubgroup) = maximals and not HasMMRS_Chain(maximals[13]);
true
gap> G := MonsterMaximalSubgroup("Th x S3");
MonsterMaximalSubgroup("S3xTh")
gap> [IsIdenticalObj(G, MonsterMaximalSubgroup(9)), Random(source, G) in G, M.1 in G, MonsterCompositionFactors(G)];
[ true, true, false, [ "Th", "C3", "C2" ] ]
gap> Product(Primes{[1 .. 25]}, p -> Size(SylowSubgroup(M, p))) = Size(M);
true
gap> P := SylowSubgroup(M, 13);
SylowSubgroup(MonsterGroup(), 13)
gap> [Size(Centre(P)), Exponent(P), Size(Group(GeneratorsOfGroup(P)))];
[ 13, 13, 2197 ]
gap> MonsterMaximalSubgroup(47);
Error, <which> must be a name, or a position from 1 to 46
gap> MonsterMaximalSubgroup("Co1");
Error, the Monster has no maximal subgroup "Co1": did you mean 2^(1+24).Co1?

# Naming.
gap> H := G ^ Random(source, M);; found := MonsterIdentifyMaximalSubgroup(H);;
gap> [found.name, found.position, H ^ found.conjugator = G];
[ "S3xTh", 9, true ]
gap> List([P, M, [], [M.1]], MonsterIdentifyMaximalSubgroup);
[ fail, fail, fail, fail ]
gap> MonsterIdentifyMaximalSubgroup(H : budget := 10);
Error, undecided: the budget of 10 steps is spent, with no conjugator to the m\
aximal subgroup of this order and no proof that there is none; see the option \
budget
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;
gap> MonsterIdentifyMaximalSubgroup(SymmetricGroup(3));
Error, <H> must be a subgroup of the Monster, or a list of its generators
