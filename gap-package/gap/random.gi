# Reproducible streams, and random searches.

# The uniform elements of the Monster come from the library's stream, and `drawn` counts them. All else
# comes from a Mersenne twister, so that they stay the elements that C draws.
InstallGlobalFunction(MonsterRandomSource, function(seed, stream)
    return RandomSource(MMRS_IsStream, [seed, stream]);
end);

InstallMethod(Init, "for a stream of the Monster", [MMRS_IsStream, IsObject], function(source, state)
    if IsInt(state) then
        state := [state, 0];
    fi;
    if not (IsDenseList(state) and Length(state) in [2, 4]
            and ForAll(state{[1, 2]}, n -> IsInt(n) and 0 <= n and n < 2^64)) then
        ErrorNoReturn("<seed> and <stream> must be integers from 0 to 2^64 - 1");
    elif Length(state) = 2 then
        state := [state[1], state[2], 0, JoinStringsWithSeparator(List(state, String), "/")];
    fi;
    source!.twister := RandomSource(IsMersenneTwister, state[4]);
    source!.seed := state[1];
    source!.stream := state[2];
    source!.drawn := state[3];
    source!.handle := fail;
    return source;
end);

InstallMethod(State, "for a stream of the Monster", [MMRS_IsStream],
    source -> [source!.seed, source!.stream, source!.drawn, State(source!.twister)]);

InstallMethod(Reset, "for a stream of the Monster", [MMRS_IsStream, IsObject], function(source, state)
    local old;
    old := State(source);
    Init(source, state);
    return old;
end);

InstallMethod(Reset, "for a stream of the Monster", [MMRS_IsStream],
    source -> Reset(source, [source!.seed, source!.stream]));

InstallMethod(Random, "for a stream of the Monster and two integers", [MMRS_IsStream, IsInt, IsInt],
    {source, low, high} -> Random(source!.twister, low, high));

InstallMethod(PrintObj, "for a stream of the Monster", [MMRS_IsStream], function(source)
    Print("<stream ", source!.stream, " of seed ", source!.seed, ">");
end);

BindGlobal("MMRS_RandomElement", function(source)
    local handle, g, i;
    if not MMRS_IsStream(source) then
        return MMRS_Random(MMRS_Rng(source));
    elif not MMRS_IsLive(source!.handle) then
        handle := MMRS_NewRng(source!.seed, source!.stream);
        for i in [1 .. source!.drawn] do
            MMRS_Random(handle);
        od;
        source!.handle := handle;
    fi;
    g := MMRS_Random(source!.handle);
    source!.drawn := source!.drawn + 1;
    return g;
end);

BindGlobal("MMRS_RequireSubgroup", function(G)
    if not MMRS_IsSubgroup(G) then
        ErrorNoReturn("<G> must be a subgroup of the Monster");
    fi;
end);

InstallGlobalFunction(MonsterPseudoRandomElements, function(arguments...)
    local rng, state;
    arguments := MMRS_WithSource(arguments, 2, "MonsterPseudoRandomElements([<source>, ]<G>, <count>)");
    MMRS_RequireSubgroup(arguments[2]);
    if not (IsSmallIntRep(arguments[3]) and arguments[3] >= 0) then
        ErrorNoReturn("<count> must be a small non-negative integer");
    fi;
    rng := MMRS_Rng(arguments[1]);
    state := MMRS_NewReplacement(rng, GeneratorsOfGroup(arguments[2]));
    return List([1 .. arguments[3]], i -> MMRS_ReplacementRandom(rng, state));
end);

BindGlobal("MMRS_TRIES", 1000);

InstallGlobalFunction(MonsterElementOfOrder, function(arguments...)
    local G, n, rng, state, g, i;
    arguments := MMRS_WithSource(arguments, 2, "MonsterElementOfOrder([<source>, ]<G>, <n>)");
    G := arguments[2];
    n := arguments[3];
    MMRS_RequireSubgroup(G);
    rng := MMRS_Rng(arguments[1]);
    if MMRS_IsKnownMonster(G) then
        return MMRS_RandomOfOrder(rng, n);
    fi;
    state := MMRS_NewReplacement(rng, GeneratorsOfGroup(G));
    for i in [1 .. MMRS_TRIES] do
        g := MMRS_ReplacementTryOrder(rng, state, n);
        if g <> fail then
            return g;
        fi;
    od;
    return fail;
end);

InstallGlobalFunction(MonsterBrayElement, {t, g} -> MMRS_Bray(t, g));
