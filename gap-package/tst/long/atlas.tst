# The stored maximal subgroups against the tables and fusions of CTblLib.
gap> M := MonsterGroup();; source := MonsterRandomSource(17, 0);; monster := CharacterTable(M);;
gap> names := ClassNames(monster, "ATLAS");;
gap> sizes := List(MaximalSubgroupClassReps(M), Size);;
gap> tables := Filtered(List(NamesOfFusionSources(monster), CharacterTable), t -> Size(t) in sizes);;
gap> Length(tables) >= 29;
true
gap> groupOf := t -> MonsterMaximalSubgroup(Position(sizes, Size(t)));;
gap> Filtered(tables, t -> not IsIdenticalObj(MonsterMaximalSubgroup(Identifier(t)), groupOf(t)));
[  ]

# Random members meet no other classes than the table has, and all that make up a tenth of the group.
# An element counts by its name if it has a power in 2B, and else by its order, as naming would be slow.
gap> kindOfClass := function(i)
>      local n;
>      n := OrdersClassRepresentatives(monster)[i];
>      if IsEvenInt(n) and names[PowerMap(monster, n / 2, i)] = "2B" then
>        return names[Minimum(i, InverseClasses(monster)[i])];
>      fi;
>      return n;
>    end;;
gap> kindOfElement := function(g)
>      if IsEvenInt(Order(g)) and MonsterClassNames(g ^ (Order(g) / 2)) = ["2B"] then
>        return MonsterClassNames(g)[1];
>      fi;
>      return Order(g);
>    end;;
gap> Filtered(tables, function(t)
>      local kinds, met, share;
>      kinds := List(GetFusionMap(t, monster), kindOfClass);
>      met := Set([1 .. 150], i -> kindOfElement(Random(source, groupOf(t))));
>      share := kind -> Sum(SizesConjugacyClasses(t){Positions(kinds, kind)}) / Size(t);
>      return not (IsSubset(kinds, met) and IsSubset(met, Filtered(kinds, kind -> share(kind) >= 1 / 10)));
>    end);
[  ]

# Whole fusions, from the groups.
gap> fused := {t, fusion} -> Collected(TransposedMat([names{fusion}, SizesConjugacyClasses(t)]));;
gap> Filtered(["41:40", "L2(41)", "(13:6xL3(3)).2"], function(name)
>      local own, library;
>      own := CharacterTable(MonsterMaximalSubgroup(name)); library := CharacterTable(name);
>      return fused(own, FusionConjugacyClasses(own, monster)) <> fused(library, GetFusionMap(library, monster));
>    end);
[  ]

# Every character of the Monster restricts to a character, also those that tell 40C from 40D.
gap> H := MonsterMaximalSubgroup("41:40");;
gap> ForAll(Flat(MatScalarProducts(Irr(H), RestrictedClassFunctions(Irr(M), H))), n -> IsInt(n) and n >= 0);
true
