# Subgroups from generators, which the library handles by a stabiliser chain.

InstallMethod(MMRS_Chain, "for a subgroup of the Monster", [MMRS_IsSubgroup], function(G)
    local handle, size;
    handle := MMRS_NewSubgroup(GeneratorsOfGroup(G), MMRS_Limits);
    size := MMRS_SubgroupOrder(handle);
    SetSize(G, size);
    if size = MMRS_ORDER then
        MMRS_SetIsMonster(G);
    fi;
    return rec(handle := handle, limits := MonsterLimits());
end);

# A handle does not survive in a workspace, but the same input gives it again.
BindGlobal("MMRS_Handle", function(G)
    local chain;
    chain := MMRS_Chain(G);
    if not MMRS_IsLive(chain.handle) then
        chain.handle := MMRS_NewSubgroup(GeneratorsOfGroup(G), chain.limits);
    fi;
    return chain.handle;
end);

BindGlobal("MMRS_HasMemory",
    G -> not IsEmpty(GeneratorsOfGroup(G)) and ForAll(GeneratorsOfGroup(G), IsObjWithMemory));

# What the library has found in G, or fail, with memory if the generators of G have it.
BindGlobal("MMRS_Member", function(G, g)
    if g = fail or not MMRS_HasMemory(G) then
        return g;
    fi;
    return ResultOfStraightLineProgram(MonsterStraightLineProgram(G, g), GeneratorsOfGroup(G));
end);

# A subgroup of a group with permutations needs no chain of its own.
BindGlobal("MMRS_InheritsNice", G -> HasNiceMonomorphism(G) and not HasMMRS_Chain(G));

InstallMethod(Size, "for a subgroup of the Monster", [MMRS_IsSubgroup], MMRS_RANK, function(G)
    if MMRS_InheritsNice(G) then
        TryNextMethod();
    fi;
    return MMRS_SubgroupOrder(MMRS_Handle(G));
end);

InstallMethod(IsWholeFamily, "for a subgroup of the Monster", [MMRS_IsSubgroup], MMRS_RANK,
    G -> not HasNiceMonomorphism(G) and Size(G) = MMRS_ORDER);

InstallMethod(\in, "for a subgroup of the Monster", IsElmsColls,
    [IsMonsterElement, MMRS_IsSubgroup], MMRS_RANK,
function(g, G)
    local image;
    if IsOne(g) or HasGeneratorsOfGroup(G) and g in GeneratorsOfGroup(G) then
        return true;
    elif MMRS_InheritsNice(G) then
        image := ImagesRepresentative(NiceMonomorphism(G), g);
        return image <> fail and image in NiceObject(G);
    fi;
    return MMRS_SubgroupContains(MMRS_Handle(G), g);
end);

InstallMethodWithRandomSource(Random, "for a random source and a subgroup of the Monster",
    [IsRandomSource, MMRS_IsSubgroup], MMRS_RANK,
function(source, G)
    if MMRS_InheritsNice(G) then
        TryNextMethod();
    elif IsWholeFamily(G) then
        return MMRS_RandomElement(source);
    fi;
    return MMRS_Member(G, MMRS_SubgroupRandom(MMRS_Rng(source), MMRS_Handle(G)));
end);

InstallMethod(AsList, "for a subgroup of the Monster, within the limits", [MMRS_IsSubgroup], MMRS_RANK,
function(G)
    MMRS_RequireListable(G);
    if MMRS_HasMemory(G) then
        return MMRS_Orbit("the group", One(G), GeneratorsOfGroup(G), OnRight, ReturnTrue);
    fi;
    return MMRS_SubgroupElements(MMRS_Handle(G), MMRS_Limits);
end);

InstallGlobalFunction(MonsterStraightLineProgram, function(G, g)
    local lines, count;
    MMRS_RequireSubgroup(G);
    lines := MMRS_SubgroupProgram(MMRS_Handle(G), g);
    count := Length(GeneratorsOfGroup(G));
    if lines = fail then
        return fail;
    elif count = 0 then
        ErrorNoReturn("<G> must have a generator");
    elif IsEmpty(lines) then
        lines := [[]];
    fi;
    # GAP has no empty line.
    return StraightLineProgram(List(lines, function(line)
        if IsEmpty(line) then
            return [1, 0];
        fi;
        return line;
    end), count);
end);

# Marks the library's isomorphisms to permutation groups. Both directions give fail outside the groups.
DeclareFilter("MMRS_IsPermutationMap", MMRS_RANK);

BindGlobal("MMRS_PermutationMap", function(G, P, image, preimage)
    local map;
    map := GroupHomomorphismByFunction(G, P, image, preimage);
    SetFilterObj(map, MMRS_IsPermutationMap);
    SetImagesSource(map, P);
    return map;
end);

InstallMethod(NiceMonomorphism, "for a subgroup of the Monster", [MMRS_IsSubgroup], MMRS_RANK,
function(G)
    local limits, images, handle, P, live;
    if HasParent(G) and HasNiceMonomorphism(Parent(G)) then
        return NiceMonomorphism(Parent(G));
    elif IsWholeFamily(G) then
        MMRS_RefusePermutations();
    fi;
    limits := MonsterLimits();
    images := rep -> List(GeneratorsOfGroup(G), g -> MMRS_PermrepImage(rep, g));
    handle := MMRS_NewPermrep(MMRS_Handle(G), limits);
    P := GroupWithGenerators(images(handle), ());
    SetSize(P, Size(G));
    live := function()
        local rebuilt;
        if not MMRS_IsLive(handle) then
            rebuilt := MMRS_NewPermrep(MMRS_Handle(G), limits);
            if images(rebuilt) <> GeneratorsOfGroup(P) then
                ErrorNoReturn("the workspace holds permutations from another release of mmrs");
            fi;
            handle := rebuilt;
        fi;
        return handle;
    end;
    return MMRS_PermutationMap(G, P, g -> MMRS_PermrepImage(live(), g),
        x -> MMRS_Member(G, MMRS_PermrepPreimage(live(), x)));
end);

InstallMethod(RestrictedMapping, "for permutations of a subgroup of the Monster",
    CollFamSourceEqFamElms, [IsGroupHomomorphism and MMRS_IsPermutationMap, MMRS_IsGroup],
function(map, H)
    local P, inside;
    P := ImagesSet(map, H);
    inside := x -> x <> fail and x in P;
    return MMRS_PermutationMap(H, P, g -> First([ImagesRepresentative(map, g)], inside),
        function(x)
            if not inside(x) then
                return fail;
            fi;
            return PreImagesRepresentative(map, x);
        end);
end);

InstallMethod(IsomorphismPermGroup, "for a group in the Monster or the Bimonster",
    [MMRS_IsGroup], MMRS_RANK,
function(G)
    # In later versions of GAP it is an attribute of the group.
    if IsOperation(RestrictedNiceMonomorphism) then
        return RestrictedNiceMonomorphism(G);
    fi;
    return RestrictedNiceMonomorphism(NiceMonomorphism(G), G);
end);
