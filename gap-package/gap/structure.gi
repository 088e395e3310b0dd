# The structure of subgroups that are not small, from the library.

# Installs `method(G)`. If it returns a refusal, permutations get their turn where there are any.
BindGlobal("MMRS_InstallForLargeGroup", function(operation, method)
    InstallMethod(operation, "for a large subgroup of the Monster", [MMRS_IsSubgroup], MMRS_RANK - 1,
    function(G)
        local answer;
        if MMRS_IsSmall(G) then
            TryNextMethod();
        fi;
        answer := method(G);
        if MMRS_IsRefusal(answer) and MMRS_CanBeNice(G) then
            NiceMonomorphism(G);
            TryNextMethod();
        fi;
        return MMRS_Granted(answer);
    end);
end);

InstallGlobalFunction(MonsterCompositionFactors, function(G)
    MMRS_RequireSubgroup(G);
    return MMRS_Granted(MMRS_CompositionFactors(MMRS_Handle(G), MMRS_Limits));
end);

MMRS_InstallForLargeGroup(DerivedSubgroup,
    G -> MMRS_GroupOfHandle(G, limits -> MMRS_Derived(MMRS_Handle(G), limits)));
MMRS_InstallForLargeGroup(Centre, G -> MMRS_GroupOfHandle(G, limits -> MMRS_Centre(MMRS_Handle(G), limits)));
MMRS_InstallForLargeGroup(IsPerfectGroup, G -> Size(DerivedSubgroup(G)) = Size(G));
MMRS_InstallForLargeGroup(IsSimpleGroup, G -> Length(MonsterCompositionFactors(G)) = 1);
# No element has an order above 119.
MMRS_InstallForLargeGroup(IsCyclic, ReturnFalse);

MMRS_InstallForLargeGroup(IsSolvableGroup, function(G)
    if HasDerivedSubgroup(G) then
        if IsPerfectGroup(G) then
            return false;
        fi;
        G := DerivedSubgroup(G);
    fi;
    return MMRS_IsSoluble(MMRS_Handle(G), MMRS_Limits);
end);

MMRS_InstallForLargeGroup(DerivedSeriesOfGroup, function(G)
    if IsPerfectGroup(G) then
        return [G];
    fi;
    return Concatenation([G], DerivedSeriesOfGroup(DerivedSubgroup(G)));
end);

MMRS_InstallForLargeGroup(SmallGeneratingSet,
    G -> List(MMRS_Granted(MMRS_SmallGeneratingSet(MMRS_Handle(G), MMRS_Limits)), g -> MMRS_Member(G, g)));

InstallMethod(NormalClosureOp, "in a large subgroup of the Monster", IsIdenticalObj,
    [MMRS_IsSubgroup, MMRS_IsSubgroup], MMRS_RANK,
function(G, H)
    local members;
    if MMRS_IsSmall(G) and IsSubset(G, H) then
        TryNextMethod();
    fi;
    members := GeneratorsOfGroup(H);
    # GAP allows H to lie outside, and the closure under G is then that in the group of both.
    G := ClosureGroup(G, H);
    return MMRS_Granted(MMRS_GroupOfHandle(G, limits -> MMRS_NormalClosure(MMRS_Handle(G), members, limits)));
end);

InstallMethod(CommutatorSubgroup, "for large subgroups of the Monster", IsIdenticalObj,
    [MMRS_IsSubgroup, MMRS_IsSubgroup], MMRS_RANK,
function(G, H)
    if MMRS_IsSmall(G) and MMRS_IsSmall(H) then
        TryNextMethod();
    fi;
    return NormalClosure(ClosureGroup(G, H),
        GroupWithGenerators(ListX(GeneratorsOfGroup(G), GeneratorsOfGroup(H), Comm), One(G)));
end);

# The intersection, or the refusal.
BindGlobal("MMRS_Meet", {G, H} ->
    MMRS_GroupOfHandle(G, limits -> MMRS_Intersection(MMRS_Handle(G), MMRS_Handle(H), limits)));

