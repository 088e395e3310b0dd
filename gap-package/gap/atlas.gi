# The stored maximal subgroups and Sylow subgroups.

# A group from its generators and order. `make(limits)` gives its handle, when that is first needed.
BindGlobal("MMRS_StoredGroup", function(entry, make, name)
    local G;
    G := GroupWithGenerators(entry[1]);
    SetSize(G, entry[2]);
    SetMMRS_MakeHandle(G, make);
    SetParent(G, MonsterGroup());
    SetName(G, name);
    return G;
end);

InstallMethod(MMRS_Chain, "for a stored subgroup of the Monster", [MMRS_IsSubgroup and HasMMRS_MakeHandle],
    G -> MMRS_Granted(MMRS_Keep(MMRS_MakeHandle(G))));

InstallGlobalFunction(MonsterMaximalSubgroupNames, {} -> MMRS_MaximalNames());

BindGlobal("MMRS_MaximalSubgroups", []);

InstallGlobalFunction(MonsterMaximalSubgroup, function(which)
    local names;
    names := MMRS_MaximalNames();
    if IsString(which) then
        which := MMRS_MaximalPosition(which);
    elif not which in [1 .. Length(names)] then
        ErrorNoReturn("<which> must be a name, or a position from 1 to ", Length(names));
    fi;
    if not IsBound(MMRS_MaximalSubgroups[which]) then
        MMRS_MaximalSubgroups[which] := MMRS_StoredGroup(MMRS_MaximalEntry(which),
            limits -> MMRS_NewMaximalSubgroup(which, limits),
            Concatenation("MonsterMaximalSubgroup(\"", names[which], "\")"));
    fi;
    return MMRS_MaximalSubgroups[which];
end);

InstallMethod(SylowSubgroupOp, "for the whole Monster", [MMRS_IsSubgroup, IsPosInt], 10 * MMRS_RANK,
function(G, p)
    local P;
    if not MMRS_IsMonster(G) then
        TryNextMethod();
    elif Size(G) mod p <> 0 then
        return TrivialSubgroup(G);
    fi;
    P := MMRS_StoredGroup(MMRS_SylowEntry(p), limits -> MMRS_NewSylowSubgroup(p, limits),
        Concatenation("SylowSubgroup(MonsterGroup(), ", String(p), ")"));
    SetIsPGroup(P, true);
    SetPrimePGroup(P, p);
    return P;
end);

InstallGlobalFunction(MonsterIdentifyMaximalSubgroup, function(H)
    local found;
    if IsList(H) and IsDenseList(H) and ForAll(H, IsMonsterElement) then
        H := GroupWithGenerators(H, One(MonsterGroup()));
    elif not MMRS_IsSubgroup(H) then
        ErrorNoReturn("<H> must be a subgroup of the Monster, or a list of its generators");
    fi;
    found := MMRS_IdentifyMaximal(MMRS_Handle(H), MMRS_SearchOptions());
    if found = fail then
        return fail;
    fi;
    return rec(name := MMRS_MaximalNames()[found[1]], position := found[1], conjugator := found[2]);
end);
