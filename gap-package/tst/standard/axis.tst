gap> M := MonsterGroup();; source := MonsterRandomSource(12, 0);; t := M.1;; axis := MonsterAxis(t);;
gap> list := List([1 .. 400], i -> Random(source, M));; g := list[1];; h := list[2];;

# Images, against conjugation and against the vectors. There are more than the kernel keeps unpacked.
gap> axes := List(list, g -> axis ^ g);;
gap> List(axes, MonsterAxisInvolution) = List(list, g -> t ^ g);
true
gap> [axes[1] ^ h = axis ^ (g * h), MonsterAxis(axes[1], 15) = MonsterAxis(t, 15) * g];
[ true, true ]
gap> List([t ^ g, MonsterAxis(t ^ g, 15), axes[1], MonsterAxisKey(axes[1])], MonsterAxis) = axes{[1, 1, 1, 1]};
true
gap> MonsterAxisOrbit(axes[1]) = MonsterAxisOrbit(t ^ g) and MonsterAxisProduct(axis, MonsterAxis(t, 7)) = 4 * MonsterAxis(t, 7);
true
gap> axis ^ GeneratorsWithMemory([g])[1] = axes[1];
true

# Order, hashing and printing.
gap> List(Set(axes), MonsterAxisKey) = Set(axes, MonsterAxisKey) and Length(Set(axes)) = 400;
true
gap> table := SparseHashTable(SparseIntKey(axes, axis));; Perform([1 .. 400], function(i) AddDictionary(table, axes[i], i); end);
gap> List([axis ^ h, axis], x -> LookupDictionary(table, x));
[ 2, fail ]
gap> [EvalString(String(axes)) = axes, axis = t, axis = MonsterAxis(t, 3)];
[ true, false, false ]
gap> Print(axis, "\n");
MonsterAxis("00000000000000000000000000000200")

# Refusals.
gap> MonsterAxis(MonsterElement("x_1000h"));
Error, the involution is of class 2B, not 2A
gap> MonsterAxis("d_200h");
Error, the key of an axis has 32 hexadecimal digits; for a word use MonsterElement
gap> MonsterAxis("00000000000000000000000000000000");
Error, 00000000000000000000000000000000 is not the key of an axis
gap> MonsterAxisKey(t);
Error, <axis> must be an axis of the Monster (not a data object)

# In the whole Monster an axis is as good as its involution.
gap> [Stabilizer(M, axes[1]) = MonsterSubgroup("2.B") ^ g, axis ^ RepresentativeAction(M, axis, axes[2]) = axes[2]];
[ true, true ]
gap> Stabilizer(M, [axis, MonsterAxis(t * MonsterElement("x_1000h"))], OnTuples) = MonsterSubgroup("H");
true
gap> Orbit(M, axis);
Error, this needs an orbit, and those of the Monster have one point or more than 10^19
