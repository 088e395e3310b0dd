# What needs only generators and membership. GAP would ask for nice monomorphisms, which large groups
# do not have; its methods are left the groups that share one already.

# GAP finds the generators of a subgroup from permutations only when asked, and G.1 does not ask.
InstallMethod(\., "for a group in the Monster or the Bimonster", [MMRS_IsGroup, IsPosInt],
function(G, name)
    if HasGeneratorsOfGroup(G) then
        TryNextMethod();
    fi;
    GeneratorsOfGroup(G);
    return \.(G, name);
end);

BindGlobal("MMRS_ShareNice", {G, H} -> HasNiceMonomorphism(G) and HasNiceMonomorphism(H)
    and IsIdenticalObj(NiceMonomorphism(G), NiceMonomorphism(H)));

BindGlobal("MMRS_InstallForTwoGroups", function(operation, method)
    InstallMethod(operation, "for two groups in the Monster or the Bimonster", IsIdenticalObj,
        [MMRS_IsGroup, MMRS_IsGroup], MMRS_RANK,
    function(G, H)
        if MMRS_ShareNice(G, H) then
            TryNextMethod();
        fi;
        return method(G, H);
    end);
end);

# A group with an oracle; see MMRS_Oracle.
BindGlobal("MMRS_OracleGroup", function(generators, size, oracle)
    local G;
    G := GroupWithGenerators(generators);
    SetSize(G, size);
    SetMMRS_Oracle(G, oracle);
    return G;
end);

InstallMethod(\in, "for a group with an oracle", IsElmsColls,
    [IsMultiplicativeElementWithInverse, MMRS_IsGroup and HasMMRS_Oracle], 2 * MMRS_RANK,
    {g, G} -> MMRS_Oracle(G).contains(g));

InstallMethodWithRandomSource(Random, "for a random source and a group with an oracle",
    [IsRandomSource, MMRS_IsGroup and HasMMRS_Oracle], 2 * MMRS_RANK,
    {source, G} -> MMRS_Oracle(G).random(source));

BindGlobal("MMRS_IsHuge", G -> HasMMRS_Oracle(G) and MMRS_Oracle(G).huge);

InstallMethod(NiceMonomorphism, "for a group with an oracle",
    [MMRS_IsGroup and HasMMRS_Oracle], 2 * MMRS_RANK,
function(G)
    if MMRS_IsHuge(G) then
        MMRS_RefusePermutations();
    fi;
    TryNextMethod();
end);

BindGlobal("MMRS_Contains", {G, H} -> ForAll(GeneratorsOfGroup(H), h -> h in G));

MMRS_InstallForTwoGroups(IsSubset, MMRS_Contains);

MMRS_InstallForTwoGroups(\=, function(G, H)
    # The test that costs least goes first, and may spare the other.
    if HasSize(G) and HasSize(H) then
        return Size(G) = Size(H) and MMRS_Contains(G, H);
    elif HasSize(H) then
        return H = G;
    fi;
    return MMRS_Contains(G, H) and MMRS_Contains(H, G);
end);

MMRS_InstallForTwoGroups(IndexNC, {G, H} -> Size(G) / Size(H));

MMRS_InstallForTwoGroups(IndexOp, function(G, H)
    if not IsSubset(G, H) then
        ErrorNoReturn("<H> must be contained in <G>");
    fi;
    return IndexNC(G, H);
end);

MMRS_InstallForTwoGroups(IsNormalOp,
    {G, H} -> ForAll(GeneratorsOfGroup(G), g -> ForAll(GeneratorsOfGroup(H), h -> h ^ g in H)));

MMRS_InstallForTwoGroups(ClosureGroup, {G, H} -> Iterated(
    Concatenation([G], GeneratorsOfGroup(H)), ClosureGroup));

# The subgroup of the elements that pass a test, which may be asked of each.
BindGlobal("MMRS_SubgroupWith", function(G, test)
    local nice;
    MMRS_RequireListable(G);
    nice := NiceMonomorphism(G);
    return GroupByNiceMonomorphism(nice,
        SubgroupProperty(NiceObject(G), x -> test(PreImagesRepresentative(nice, x))));
end);

MMRS_InstallForTwoGroups(Intersection2, function(G, H)
    if Size(G) > Size(H) then
        return Intersection2(H, G);
    elif IsSubset(H, G) then
        return G;
    fi;
    return MMRS_SubgroupWith(G, g -> g in H);
end);

MMRS_InstallForTwoGroups(NormalizerOp, function(G, H)
    if MMRS_IsHuge(G) then
        if IsNormal(G, H) then
            return G;
        fi;
        # GAP would list the conjugates of H.
        MMRS_RefusePermutations();
    elif Size(G) > MMRS_Limits.elements or IsSubset(G, H) then
        TryNextMethod();
    fi;
    return MMRS_SubgroupWith(G, g -> ForAll(GeneratorsOfGroup(H), h -> h ^ g in H));
end);

BindGlobal("MMRS_NiceCovers", {G, g} -> HasNiceMonomorphism(G) and g in Source(NiceMonomorphism(G)));

InstallMethod(ClosureGroup, "for a group in the Monster or the Bimonster", IsCollsElms,
    [MMRS_IsGroup, IsMultiplicativeElementWithInverse], MMRS_RANK,
function(G, g)
    if MMRS_NiceCovers(G, g) then
        TryNextMethod();
    elif IsOne(g) or g in GeneratorsOfGroup(G)
            or (HasMMRS_Oracle(G) or HasMMRS_Chain(G)) and g in G then
        return G;
    fi;
    return GroupWithGenerators(Concatenation(GeneratorsOfGroup(G), [g]));
end);

InstallMethod(ConjugateGroup, "for a group in the Monster or the Bimonster", IsCollsElms,
    [MMRS_IsGroup, IsMultiplicativeElementWithInverse], MMRS_RANK,
function(G, g)
    local H, oracle, inverse;
    if HasParent(G) and MMRS_NiceCovers(G, g) then
        TryNextMethod();
    elif HasMMRS_Oracle(G) and g in G then
        return G;
    fi;
    H := GroupWithGenerators(OnTuples(GeneratorsOfGroup(G), g), One(G));
    UseIsomorphismRelation(G, H);
    if HasMMRS_Oracle(G) then
        oracle := MMRS_Oracle(G);
        inverse := g ^ -1;
        SetMMRS_Oracle(H, rec(contains := x -> oracle.contains(x ^ inverse),
            random := source -> oracle.random(source) ^ g, huge := oracle.huge));
    fi;
    return H;
end);
