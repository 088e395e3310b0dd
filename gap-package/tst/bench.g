# Prints microseconds of CPU time for each operation, on random elements. Not a test.
LoadPackage("mmrs", false);

# The median of five rounds, which share the `count` calls. They must be long, as GAP's clock is coarse.
Measure := function(name, count, operation)
    local size, tenths;
    size := count / 5;
    tenths := SortedList(List([0 .. 4], function(round)
        local start;
        start := Runtime();
        Perform([round * size + 1 .. (round + 1) * size], operation);
        return QuoInt(10000 * (Runtime() - start), size);
    end))[3];
    Print(String(QuoInt(tenths, 10), 6), ".", tenths mod 10, " us  ", name, "\n");
end;

M := MonsterGroup();
source := MonsterRandomSource(1, 0);
# Far more elements than the package keeps handles for, and the later ones displace these.
cold := List([1 .. 40000], i -> Random(source, M));
Measure("product in GAP, operands in no cache", 20000, i -> cold[i] * cold[i + 1]);
recent := [];
Measure("product in GAP, recent operands", 20000, function(i)
    if i mod 400 = 1 then
        recent := List([1 .. 20], k -> Random(source, M));
    fi;
    return recent[i mod 20 + 1] * recent[QuoInt(i, 20) mod 20 + 1];
end);
Measure("inverse", 4000, i -> cold[i] ^ -1);
Measure("conjugate", 2000, i -> cold[4000 + i] ^ cold[8000 + i]);
Measure("order", 1000, i -> Order(cold[12000 + i]));
Measure("random element", 10000, i -> Random(M));
vectors := List([1 .. 512], i -> RandomMonsterVector(source, 3));
Measure("v * g modulo 3", 2000, i -> vectors[1] * cold[i]);
Measure("512 vectors * g modulo 3", 20, i -> vectors * cold[i]);
