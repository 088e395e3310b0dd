# Homomorphisms from subgroups whose images and preimages come from the library.

DeclareFilter("MMRS_IsQuotientMap", MMRS_RANK);

# The homomorphism of G onto a subgroup Q of `range`. `lift` gives a preimage, or fail outside Q.
BindGlobal("MMRS_QuotientMap", function(G, range, Q, image, lift)
    local map;
    map := GroupHomomorphismByFunction(G, range, image, false, lift);
    SetFilterObj(map, MMRS_IsQuotientMap);
    SetImagesSource(map, Q);
    SetIsInjective(map, Size(G) = Size(Q));
    if IsIdenticalObj(range, Q) then
        SetIsSurjective(map, true);
    fi;
    return map;
end);

# The full preimage of a subgroup U of the image, as a group with an oracle.
BindGlobal("MMRS_Preimage", function(map, kernelGenerators, U)
    local G, lift, generators;
    G := Source(map);
    lift := x -> PreImagesRepresentative(map, x);
    generators := Concatenation(kernelGenerators, List(GeneratorsOfGroup(U), lift));
    if IsEmpty(generators) then
        return TrivialSubgroup(G);
    fi;
    return MMRS_OracleGroup(generators, Size(G) / Size(ImagesSource(map)) * Size(U), rec(
        contains := g -> g in G and ImagesRepresentative(map, g) in U,
        random := function(source)
            local g;
            g := Random(source, G);
            return g * lift(LeftQuotient(ImagesRepresentative(map, g), Random(source, U)));
        end,
        huge := false));
end);

InstallMethod(PreImagesSet, "for a quotient map of a subgroup of the Monster",
    CollFamRangeEqFamElms, [IsGroupHomomorphism and MMRS_IsQuotientMap, IsGroup],
function(map, U)
    if not IsSubset(Range(map), U) then
        ErrorNoReturn("<U> must be a subgroup of the range");
    elif ForAny(GeneratorsOfGroup(U), x -> PreImagesRepresentative(map, x) = fail) then
        U := Intersection(U, ImagesSource(map));
    fi;
    return MMRS_Preimage(map, GeneratorsOfGroup(Kernel(map)), U);
end);
