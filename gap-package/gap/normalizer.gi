# Conjugacy and normalisers of subgroups in the whole Monster.
#
# Two subgroups are conjugate if some isomorphism takes generators of one to a conjugate tuple. The
# normaliser is the centraliser, extended by the automorphisms that do so. GAP lists the automorphisms of
# a copy in permutations, and the library decides for one tuple after another.

# With more outer automorphisms than this, those that move a class of the Monster are excluded first.
BindGlobal("MMRS_FEW_AUTOMORPHISMS", 4);

# The most tuples that may have to be tried, and the most cosets that GAP sorts into double cosets.
BindGlobal("MMRS_MOST_TUPLES", 10^5);
BindGlobal("MMRS_MOST_COSETS", 10^6);

# With more chief factors in the Fitting subgroup, GAP may take hours for the automorphisms.
BindGlobal("MMRS_MOST_FITTING_FACTORS", 10);

# For a subgroup H: a copy `P` in permutations with few `generators`, the map `back` from it to H, and
# the groups `all` and `inner` of its automorphisms, as permutations that `apply` applies to a list.
BindGlobal("MMRS_Automorphisms", function(H)
    local iso, P, F, generators, automorphisms, nice;
    iso := IsomorphismPermGroup(H);
    P := Image(iso);
    F := FittingSubgroup(P);
    if Length(Factors(Size(F))) > MMRS_MOST_FITTING_FACTORS
            and Length(ChiefSeriesUnderAction(P, F)) - 1 > MMRS_MOST_FITTING_FACTORS then
        ErrorNoReturn("undecided: a normal nilpotent subgroup of order ", Size(F),
            " is too large to list the automorphisms");
    fi;
    if IsCyclic(P) then
        generators := MinimalGeneratingSet(P);
    else
        generators := SmallGeneratingSet(P);
    fi;
    automorphisms := AutomorphismGroup(P);
    nice := IsomorphismPermGroup(automorphisms);
    return rec(P := P, generators := generators, back := p -> PreImagesRepresentative(iso, p),
        all := Image(nice), inner := Image(nice, InnerAutomorphismsAutomorphismGroup(automorphisms)),
        apply := function(a, list)
            a := PreImagesRepresentative(nice, a);
            return List(list, p -> ImagesRepresentative(a, p));
        end);
end);

# The names in the Monster of the classes of a permutation group, given a map from that to the Monster.
BindGlobal("MMRS_ClassLabels", function(classes, back)
    local labels, i, p, k;
    labels := [];
    for i in [1 .. Length(classes)] do
        if not IsBound(labels[i]) then
            p := Representative(classes[i]);
            labels[i] := MonsterClassNames(back(p));
            for k in PrimeResidues(Order(p)) do
                labels[PositionProperty(classes, class -> p ^ k in class)] := labels[i];
            od;
        fi;
    od;
    return labels;
end);

# The automorphisms that may take the embedding `other` of P to `data.back`, as far as some classes show:
# those in `first * group`. It is fail if there are none.
BindGlobal("MMRS_Possible", function(data, other)
    local classes, images, action, labels, cells, first;
    if Index(data.all, data.inner) <= MMRS_FEW_AUTOMORPHISMS or IsCyclic(data.P) then
        return rec(first := (), group := data.all);
    fi;
    classes := ConjugacyClasses(data.P);
    images := List(GeneratorsOfGroup(data.all), a -> PermList(List(
        data.apply(a, List(classes, Representative)),
        p -> PositionProperty(classes, class -> p in class))));
    action := GroupHomomorphismByImagesNC(data.all, Group(images), GeneratorsOfGroup(data.all), images);
    labels := [MMRS_ClassLabels(classes, data.back)];
    if IsIdenticalObj(other, data.back) then
        labels[2] := labels[1];
    else
        labels[2] := MMRS_ClassLabels(classes, other);
    fi;
    if Collected(labels[1]) <> Collected(labels[2]) then
        return fail;
    fi;
    cells := List(labels, all -> List(Set(all), label -> Positions(all, label)));
    first := RepresentativeAction(Range(action), cells[2], cells[1], OnTuplesSets);
    if first = fail then
        return fail;
    fi;
    return rec(first := PreImagesRepresentative(action, first),
        group := PreImage(action, Stabilizer(Range(action), cells[1], OnTuplesSets)));
end);

# An element that conjugates the embedding `other` of P to the automorphism a followed by `data.back`.
BindGlobal("MMRS_Inducing", {data, other, a} -> MMRS_ConjugatorOfLists(
    List(data.generators, other), List(data.apply(a, data.generators), data.back)));

BindGlobal("MMRS_RequireFewCosets", function(B, A, most)
    if Index(B, A) > most then
        ErrorNoReturn("undecided: ", Index(B, A), " cosets of automorphisms are too many to try");
    fi;
end);

# Whether an element of the Monster is not conjugate to its inverse.
BindGlobal("MMRS_IsNonReal", x -> Order(x) <> 27 and Length(MonsterClassNames(x)) = 2);