Perform([[IsCollsElms, IsMonsterElement, g -> [g]], [IsIdenticalObj, MMRS_IsSubgroup, GeneratorsOfGroup]],
function(row)
    InstallMethod(CentralizerOp, "in a proper subgroup of the Monster", row[1],
        [MMRS_IsSubgroup, row[2]], 3 * MMRS_RANK,
    function(G, x)
        local elements, isInside, C;
        elements := row[3](x);
        if IsEmpty(elements) then
            return G;
        elif IsWholeFamily(G) or Size(G) <= MMRS_TINY_ORDER or ForAll(elements, g -> MMRS_NiceCovers(G, g)) then
            TryNextMethod();
        elif IsIdenticalObj(G, x) and not MMRS_IsSmall(G) then
            return Centre(G);
        fi;
        isInside := ForAll(elements, g -> g in G);
        if isInside and MMRS_PrefersNice(G) then
            TryNextMethod();
        fi;
        C := MMRS_Fixing(G, elements, "t");
        if MMRS_IsRefusal(C) and List(elements, Order) = [2] then
            # The involution may have a long orbit under G, and G a short one under its centraliser.
            C := MMRS_Meet(G, Centralizer(MonsterGroup(), elements[1]));
        fi;
        if MMRS_IsRefusal(C) and isInside and MMRS_CanBeNice(G) then
            TryNextMethod();
        fi;
        return MMRS_Granted(C);
    end);
end);

# A group up to this order is listed, to find the sets that its normaliser fixes.
BindGlobal("MMRS_LISTED_ORDER", 1000);

# The elements of each order, with axes for the involutions that have one; the shortest set first.
BindGlobal("MMRS_InvariantSets", function(H)
    local sets, g, kind;
    sets := [];
    for g in Difference(AsList(H), [One(H)]) do
        kind := Order(g);
        if kind = 2 and MonsterClassNames(g) = ["2A"] then
            kind := 1;
            g := MonsterAxis(g);
        fi;
        if not IsBound(sets[kind]) then
            sets[kind] := [];
        fi;
        AddSet(sets[kind], g);
    od;
    sets := Compacted(sets);
    StableSortBy(sets, Length);
    return sets;
end);

# The normaliser fixes the sets of H or of its centre, and is a union of cosets of the intersection.
BindGlobal("MMRS_Normaliser", function(G, H)
    local small, set, N, g;
    small := First([IdFunc, Centre], f -> Size(f(H)) <= MMRS_LISTED_ORDER);
    if small <> fail then
        for set in MMRS_InvariantSets(small(H)) do
            G := MMRS_Fixing(G, set, "s");
            if MMRS_IsRefusal(G) or IsNormal(G, H) then
                return G;
            fi;
        od;
    fi;
    N := Intersection(G, H);
    if IndexNC(G, N) > MMRS_Limits.elements then
        return Concatenation("the normaliser needs a search of ", String(IndexNC(G, N)), " cosets");
    fi;
    for g in RightTransversal(G, N) do
        if ForAll(GeneratorsOfGroup(H), h -> h ^ g in H) then
            N := ClosureGroup(N, g);
        fi;
    od;
    return N;
end);

InstallMethod(NormalizerOp, "in a large proper subgroup of the Monster", IsIdenticalObj,
    [MMRS_IsSubgroup, MMRS_IsSubgroup], 3 * MMRS_RANK,
function(G, H)
    local N;
    if MMRS_ShareNice(G, H) or IsWholeFamily(G) or Size(G) <= MMRS_TINY_ORDER then
        TryNextMethod();
    elif IsNormal(G, H) then
        return G;
    elif IsSubset(G, H) and MMRS_PrefersNice(G) then
        TryNextMethod();
    fi;
    N := MMRS_Normaliser(G, H);
    if MMRS_IsRefusal(N) and IsSubset(G, H) and MMRS_CanBeNice(G) then
        TryNextMethod();
    fi;
    return MMRS_Granted(N);
end);

InstallMethod(Intersection2, "for large subgroups of the Monster", IsIdenticalObj,
    [MMRS_IsSubgroup, MMRS_IsSubgroup], 2 * MMRS_RANK,
function(G, H)
    if MMRS_ShareNice(G, H) or Minimum(Size(G), Size(H)) <= MMRS_TINY_ORDER then
        TryNextMethod();
    elif Size(G) > Size(H) then
        return Intersection2(H, G);
    elif IsSubset(H, G) then
        return G;
    fi;
    return MMRS_Granted(MMRS_Meet(G, H));
end);
