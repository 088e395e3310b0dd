# Characters, conjugacy classes, and centralisers of involutions.

InstallGlobalFunction(MonsterClassNames, g -> SplitString(MMRS_ClassNames(g), " "));
InstallGlobalFunction(MonsterCharactersGx0, g -> MMRS_CharactersGx0(g));

InstallGlobalFunction(MonsterCharacterValue, function(g, involution...)
    if Length(involution) > 1 then
        ErrorNoReturn("usage: MonsterCharacterValue(<g>[, <t>])");
    elif Length(involution) = 1 then
        return MMRS_CharacterViaInvolution(g, involution[1]);
    fi;
    return MMRS_Character(g);
end);

InstallOtherMethod(RepresentativeActionOp, "for conjugation in the whole Monster", IsCollsElmsElmsX,
    [MMRS_IsSubgroup, IsMonsterElement, IsMonsterElement, IsFunction], MMRS_RANK,
function(G, s, t, act)
    if act <> OnPoints or not IsWholeFamily(G) then
        TryNextMethod();
    elif s = t then
        return One(G);
    elif Order(s) <> Order(t) then
        return fail;
    elif Order(s) <> 2 then
        ErrorNoReturn("in the Monster, conjugating elements are found only for involutions");
    fi;
    return MMRS_Conjugator(s, t);
end);

InstallMethod(IsConjugate, "for two elements in the whole Monster", IsCollsElmsElms,
    [MMRS_IsSubgroup, IsMonsterElement, IsMonsterElement], MMRS_RANK,
function(G, g, h)
    local names;
    if not IsWholeFamily(G) then
        TryNextMethod();
    elif g = h or Order(g) <> Order(h) then
        return g = h;
    fi;
    names := MonsterClassNames(g);
    if names <> MonsterClassNames(h) then
        return false;
    elif Length(names) > 1 then
        ErrorNoReturn("undecided: each element is in class ", names[1], " or ", names[2]);
    fi;
    return true;
end);

InstallMethod(CentralizerOp, "for an involution in the whole Monster", IsCollsElms,
    [MMRS_IsSubgroup, IsMonsterElement], MMRS_RANK,
function(G, t)
    local g;
    if IsOne(t) then
        return G;
    elif not IsWholeFamily(G) then
        TryNextMethod();
    elif Order(t) <> 2 then
        ErrorNoReturn("in the Monster, centralisers are found only for involutions");
    fi;
    g := MMRS_Conjugator(MonsterElement("d_200h"), t);
    if g <> fail then
        return MonsterSubgroup("2.B") ^ g;
    fi;
    return MonsterSubgroup("G_x0") ^ MMRS_Conjugator(MonsterElement("x_1000h"), t);
end);

# Under conjugation, a stabiliser is a centraliser or a normaliser, for which no orbit may be needed.
InstallOtherMethod(StabilizerOp, "for conjugation in the Monster",
    [MMRS_IsSubgroup, IsObject, IsList, IsList, IsFunction], 2 * MMRS_RANK,
function(G, point, generators, actors, act)
    if act = OnPoints and generators = actors then
        if IsMonsterElement(point) and MMRS_IsMonster(G) then
            return Centralizer(G, point);
        elif MMRS_IsSubgroup(point) and (MMRS_IsHuge(G) or MMRS_IsMonster(G)) then
            return Normalizer(G, point);
        fi;
    fi;
    TryNextMethod();
end);
