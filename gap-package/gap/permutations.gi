# Subgroups as permutation groups and as pc groups, where GAP's own algorithms take over.

# Marks the library's isomorphisms to such groups. Both directions give fail outside the groups.
DeclareFilter("MMRS_IsPermutationMap", MMRS_RANK);

BindGlobal("MMRS_PermutationMap", function(G, P, image, preimage)
    local map;
    map := GroupHomomorphismByFunction(G, P, image, preimage);
    SetFilterObj(map, MMRS_IsPermutationMap);
    SetImagesSource(map, P);
    return map;
end);

# A function that returns the live handle, once that is seen to give the same `fingerprint(handle)`.
BindGlobal("MMRS_Checked", function(kept, fingerprint, expected)
    return function()
        if not MMRS_IsLive(kept.handle) and fingerprint(MMRS_Live(kept)) <> expected then
            kept.handle := fail;
            ErrorNoReturn("the workspace holds a numbering from another release of mmrs");
        fi;
        return kept.handle;
    end;
end);

BindGlobal("MMRS_NewPermutations", function(G)
    local kept, images, P, live;
    kept := MMRS_Keep(limits -> MMRS_NewPermrep(MMRS_Handle(G), limits));
    if MMRS_IsRefusal(kept) then
        return kept;
    fi;
    images := rep -> List(GeneratorsOfGroup(G), g -> MMRS_PermrepImage(rep, g));
    P := GroupWithGenerators(images(kept.handle), ());
    SetSize(P, Size(G));
    live := MMRS_Checked(kept, images, GeneratorsOfGroup(P));
    return MMRS_PermutationMap(G, P, g -> MMRS_PermrepImage(live(), g),
        x -> MMRS_Member(G, MMRS_PermrepPreimage(live(), x)));
end);

# The isomorphism to permutations, or the refusal, which stands until the limits change.
BindGlobal("MMRS_Permutations", function(G)
    local chain;
    chain := MMRS_Chain(G);
    if not IsBound(chain.permutations)
            or MMRS_IsRefusal(chain.permutations.map) and chain.permutations.limits <> MMRS_Limits then
        chain.permutations := rec(map := MMRS_NewPermutations(G), limits := MonsterLimits());
    fi;
    return chain.permutations.map;
end);

BindGlobal("MMRS_HasNice", G -> HasNiceMonomorphism(G) or HasParent(G) and HasNiceMonomorphism(Parent(G)));

# Up to the first order, GAP finds stabilisers sooner than the library builds a chain for them. Up to
# the second, it answers questions of structure through permutations. Up to the third, those that
# would cost the library a long orbit, if there are permutations within the limits.
BindGlobal("MMRS_TINY_ORDER", 3000);
BindGlobal("MMRS_SMALL_ORDER", 10^5);
BindGlobal("MMRS_MEDIUM_ORDER", 10^13);

BindGlobal("MMRS_IsSmall", G -> MMRS_HasNice(G) or Size(G) <= MMRS_SMALL_ORDER);

BindGlobal("MMRS_HasPermutations", G -> not MMRS_IsHuge(G) and not MMRS_IsRefusal(MMRS_Permutations(G)));
BindGlobal("MMRS_IsMedium", G -> Size(G) <= MMRS_MEDIUM_ORDER and MMRS_HasPermutations(G));

BindGlobal("MMRS_CanBeNice", G -> MMRS_IsSmall(G) or IsSolvableGroup(G) or MMRS_HasPermutations(G));

# A pc group is preferred too, where solubility costs nothing to see.
BindGlobal("MMRS_PrefersNice", G -> MMRS_IsSmall(G) or HasIsSolvableGroup(G) and IsSolvableGroup(G)
    or Length(PrimeDivisors(Size(G))) <= 2 or MMRS_IsMedium(G));

# The pc group with the relations of a polycyclic sequence.
BindGlobal("MMRS_PcGroup", function(elements, primes, exponents)
    local F, collector, word, i, j;
    F := FreeGroup(IsSyllableWordsFamily, Length(elements));
    collector := SingleCollector(F, primes);
    word := g -> Product(ListN(GeneratorsOfGroup(F), exponents(g), \^), One(F));
    for i in [1 .. Length(elements)] do
        MMRS_Progress("relations", i - 1, Length(elements));
        SetPower(collector, i, word(elements[i] ^ primes[i]));
        for j in [i + 1 .. Length(elements)] do
            SetConjugate(collector, j, i, word(elements[j] ^ elements[i]));
        od;
    od;
    return GroupByRwsNC(collector);
end);

InstallMethod(IsomorphismPcGroup, "for a subgroup of the Monster", [MMRS_IsSubgroup], MMRS_RANK, function(G)
    local kept, elements, live, P, pcgs;
    if MMRS_IsSmall(G) then
        TryNextMethod();
    fi;
    kept := MMRS_Granted(MMRS_Keep(limits -> MMRS_NewPcgs(MMRS_Handle(G), limits)));
    SetIsSolvableGroup(G, kept <> fail);
    if kept = fail then
        return fail;
    fi;
    elements := MMRS_PcgsElements(kept.handle);
    live := MMRS_Checked(kept, MMRS_PcgsElements, elements);
    P := MMRS_PcGroup(elements, MMRS_RelativeOrders(live()), g -> MMRS_Exponents(live(), g));
    pcgs := FamilyPcgs(P);
    return MMRS_PermutationMap(G, P, function(g)
        local exponents;
        exponents := MMRS_Exponents(live(), g);
        if exponents = fail then
            return fail;
        fi;
        return PcElementByExponentsNC(pcgs, exponents);
    end, x -> MMRS_Member(G, Product(ListN(elements, ExponentsOfPcElement(pcgs, x), \^))));
end);

InstallMethod(NiceMonomorphism, "for a subgroup of the Monster", [MMRS_IsSubgroup], MMRS_RANK,
function(G)
    if MMRS_HasNice(G) then
        return NiceMonomorphism(Parent(G));
    elif MMRS_IsRecognised(MMRS_Handle(G)) then
        MMRS_RefusePermutations();
    elif not MMRS_IsSmall(G) and (HasIsomorphismPcGroup(G) or not MMRS_IsMedium(G)) and IsSolvableGroup(G) then
        return IsomorphismPcGroup(G);
    fi;
    return MMRS_Granted(MMRS_Permutations(G));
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
    if MMRS_IsSubgroup(G) and IsPcGroup(Range(NiceMonomorphism(G))) then
        return MMRS_Granted(MMRS_Permutations(G));
    fi;
    # In later versions of GAP it is an attribute of the group.
    if IsOperation(RestrictedNiceMonomorphism) then
        return RestrictedNiceMonomorphism(G);
    fi;
    return RestrictedNiceMonomorphism(NiceMonomorphism(G), G);
end);
