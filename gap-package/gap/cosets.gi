# Right transversals and cosets in subgroups that are not tiny. Their members are made on demand.

DeclareRepresentation("MMRS_IsTransversal", IsRightTransversalRep, []);

# Up to this index, the library is quicker than a search for permutations.
BindGlobal("MMRS_SMALL_INDEX", 100);

BindGlobal("MMRS_ListsCosets", {G, H} -> not MMRS_IsSmall(G)
    and (IndexNC(G, H) <= MMRS_SMALL_INDEX or not MMRS_PrefersNice(G)));

InstallMethod(RightTransversalOp, "in a subgroup of the Monster", IsIdenticalObj,
    [MMRS_IsSubgroup, MMRS_IsSubgroup], MMRS_RANK,
function(G, H)
    local index, kept, last, cosets, nice;
    index := Index(G, H);
    if Size(G) <= MMRS_TINY_ORDER then
        TryNextMethod();
    elif MMRS_ListsCosets(G, H) then
        kept := MMRS_Granted(MMRS_Keep(limits -> MMRS_NewTransversal(MMRS_Handle(G), MMRS_Handle(H), limits)));
        last := handle -> MMRS_TransversalElement(handle, index);
        cosets := MMRS_Checked(kept, last, last(kept.handle));
        kept := rec(entry := i -> MMRS_Member(G, MMRS_TransversalElement(cosets(), i)),
            position := g -> MMRS_TransversalPosition(cosets(), g));
    else
        nice := NiceMonomorphism(G);
        cosets := RightTransversal(NiceObject(G), ImagesSet(nice, H));
        kept := rec(entry := i -> PreImagesRepresentative(nice, cosets[i]), position := function(g)
            if not g in G then
                return fail;
            fi;
            return PositionCanonical(cosets, ImagesRepresentative(nice, g));
        end);
    fi;
    kept.group := G;
    kept.subgroup := H;
    return ObjectifyWithAttributes(kept, NewType(FamilyObj(G),
        MMRS_IsTransversal and IsList and IsDenseList and IsDuplicateFree and IsFinite), Length, index);
end);

InstallMethod(\[\], "for a transversal in the Monster", [IsList and MMRS_IsTransversal, IsPosInt],
function(cosets, i)
    if i > Length(cosets) then
        ErrorNoReturn("there are ", Length(cosets), " cosets, so no position ", i);
    fi;
    return cosets!.entry(i);
end);

InstallMethod(PositionCanonical, "for a transversal in the Monster", IsCollsElms,
    [IsList and MMRS_IsTransversal, IsMonsterElement], {cosets, g} -> cosets!.position(g));

InstallMethod(Position, "for a transversal in the Monster", IsCollsElmsX,
    [IsList and MMRS_IsTransversal, IsMonsterElement, IsInt],
    {cosets, g, after} -> First([cosets!.position(g)], i -> i <> fail and i > after and cosets[i] = g));

InstallMethod(RightCosetsNC, "in a large subgroup of the Monster", IsIdenticalObj,
    [MMRS_IsSubgroup, MMRS_IsSubgroup], MMRS_RANK,
function(G, H)
    local members, coset;
    if not MMRS_ListsCosets(G, H) then
        TryNextMethod();
    fi;
    members := RightTransversal(G, H);
    coset := i -> RightCoset(H, members[i]);
    if Length(members) <= MMRS_LONG_LIST then
        return List([1 .. Length(members)], coset);
    fi;
    return MMRS_LazyList("cosets", Length(members), coset, function(x)
        if not IsRightCoset(x) or ActingDomain(x) <> H then
            return fail;
        fi;
        return PositionCanonical(members, Representative(x));
    end);
end);
