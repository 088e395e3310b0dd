# Homomorphisms that are given by the images of generators.

# GAP's method sets the global RUN_IN_GGMBI while it works, and an error would leave that set. So all
# that can be refused or interrupted is done before.
InstallMethod(GroupGeneralMappingByImagesNC, "from a group in the Monster or the Bimonster",
    [MMRS_IsGroup, IsGroup, IsList, IsList], MMRS_RANK,
function(G, H, generators, images)
    if not RUN_IN_GGMBI then
        NiceObject(G);
        if Length(generators) <> Length(images) then
            ErrorNoReturn("<gens> and <imgs> must be lists of the same length");
        elif not ForAll(generators, g -> g in G)
                or not ForAll(images, h -> IsCollsElms(FamilyObj(H), FamilyObj(h))) then
            ErrorNoReturn("<gens> must lie in the source, and <imgs> in the range");
        fi;
    fi;
    TryNextMethod();
end);

# While it is set, GAP makes maps that list their source when they are first used.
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
