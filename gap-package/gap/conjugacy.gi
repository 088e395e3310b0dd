# Conjugacy and centralisers of elements and tuples in the whole Monster.

# The user's limits, and the options `seed` and `budget`. The library takes 0 for its defaults.
BindGlobal("MMRS_SearchOptions", function()
    local options, least, name, value;
    options := MonsterLimits();
    least := rec(seed := 0, budget := 1);
    for name in RecNames(least) do
        value := ValueOption(name);
        if value = fail then
            value := 0;
        elif not (IsInt(value) and least.(name) <= value and value < 2^64) then
            ErrorNoReturn("the option ", name, " must be an integer from ", least.(name),
                " to 2^64 - 1");
        fi;
        options.(name) := value;
    od;
    return options;
end);

InstallGlobalFunction(MonsterClassName, g -> MMRS_ClassOf(g, MMRS_SearchOptions()));
InstallGlobalFunction(MonsterClassRepresentative, name -> MMRS_ClassRepresentative(name));

InstallGlobalFunction(MMRS_ConjugatorOfLists, function(x, y)
    if Length(x) <> Length(y) then
        return fail;
    fi;
    return MMRS_TupleConjugator(x, y, MMRS_SearchOptions());
end);

InstallMethod(MonsterIsProvedComplete, "for any other group", [IsGroup], function(G)
    ErrorNoReturn("<G> must be a result of Centralizer or Normalizer in the whole Monster");
end);

# That of an involution is a conjugate of a known subgroup, whose membership test is the quickest.
BindGlobal("MMRS_CentralizerOfInvolution", function(t)
    local g;
    g := MMRS_Conjugator(MonsterElement("d_200h"), t);
    if g <> fail then
        return MonsterSubgroup("2.B") ^ g;
    fi;
    return MonsterSubgroup("G_x0") ^ MMRS_Conjugator(MonsterElement("x_1000h"), t);
end);

InstallGlobalFunction(MMRS_CentralizerOfList, function(G, list)
    local C, options, proved;
    proved := true;
    list := DuplicateFreeList(Filtered(list, g -> not IsOne(g)));
    if IsEmpty(list) then
        C := G;
    elif Length(list) = 1 and Order(list[1]) = 2 then
        C := MMRS_CentralizerOfInvolution(list[1]);
    else
        options := MMRS_SearchOptions();
        C := MMRS_GroupOfHandle(G, function(limits)
            local found;
            found := MMRS_Centralizer(list, options);
            proved := found[2];
            return found[1];
        end);
        if not proved then
            Info(InfoWarning, 1, "the centraliser is probably complete, but that is not proved");
        fi;
    fi;
    SetMonsterIsProvedComplete(C, proved);
    return C;
end);

BindGlobal("MMRS_IsTuple", x -> IsList(x) and IsDenseList(x) and ForAll(x, IsMonsterElement));

InstallOtherMethod(RepresentativeActionOp, "for elements and tuples in the whole Monster",
    [MMRS_IsSubgroup, IsObject, IsObject, IsFunction], 10 * MMRS_RANK,
function(G, x, y, act)
    if act = OnPoints and IsMonsterElement(x) and IsMonsterElement(y) and MMRS_IsMonster(G) then
        return MMRS_ConjugatorOfLists([x], [y]);
    elif act in [OnTuples, OnPairs] and MMRS_IsTuple(x) and MMRS_IsTuple(y) and MMRS_IsMonster(G) then
        return MMRS_ConjugatorOfLists(x, y);
    fi;
    TryNextMethod();
end);

InstallMethod(IsConjugate, "for two elements in the whole Monster", IsCollsElmsElms,
    [MMRS_IsSubgroup, IsMonsterElement, IsMonsterElement], 10 * MMRS_RANK,
function(G, x, y)
    local names;
    if not MMRS_IsMonster(G) then
        TryNextMethod();
    elif x = y or Order(x) <> Order(y) then
        return x = y;
    fi;
    names := MonsterClassNames(x);
    return names = MonsterClassNames(y)
        and (Length(names) = 1 or MMRS_ConjugatorOfLists([x], [y]) <> fail);
end);

InstallOtherMethod(CentralizerOp, "for an element or a list of them in the whole Monster",
    [MMRS_IsSubgroup, IsObject], 10 * MMRS_RANK,
function(G, x)
    if IsMonsterElement(x) and IsOne(x) and not MMRS_IsMonster(G) then
        return G;
    elif IsMonsterElement(x) and MMRS_IsMonster(G) then
        return MMRS_CentralizerOfList(G, [x]);
    elif MMRS_IsTuple(x) and MMRS_IsMonster(G) then
        return MMRS_CentralizerOfList(G, x);
    fi;
    TryNextMethod();
end);

InstallMethod(CentralizerOp, "for a subgroup in the whole Monster", IsIdenticalObj,
    [MMRS_IsSubgroup, MMRS_IsSubgroup], 10 * MMRS_RANK,
function(G, H)
    local generators;
    if not MMRS_IsMonster(G) then
        TryNextMethod();
    fi;
    generators := GeneratorsOfGroup(H);
    # For one element the answer is always proved.
    if Length(generators) > 1 and IsAbelian(H) then
        if Lcm(List(generators, Order)) = Size(H) then
            generators := [First(AsList(H), x -> Order(x) = Size(H))];
        fi;
    fi;
    return MMRS_CentralizerOfList(G, generators);
end);

# Under conjugation, a stabiliser is a centraliser or a normaliser, for which no orbit is needed.
InstallOtherMethod(StabilizerOp, "for conjugation in the whole Monster",
    [MMRS_IsSubgroup, IsObject, IsList, IsList, IsFunction], 10 * MMRS_RANK,
function(G, point, generators, actors, act)
    if generators <> actors then
        TryNextMethod();
    elif (act = OnPoints and IsMonsterElement(point) or act in [OnTuples, OnPairs] and MMRS_IsTuple(point))
            and MMRS_IsMonster(G) then
        return Centralizer(G, point);
    elif act = OnPoints and MMRS_IsSubgroup(point) and (MMRS_IsHuge(G) or MMRS_IsMonster(G)) then
        return Normalizer(G, point);
    fi;
    TryNextMethod();
end);
