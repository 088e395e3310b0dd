gap> M := MonsterGroup();; source := MonsterRandomSource(1, 0);;

# The known answers: word, normal form, key and order.
gap> rows := MMRS_Known("golden.tsv");; Length(rows) > 50;
true
gap> Filtered(rows, function(row)
>      local g;
>      g := MonsterElement(row[1]);
>      return MonsterString(g) <> row[2] or MonsterInteger(g) <> IntHexString(row[3])
>        or MonsterElementFromInteger(IntHexString(row[3])) <> g or Order(g) <> Int(row[4])
>        or EvalString(String(g)) <> g;
>    end);
[  ]
gap> special := List(rows, row -> MonsterElement(row[1]));;
gap> List(Set(special), MonsterInteger) = Set(special, MonsterInteger);
true

# mmgroup's products, inverses and conjugates.
gap> rows := Filtered(MMRS_Known("mmgroup.tsv"), row -> row[1] = "product");; Length(rows) > 10;
true
gap> Filtered(List(rows, row -> List(row{[2 .. 6]}, MonsterElement)),
>      x -> [x[1] * x[2], x[1] ^ -1, x[1] ^ x[2]] <> x{[3 .. 5]});
[  ]

# mmgroup's as_int of l_1*p_1*l_1, of order 6, is ours for another element. That of t_1 is none of ours.
gap> n := 116085217272920055717298176;; Order(MonsterElement(n));
#I  MonsterElement read this integer as a MonsterInteger. If it is from
#I  mmgroup's as_int, the result is WRONG: read str(MM_from_int(n)).
#I  MonsterElementFromInteger reads a MonsterInteger without this warning.
24
gap> MonsterInteger(MonsterElementFromInteger(n)) = n;
true
gap> MonsterElement(781693953);
Error, these 32 bytes are no element of the Monster: the number of the permutation is too large.
If the integer is from mmgroup's as_int, read its word instead: str(MM_from_int(n)) in Python
gap> g := First(special, g -> MonsterInteger(g) >= 2^208);; MonsterElement(MonsterInteger(g)) = g;
true

# Each native operation against products, on more elements than there are cached handles.
gap> list := Concatenation(special, List([1 .. 1200], i -> Random(source, M)));;
gap> Filtered([1 .. 200], function(i)
>      local g, h;
>      g := list[i]; h := list[Length(list) - i];
>      return not (IsOne(g * Inverse(g)) and g / h * h = g and h * g ^ h = g * h
>        and h * g * Comm(g, h) = g * h and g * LeftQuotient(g, h) = h and g ^ 2 = g * g
>        and g ^ 5 = g * g * g * g * g and IsOne(g ^ -3 * g * g * g) and g ^ 1 = g and g ^ 0 = One(g));
>    end);
[  ]
gap> GASMAN("collect");
gap> List(list{[1 .. Length(special)]}, MonsterString) = List(MMRS_Known("golden.tsv"), row -> row[2]);
true

# Exponents of every size.
gap> g := MonsterElementOfOrder(source, M, 71);;
gap> ForAll([2^16, 2^60 - 1, 2^60, -2^60, 2^63, -2^64, 10^1000 + 1, -3^100000],
>      n -> g ^ n = Product([1 .. n mod 71], i -> g, One(g)));
true

# A stored property does not hide an element from the kernel.
gap> IsOne(g); Order(g);
false
71

# Hashing.
gap> table := SparseHashTable(SparseIntKey(M, g));;
gap> for i in [1001 .. 1100] do AddDictionary(table, list[i], i); od;
gap> List([1001 .. 1100], i -> LookupDictionary(table, list[i] * g / g)) = [1001 .. 1100];
true
gap> LookupDictionary(table, g);
fail
gap> Length(Set(list{[201 .. 1200]}, SparseIntKey(M, g)));
1000

# Words as people type them, and as GAP wraps them.
gap> h := MonsterElement("M<x_0bc4h*t_1>");;
gap> ForAll(["x_bc4h * t_4", "M0<x_0xBC4*t_1>", "MM(\"x_3012/t_2\")\r\n", "M<x_0b\\\nc4h>\t*M<t_2>^2",
>      "\357\273\277'x_bc4h\302\240*t_1'", List("x_bc4h*t_1", IdFunc)], text -> MonsterElement(text) = h);
true
gap> text := "";; PrintTo(OutputTextString(text, true), g);
gap> PositionSublist(text, "\\\n") <> fail and MonsterElement(text) = g and EvalString(text) = g;
true

# The audit.
gap> word := Concatenation(MonsterString(g), "*", MonsterString(h));;
gap> [MonsterAudit(word, g * h), MonsterAudit(word, h * g)];
[ true, false ]

# Straight line programs, and elements with memory.
gap> ResultOfStraightLineProgram(StraightLineProgram([[1, 2, 2, -1], [3, 3, 1, 1]], 2), [g, h]) = (g^2 / h)^3 * g;
true
gap> x := GeneratorsWithMemory([g, h]);;
gap> ResultOfStraightLineProgram(SLPOfElm(Comm(x[1], x[2]) / x[1] ^ x[2] * x[2] ^ 7), [g, h])
>      = Comm(g, h) / g ^ h * h ^ 7;
true

# Bad arguments.
gap> MonsterElement("x_1h *\n x_2000h");
Error, line 2, column 4: expected an index of x below 2000h
gap> MonsterElement(ListWithIdenticalEntries(100000, '('));
Error, line 1, column 10001: the word is nested more than 10000 deep
gap> MonsterElement("t_1\000*t_1");
Error, <text> must not contain a NUL character
gap> MonsterElement(1/2);
Error, <x> must be a word in a string, or the integer of an element
gap> MonsterElement(-1);
Error, <n> must be an integer from 0 to 2^256 - 1 (not the integer -1)
gap> MonsterElement(2^256);
Error, <n> must be an integer from 0 to 2^256 - 1 (not a large positive integer)
gap> MonsterElement(2^256 - 1);
Error, these 32 bytes are no element of the Monster: the number of the permutation is too large.
If the integer is from mmgroup's as_int, read its word instead: str(MM_from_int(n)) in Python
gap> MonsterString((1,2));
Error, <g> must be an element of the Monster (not a permutation (small))
gap> MonsterAudit(g, g);
Error, <text> must be a string (not a data object)
