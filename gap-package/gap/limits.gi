# The user's limits, and the refusal of whatever would pass them.

BindGlobal("MMRS_Limits", MMRS_DefaultLimits());

InstallGlobalFunction(MonsterLimits, {} -> ShallowCopy(MMRS_Limits));

InstallGlobalFunction(SetMonsterLimits, function(limits)
    local least, name;
    least := rec(elements := 1, bytes := 1, threads := 0);
    if not IsRecord(limits) or not IsSubset(RecNames(least), RecNames(limits)) then
        ErrorNoReturn("<limits> must be a record with components among elements, bytes and threads");
    fi;
    for name in RecNames(limits) do
        if not (IsInt(limits.(name)) and least.(name) <= limits.(name) and limits.(name) < 2^60) then
            ErrorNoReturn("the limit on ", name, " must be an integer from ", least.(name),
                " to 2^60 - 1");
        fi;
    od;
    for name in RecNames(limits) do
        MMRS_Limits.(name) := limits.(name);
    od;
end);

BindGlobal("MMRS_RequireListable", function(G)
    if Size(G) > MMRS_Limits.elements then
        MMRS_RefusePast("the group", MMRS_Limits.elements);
    fi;
end);

BindGlobal("MMRS_LONG_ORBIT", 256);

# The orbit of `point`, or a refusal once it passes the limits. If it turns out long, `review()` gets
# one chance to refuse it sooner, or to end the search with fail by returning false.
BindGlobal("MMRS_Orbit", function(what, point, actors, act, review)
    local limit, orbit, seen, x, g, image;
    limit := MMRS_Limits.elements;
    if IsMonsterVector(point) then
        limit := Minimum(limit, QuoInt(MMRS_Limits.bytes, 196884));
    fi;
    orbit := [Immutable(point)];
    seen := NewDictionary(orbit[1], false);
    AddDictionary(seen, orbit[1]);
    for x in orbit do
        for g in actors do
            image := Immutable(act(x, g));
            if not KnowsDictionary(seen, image) then
                if Length(orbit) >= limit then
                    MMRS_RefusePast(what, limit);
                elif Length(orbit) = MMRS_LONG_ORBIT and not review() then
                    return fail;
                fi;
                Add(orbit, image);
                AddDictionary(seen, image);
            fi;
        od;
    od;
    return orbit;
end);

BindGlobal("MMRS_IsKnownMonster", G -> MMRS_IsSubgroup(G) and HasIsWholeFamily(G) and IsWholeFamily(G));

# Whether G is the Monster. This is quick for every group, as it builds no chain.
BindGlobal("MMRS_IsMonster", G -> MMRS_IsSubgroup(G) and not HasNiceMonomorphism(G)
    and (HasSize(G) or MMRS_ProvesMonster(GeneratorsOfGroup(G))) and IsWholeFamily(G));

BindGlobal("MMRS_GroupOrbit", function(G, point, actors, act)
    if MMRS_IsKnownMonster(G) and ForAny(actors, g -> act(point, g) <> point) then
        MMRS_RefuseMonsterOrbit();
    fi;
    return MMRS_Orbit("the orbit", point, actors, act, function()
        if MMRS_IsMonster(G) then
            MMRS_RefuseMonsterOrbit();
        fi;
        return true;
    end);
end);

# No orbit of such a group can pass the limit on elements.
BindGlobal("MMRS_IsKnownSmall", G -> HasSize(G) and Size(G) <= MMRS_Limits.elements);

InstallOtherMethod(OrbitOp, "for a group in the Monster or the Bimonster, within the limits",
    [MMRS_IsGroup, IsObject, IsList, IsList, IsFunction],
    {G, point, generators, actors, act} -> MakeImmutable(MMRS_GroupOrbit(G, point, actors, act)));

# GAP's own algorithms for these run once the orbit is known to fit.
Perform([OrbitStabilizerOp, StabilizerOp], function(operation)
    InstallOtherMethod(operation, "for a group in the Monster or the Bimonster, within the limits",
        [MMRS_IsGroup, IsObject, IsList, IsList, IsFunction], MMRS_RANK,
    function(G, point, generators, actors, act)
        if not MMRS_IsKnownSmall(G) or IsMonsterVector(point) then
            if Length(MMRS_GroupOrbit(G, point, actors, act)) = 1 then
                if IsIdenticalObj(operation, StabilizerOp) then
                    return G;
                fi;
                return Immutable(rec(orbit := [point], stabilizer := G));
            fi;
        fi;
        TryNextMethod();
    end);
end);

# It ranks between the method that conjugates in the nice object and the orbit algorithm.
InstallOtherMethod(RepresentativeActionOp,
    "for a group in the Monster or the Bimonster, within the limits",
    [MMRS_IsGroup, IsObject, IsObject, IsFunction],
    {} -> RankFilter(IsGroup) - RankFilter(MMRS_IsGroup) + 1,
function(G, x, y, act)
    if not MMRS_IsKnownSmall(G) or IsMonsterVector(x) then
        if not y in MMRS_GroupOrbit(G, x, GeneratorsOfGroup(G), act) then
            return fail;
        fi;
    fi;
    TryNextMethod();
end);

Perform([Enumerator, Iterator], function(operation)
    InstallMethod(operation, "for a group in the Monster or the Bimonster, within the limits",
        [MMRS_IsGroup], MMRS_RANK, G -> operation(AsList(G)));
end);

Perform([AsSSortedList, AsSSortedListNonstored, EnumeratorSorted], function(operation)
    InstallMethod(operation, "for a group in the Monster or the Bimonster, within the limits",
        [MMRS_IsGroup], MMRS_RANK, G -> Set(AsList(G)));
end);

InstallMethod(Factorization, "for a group in the Monster or the Bimonster, within the limits",
    IsCollsElms, [MMRS_IsGroup, IsMultiplicativeElementWithInverse], MMRS_RANK,
function(G, g)
    MMRS_RequireListable(G);
    TryNextMethod();
end);
