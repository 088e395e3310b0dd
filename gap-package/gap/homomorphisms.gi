# Homomorphisms that are given by the images of generators.

# Marks a map that is evaluated by straight line programs in the generators of its PreImagesRange.
DeclareFilter("MMRS_IsProgramMap", MMRS_RANK);
DeclareSynonym("MMRS_IsByPrograms", IsGroupGeneralMappingByImages and MMRS_IsProgramMap);

BindGlobal("MMRS_ProgramMap", function(G, H, generators, images)
    local K, map;
    K := G;
    if generators <> GeneratorsOfGroup(G) then
        K := GroupWithGenerators(generators, One(G));
    fi;
    MMRS_Chain(K);
    map := DoGGMBINC(G, H, generators, images);
    map!.domain := K;
    SetFilterObj(map, MMRS_IsProgramMap);
    SetPreImagesRange(map, K);
    SetIsTotal(map, Size(K) = Size(G));
    return map;
end);

# GAP's method sets the global RUN_IN_GGMBI while it works, and an error would leave that set. So all
# that can be refused or interrupted is done before.
InstallMethod(GroupGeneralMappingByImagesNC, "from a group in the Monster or the Bimonster",
    [MMRS_IsGroup, IsGroup, IsList, IsList], MMRS_RANK,
function(G, H, generators, images)
    if Length(generators) <> Length(images) then
        ErrorNoReturn("<gens> and <imgs> must be lists of the same length");
    elif not ForAll(generators, g -> g in G)
            or not ForAll(images, h -> IsCollsElms(FamilyObj(H), FamilyObj(h))) then
        ErrorNoReturn("<gens> must lie in the source, and <imgs> in the range");
    elif MMRS_IsSubgroup(G) and not MMRS_PrefersNice(G) then
        return MMRS_ProgramMap(G, H, generators, images);
    elif not RUN_IN_GGMBI then
        NiceObject(G);
    fi;
    TryNextMethod();
end);

InstallMethod(ImagesRepresentative, "by a program in a subgroup of the Monster", FamSourceEqFamElm,
    [MMRS_IsByPrograms, IsMonsterElement],
function(map, g)
    local program;
    if IsOne(g) then
        return One(Range(map));
    elif not g in map!.domain then
        return fail;
    fi;
    program := MonsterStraightLineProgram(map!.domain, g);
    return ResultOfStraightLineProgram(program, MappingGeneratorsImages(map)[2]);
end);

# The same map through permutations, or fail if there are none.
BindGlobal("MMRS_ThroughNice", function(map)
    local pairs, nice;
    if not MMRS_CanBeNice(map!.domain) then
        return fail;
    fi;
    pairs := MappingGeneratorsImages(map);
    nice := NiceMonomorphism(map!.domain);
    return GroupGeneralMappingByImagesNC(NiceObject(map!.domain), Range(map),
        List(pairs[1], g -> ImagesRepresentative(nice, g)), pairs[2]);
end);

BindGlobal("MMRS_RELATIONS", 8);

# Whether the images break one of some relations, which equate a random word with its program.
BindGlobal("MMRS_BreaksRelation", function(map)
    local source, pairs, pair, next, i, j;
    source := RandomSource(IsMersenneTwister, 1);
    pairs := TransposedMat(MappingGeneratorsImages(map));
    if ForAny(pairs, pair -> not IsOne(pair[2] ^ Order(pair[1]))) then
        return true;
    fi;
    pair := pairs[1];
    for i in [1 .. MMRS_RELATIONS] do
        for j in [1 .. 10 + Length(pairs)] do
            next := Random(source, pairs);
            pair := [pair[1] * next[1], pair[2] * next[2]];
        od;
        if not IsOne(pair[2] ^ Order(pair[1])) or ImagesRepresentative(map, pair[1]) <> pair[2] then
            return true;
        fi;
    od;
    return false;
end);

# Relations can only disprove. What proves a homomorphism is a conjugating element, or permutations.
InstallMethod(IsSingleValued, "for a map from a large subgroup of the Monster", [MMRS_IsByPrograms],
function(map)
    local generators, images, other;
    generators := MappingGeneratorsImages(map)[1];
    images := MappingGeneratorsImages(map)[2];
    if generators = images or ForAll(images, IsOne) then
        return true;
    elif MMRS_BreaksRelation(map) then
        return false;
    elif IsMonsterElementCollection(images) and not MMRS_PrefersNice(map!.domain)
            and MMRS_FindsConjugator(generators, images, MMRS_Limits) then
        return true;
    fi;
    other := MMRS_ThroughNice(map);
    if other = fail then
        ErrorNoReturn("the images satisfy ", MMRS_RELATIONS, " random relations, but the group is too large ",
            "to prove that they give a homomorphism; if you know that they do, use GroupHomomorphismByImagesNC");
    fi;
    return IsSingleValued(other);
end);

InstallMethod(CoKernelOfMultiplicativeGeneralMapping, "for a map from a large subgroup of the Monster",
    [MMRS_IsByPrograms],
function(map)
    local other;
    if IsSingleValued(map) then
        return TrivialSubgroup(Range(map));
    fi;
    other := MMRS_ThroughNice(map);
    if other = fail then
        MMRS_RefusePermutations();
    fi;
    return CoKernelOfMultiplicativeGeneralMapping(other);
end);

# For a uniform g, its quotient by a preimage of its image is uniform in the kernel, whose order is known.
InstallMethod(KernelOfMultiplicativeGeneralMapping, "for a map from a large subgroup of the Monster",
    [MMRS_IsByPrograms],
function(map)
    local G, order, source, kernel, g, i;
    G := map!.domain;
    if not IsSingleValued(map) then
        TryNextMethod();
    elif ForAll(MappingGeneratorsImages(map)[2], IsOne) then
        return G;
    elif IsWholeFamily(G) then
        return TrivialSubgroup(G);
    fi;
    order := Size(G) / Size(ImagesSource(map));
    source := RandomSource(IsMersenneTwister, 1);
    kernel := TrivialSubgroup(G);
    # Each round that does not end it at least doubles the group, with probability 1/2 or more.
    for i in [1 .. 1000] do
        if Size(kernel) = order then
            return kernel;
        elif not IsInt(order / Size(kernel)) then
            break;
        fi;
        g := Random(source, G);
        g := g / PreImagesRepresentative(map, ImagesRepresentative(map, g));
        if not g in kernel then
            kernel := NormalClosure(G, ClosureGroup(kernel, g));
        fi;
    od;
    ErrorNoReturn("the kernel has the wrong order, so the map is no homomorphism");
end);

# While RUN_IN_GGMBI is set, GAP makes maps that list their source when they are first used.
BindGlobal("MMRS_RequireListableSource", function(map)
    if MMRS_IsGroup(Source(map)) then
        MMRS_RequireListable(PreImagesRange(map));
    fi;
end);

InstallMethod(CoKernelOfMultiplicativeGeneralMapping, "for a map by images, within the limits",
    [IsGroupGeneralMappingByImages], 1,
function(map)
    MMRS_RequireListableSource(map);
    TryNextMethod();
end);

InstallMethod(ImagesRepresentative, "for a map by images, within the limits", FamSourceEqFamElm,
    [IsGroupGeneralMappingByImages, MMRS_IsElement], {} -> 1 - RankFilter(MMRS_IsElement)
        + RankFilter(IsMultiplicativeElementWithInverse),
function(map, g)
    if not g in MappingGeneratorsImages(map)[1] then
        MMRS_RequireListableSource(map);
    fi;
    TryNextMethod();
end);
