# Subgroups from generators, which the library handles by a stabiliser chain.

BindGlobal("MMRS_SetSizeOfHandle", function(G, handle)
    SetSize(G, MMRS_SubgroupOrder(handle));
    if Size(G) = MMRS_ORDER then
        MMRS_SetIsMonster(G);
    fi;
end);

InstallMethod(MMRS_Chain, "for a subgroup of the Monster", [MMRS_IsSubgroup], function(G)
    local generators, chain;
    generators := GeneratorsOfGroup(G);
    chain := MMRS_Granted(MMRS_Keep(limits -> MMRS_NewSubgroup(generators, limits)));
    MMRS_SetSizeOfHandle(G, chain.handle);
    return chain;
end);

BindGlobal("MMRS_Handle", G -> MMRS_Live(MMRS_Chain(G)));

BindGlobal("MMRS_HasMemory",
    G -> not IsEmpty(GeneratorsOfGroup(G)) and ForAll(GeneratorsOfGroup(G), IsObjWithMemory));

# What the library has found in G, or fail, with memory if the generators of G have it.
BindGlobal("MMRS_Member", function(G, g)
    if g = fail or not MMRS_HasMemory(G) then
        return g;
    fi;
    return ResultOfStraightLineProgram(MonsterStraightLineProgram(G, g), GeneratorsOfGroup(G));
end);

# The subgroup of G whose handle `make(limits)` returns, or the refusal. It needs no second proof.
BindGlobal("MMRS_GroupOfHandle", function(G, make)
    local chain, H;
    chain := MMRS_Keep(make);
    if MMRS_IsRefusal(chain) then
        return chain;
    elif MMRS_SubgroupOrder(chain.handle) = Size(G) then
        return G;
    fi;
    H := GroupWithGenerators(List(MMRS_SubgroupGenerators(chain.handle), g -> MMRS_Member(G, g)), One(G));
    SetMMRS_Chain(H, chain);
    MMRS_SetSizeOfHandle(H, chain.handle);
    SetParent(H, G);
    return H;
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
    return MMRS_Granted(MMRS_SubgroupElements(MMRS_Handle(G), MMRS_Limits));
end);

InstallGlobalFunction(MonsterStraightLineProgram, function(G, g)
    local lines, count;
    MMRS_RequireSubgroup(G);
    if IsList(g) and not IsString(g) then
        lines := List(g, x -> MonsterStraightLineProgram(G, x));
        if fail in lines then
            return fail;
        fi;
        return IntegratedStraightLineProgram(lines);
    fi;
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

# GAP prints a subgroup from permutations as Group( ... ) until it has asked for the generators.
Perform([PrintObj, String], function(operation)
    InstallMethod(operation, "for a subgroup of the Monster with permutations",
        [MMRS_IsSubgroup and HasNiceObject], MMRS_RANK,
    function(G)
        if HasGeneratorsOfGroup(G) then
            TryNextMethod();
        fi;
        GeneratorsOfGroup(G);
        if IsIdenticalObj(operation, String) then
            return String(G);
        fi;
        PrintObj(G);
    end);
end);
