# Direct products with a factor in the Monster or the Bimonster, their subgroups, and wreath products.

# The components of a tuple, with tuples among them taken apart.
DeclareGlobalFunction("MMRS_Components");
InstallGlobalFunction(MMRS_Components, function(tuple)
    local components, x;
    components := [];
    for x in tuple do
        if IsDirectProductElement(x) then
            Append(components, MMRS_Components(x));
        else
            Add(components, x);
        fi;
    od;
    return components;
end);

InstallImmediateMethod(MMRS_IsInProduct,
    IsGroup and IsDirectProductElementCollection and HasGeneratorsOfGroup, 0,
function(G)
    local components;
    if IsEmpty(GeneratorsOfGroup(G)) then
        TryNextMethod();
    fi;
    components := MMRS_Components(GeneratorsOfGroup(G)[1]);
    # Finitely many elements of each of these kinds generate a finite group.
    if ForAny(components, MMRS_IsElement) and ForAll(components, x -> MMRS_IsElement(x) or IsPerm(x)
            or IsFFECollColl(x) or IsElementFinitePolycyclicGroup(x) or IsNBitsPcWordRep(x)) then
        return true;
    fi;
    TryNextMethod();
end);

InstallImmediateMethod(MMRS_IsInProduct, IsGroup and HasDirectProductInfo, 0, function(D)
    local factors;
    factors := DirectProductInfo(D).groups;
    if ForAny(factors, MMRS_IsGroup) and ForAll(factors, G -> HasIsFinite(G) and IsFinite(G)) then
        return true;
    fi;
    TryNextMethod();
end);

InstallSubsetMaintenance(MMRS_IsInProduct, IsGroup and MMRS_IsInProduct, IsGroup);

# A whole product is known from its factors, however large those are.

DeclareSynonym("MMRS_IsProduct", IsGroup and MMRS_IsInProduct and HasDirectProductInfo);

BindGlobal("MMRS_Factors", D -> DirectProductInfo(D).groups);

InstallMethod(Size, "for a direct product with the Monster", [MMRS_IsProduct], MMRS_RANK,
    D -> Product(MMRS_Factors(D), Size));

Perform([IsCommutative, IsNilpotentGroup, IsSolvableGroup, IsPerfectGroup], function(property)
    InstallMethod(property, "for a direct product with the Monster", [MMRS_IsProduct], MMRS_RANK,
        D -> ForAll(MMRS_Factors(D), property));
end);

InstallMethod(\in, "for a direct product with the Monster", IsElmsColls,
    [IsDirectProductElement, MMRS_IsProduct], MMRS_RANK,
    {x, D} -> ForAll([1 .. Length(x)], i -> x[i] in MMRS_Factors(D)[i]));

InstallMethodWithRandomSource(Random, "for a random source and a direct product with the Monster",
    [IsRandomSource, IsGroup and IsDirectProductElementCollection and HasDirectProductInfo],
    {} -> RankFilter(MMRS_IsProduct) + MMRS_RANK,
function(source, D)
    if not ForAny(MMRS_Factors(D), MMRS_IsGroup) then
        TryNextMethod();
    fi;
    return DirectProductElement(List(MMRS_Factors(D), G -> Random(source, G)));
end);

InstallMethod(NiceMonomorphism, "for a direct product with the Monster", [MMRS_IsProduct], 2 * MMRS_RANK,
function(D)
    local maps, P, places;
    maps := List(MMRS_Factors(D), IsomorphismPermGroup);
    P := DirectProduct(List(maps, ImagesSource));
    places := [1 .. Length(maps)];
    return MMRS_PermutationMap(D, P, function(x)
        if not x in D then
            return fail;
        fi;
        return Product(places,
            i -> ImagesRepresentative(Embedding(P, i), ImagesRepresentative(maps[i], x[i])));
    end, function(p)
        if not p in P then
            return fail;
        fi;
        return DirectProductElement(List(places,
            i -> PreImagesRepresentative(maps[i], ImagesRepresentative(Projection(P, i), p))));
    end);
end);

# Any other group of tuples lies in the product of its projections.
InstallMethod(NiceMonomorphism, "for a subgroup of a direct product with the Monster",
    [IsGroup and MMRS_IsInProduct], MMRS_RANK,
function(G)
    local projections;
    if HasParent(G) and HasNiceMonomorphism(Parent(G)) then
        return NiceMonomorphism(Parent(G));
    fi;
    projections := List([1 .. Length(One(G))],
        i -> GroupWithGenerators(List(GeneratorsOfGroup(G), x -> x[i]), One(G)[i]));
    Perform(projections, IsFinite);
    return NiceMonomorphism(DirectProduct(projections));
end);

InstallMethod(AsList, "for a subgroup of a direct product with the Monster, within the limits",
    [IsGroup and MMRS_IsInProduct], MMRS_RANK,
function(G)
    MMRS_RequireListable(G);
    return List(AsList(NiceObject(G)), p -> PreImagesRepresentative(NiceMonomorphism(G), p));
end);

# GAP's own method would list the group.
InstallMethodWithRandomSource(Random, "for a random source and a wreath product of the Monster",
    [IsRandomSource, IsGroup and IsWreathProductElementCollection and HasWreathProductInfo], MMRS_RANK,
function(source, W)
    local info;
    info := WreathProductInfo(W);
    if not MMRS_IsGroup(info.groups[1]) then
        TryNextMethod();
    fi;
    return WreathProductElementListNC(W, Concatenation(
        List([1 .. info.degI], i -> Random(source, info.groups[1])), [Random(source, info.I)]));
end);