# The `group` of the automorphisms in B that the Monster induces, and `elements` that induce the outer ones.
BindGlobal("MMRS_Induced", function(data, B)
    local A, elements, refuted, try, climb, source, misses, p;
    A := data.inner;
    elements := [];
    refuted := [];
    # Whether it enlarges A.
    try := function(a)
        local larger, g;
        if a in A then
            return false;
        fi;
        larger := ClosureGroup(A, a);
        if ForAny(refuted, b -> b in larger) then
            return false;
        fi;
        g := MMRS_Inducing(data, data.back, a);
        if g = fail then
            Add(refuted, a);
        else
            Add(elements, g);
            A := larger;
        fi;
        return g <> fail;
    end;
    # Tries the powers of a from the least order up. They are likelier to be induced, and if one is not,
    # that rules out more.
    climb := function(a)
        local before;
        before := Size(A);
        First(Reversed(DivisorsInt(Order(a))), d -> not (a ^ d in A or try(a ^ d)));
        return Size(A) > before;
    end;
    if Length(data.generators) = 1 then
        # A search may take many seconds here, so none is spent on what the list of classes tells.
        p := data.generators[1];
        if MMRS_IsNonReal(data.back(p)) then
            Add(refuted, First(B, a -> data.apply(a, [p]) = [p ^ -1]));
            Perform(MinimalGeneratingSet(B), a -> try(a ^ 2));
        else
            Perform(MinimalGeneratingSet(B), try);
        fi;
    fi;
    source := RandomSource(IsMersenneTwister, 1);
    misses := 0;
    while Index(B, A) > 12 and misses < 12 do
        if climb(Random(source, B)) then
            misses := 0;
        else
            misses := misses + 1;
        fi;
    od;
    # A double coset holds at most as many cosets as A has outer automorphisms.
    MMRS_RequireFewCosets(B, A, Minimum(MMRS_MOST_COSETS, MMRS_MOST_TUPLES * Index(A, data.inner)));
    repeat
    until A = B or not ForAny(DoubleCosetRepsAndSizes(B, A, A), pair -> try(pair[1]));
    return rec(group := A, elements := elements);
end);

BindGlobal("MMRS_SubgroupConjugator", function(H, K)
    local data, iso, identify, other, possible, g, x, y, A, a;
    if Size(H) <> Size(K) then
        return fail;
    elif IsSubset(H, K) then
        return One(H);
    fi;
    iso := IsomorphismPermGroup(H);
    data := MMRS_Automorphisms(K);
    identify := IsomorphismGroups(data.P, Image(iso));
    if identify = fail then
        return fail;
    fi;
    other := p -> PreImagesRepresentative(iso, ImagesRepresentative(identify, p));
    possible := MMRS_Possible(data, other);
    if possible = fail then
        return fail;
    fi;
    g := MMRS_Inducing(data, other, possible.first);
    if g <> fail then
        return g;
    elif Length(data.generators) = 1 then
        # The generators of a cyclic group lie in one class, or in two that are inverse.
        x := other(data.generators[1]);
        y := data.back(data.generators[1]);
        if MMRS_IsNonReal(x) then
            return MMRS_ConjugatorOfLists([x], [y ^ -1]);
        fi;
        return fail;
    fi;
    A := MMRS_Induced(data, possible.group).group;
    MMRS_RequireFewCosets(possible.group, A, MMRS_MOST_TUPLES);
    for a in RightTransversal(possible.group, A) do
        if not a in A then
            g := MMRS_Inducing(data, other, possible.first / a);
            if g <> fail then
                return g;
            fi;
        fi;
    od;
    return fail;
end);

InstallOtherMethod(RepresentativeActionOp, "for subgroups in the whole Monster",
    [MMRS_IsSubgroup, MMRS_IsSubgroup, MMRS_IsSubgroup, IsFunction], 10 * MMRS_RANK,
function(G, H, K, act)
    local g;
    if act <> OnPoints or not MMRS_IsMonster(G) then
        TryNextMethod();
    fi;
    g := MMRS_SubgroupConjugator(H, K);
    if g <> fail and not ForAll(GeneratorsOfGroup(H), h -> h ^ g in K) then
        ErrorNoReturn("internal error in mmrs: the conjugator of the subgroups is wrong");
    fi;
    return g;
end);

InstallMethod(IsConjugate, "for subgroups in the whole Monster", IsFamFamFam,
    [MMRS_IsSubgroup, MMRS_IsSubgroup, MMRS_IsSubgroup], 10 * MMRS_RANK,
function(G, H, K)
    local generator;
    if not MMRS_IsMonster(G) then
        TryNextMethod();
    elif Size(H) = Size(K) and Size(H) <> 27 and Size(H) <= 119 and IsCyclic(H) and IsCyclic(K) then
        generator := L -> First(AsList(L), x -> Order(x) = Size(L));
        return MonsterClassNames(generator(H)) = MonsterClassNames(generator(K));
    fi;
    return RepresentativeAction(G, H, K) <> fail;
end);

InstallMethod(NormalizerOp, "for a subgroup in the whole Monster", IsIdenticalObj,
    [MMRS_IsSubgroup, MMRS_IsSubgroup], 10 * MMRS_RANK,
function(G, H)
    local data, induced, C, N;
    if not MMRS_IsMonster(G) then
        TryNextMethod();
    elif IsTrivial(H) or MMRS_IsMonster(H) then
        return MMRS_CentralizerOfList(G, []);
    fi;
    data := MMRS_Automorphisms(H);
    induced := MMRS_Induced(data, MMRS_Possible(data, data.back).group);
    C := MMRS_CentralizerOfList(G, List(data.generators, data.back));
    if IsTrivial(induced.group) then
        return C;
    fi;
    N := SubgroupNC(G, Concatenation(List(data.generators, data.back), induced.elements, GeneratorsOfGroup(C)));
    SetSize(N, Size(C) * Size(induced.group));
    SetMonsterIsProvedComplete(N, MonsterIsProvedComplete(C));
    return N;
end);
