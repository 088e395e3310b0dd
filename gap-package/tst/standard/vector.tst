gap> M := MonsterGroup();; source := MonsterRandomSource(6, 0);;
gap> g := Random(source, M);; h := Random(source, M);;

# Linear algebra against GAP's lists, and the action against products.
gap> Filtered([3, 15, 127, 255], function(p)
>      local u, v, x, y;
>      u := RandomMonsterVector(source, p); v := RandomMonsterVector(source, p);
>      x := MonsterCoordinates(u); y := MonsterCoordinates(v);
>      return not (MonsterVector(p, x) = u and u <> v and (u < v) = (x < y) and Characteristic(u) = p
>        and u + v = MonsterVector(p, x + y) and u - v = MonsterVector(p, x - y)
>        and -u = MonsterVector(p, -x) and 10^30 * u = MonsterVector(p, (10^30 mod p) * x)
>        and u * (1/2) * 2 = u and 0 * u = Zero(u) and IsZero(MonsterVector(p)) and not IsZero(u)
>        and u[1] = x[1] and u[196884] = x[196884]
>        and u * g * h = u * (g * h) and u ^ g = u * g and u * g <> u and (u * g) * (v * g) = u * v);
>    end);
[  ]
gap> v := RandomMonsterVector(source, 15);;
gap> v mod 5 = MonsterVector(5, MonsterCoordinates(v)) and EvalString(String(v)) = v;
true
gap> MonsterCoordinates(MonsterVector(7, [-2 .. 196881])){[1 .. 4]};
[ 5, 6, 0, 1 ]

# mmgroup's texts.
gap> rows := Filtered(MMRS_Known("vectors.tsv"), row -> row[1] = "text");; Length(rows) > 3;
true
gap> Filtered(rows, row -> MonsterString(MonsterVector(Int(row[2]), row[3])) <> row[4]);
[  ]
gap> Positions(MonsterCoordinates(MonsterVector(7, "X_5_3")), 1) = [MonsterBasisPosition("X", 5, 3)];
true

# Many at once, of mixed moduli and with repeats.
gap> list := Concatenation(List([1 .. 18], i -> RandomMonsterVector(source, 3)), [v, v]);;
gap> list * g = List(list, v -> v * g);
true

# Enough for a circuit, and for a second call of the library.
gap> images := List(list, v -> v * g);; places := List([1 .. 530], i -> i ^ 2 mod 19 + 1);;
gap> list{places} * g = images{places};
true

# Axes.
gap> t := M.1 ^ g;; axis := MonsterAxis(t, 15);;
gap> axis = MonsterAxis(M.1, 15) * g and MonsterAxisInvolution(axis * h) = t ^ h;
true
gap> MonsterAxisProduct(t, axis) = 4 * axis and MonsterAxisProduct(axis * h, v * h) = MonsterAxisProduct(t, v) * h;
true
gap> MonsterAxisProduct(t, MonsterAxis(t ^ h, 15)) = MonsterAxisProduct(t ^ h, axis);
true
gap> ForAll([M.1, t, t ^ h], t -> [MonsterAxisOrbit(t)] = MonsterClassNames(t * MonsterElement("x_1000h")));
true
gap> Length(Orbit(Group(M.1, t), axis)) = Length(Orbit(Group(M.1, t), t));
true

# The library's memory is given back, though GAP's own heap hardly grows. It stays within twice what is
# alive and 32 MiB, while three times that is made.
gap> GASMAN("collect"); bound := 2 * MMRS_BytesHeld() + 2^25 + 2^21;;
gap> Maximum(List([1 .. QuoInt(3 * bound, 196884)], function(i) v := -v; return MMRS_BytesHeld(); end)) < bound;
true

# That holds also after much more has been alive.
gap> list := List([1 .. QuoInt(2 * bound, 196884)], i -> -v);;
gap> for i in [1 .. Length(list)] do Unbind(list[i]); od; GASMAN("collect");
gap> Maximum(List([1 .. QuoInt(3 * bound, 196884)], function(i) v := -v; return MMRS_BytesHeld(); end)) < bound;
true

# Bad arguments.
gap> MonsterVector(4);
Error, the modulus must be odd and between 3 and 255, not 4
gap> MonsterVector(257);
Error, <p> must be an integer from 3 to 255 (not the integer 257)
gap> MonsterVector(3, [1, 2, 3]);
Error, <list> must have 196884 coordinates
gap> MonsterVector(3, Concatenation([1 .. 196883], [1/2]));
Error, coordinate 196884 must be an integer
gap> MonsterVector(3, "A_24_0");
Error, line 1, column 1: the first index of A must be below 24, not 24
gap> v + MonsterVector(3);
Error, expected a vector modulo 15, not modulo 3
gap> v mod 7;
Error, a vector modulo 15 has no reduction modulo 7: no divisor
gap> 1/3 * v;
Error, the scalar 1/3 has no value modulo 15
gap> v[196885];
Error, <i> must be an integer from 1 to 196884 (not the integer 196885)
gap> MonsterBasisPosition("Q", 0, 0);
Error, a tag is one of A, B, C, T, X, Z and Y, not 'Q'
gap> MonsterCoordinates(3);
Error, <v> must be a vector of the Monster (not the integer 3)
gap> MonsterAxis(MonsterElement("x_1000h"), 15);
Error, the involution is of class 2B, not 2A
gap> MonsterAxis(M.2, 15);
Error, the element is no involution: it has order 3
gap> MonsterAxisInvolution(v);
Error, the vector is not the axis of a 2A involution
