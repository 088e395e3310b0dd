# The whole Monster, and its known subgroups.

BindGlobal("MMRS_ORDER",
    2^46 * 3^20 * 5^9 * 7^6 * 11^2 * 13^3 * 17 * 19 * 23 * 29 * 31 * 41 * 47 * 59 * 71);

BindGlobal("MMRS_SetIsMonster", function(G)
    SetSize(G, MMRS_ORDER);
    SetIsWholeFamily(G, true);
    SetIsAbelian(G, false);
    SetIsSimpleGroup(G, true);
    SetMMRS_Oracle(G, rec(contains := ReturnTrue, random := MMRS_RandomElement, huge := true));
end);

InstallGlobalFunction(MonsterGroup, MMRS_Once(function()
    local M;
    M := GroupWithGenerators(MMRS_StandardGenerators());
    MMRS_SetIsMonster(M);
    SetName(M, "MonsterGroup()");
    return M;
end));

# CTblLib's own table, so that its characters and stored fusions apply. It learns its group.
BindGlobal("MMRS_CharacterTable", function(G)
    local table;
    if LoadPackage("ctbllib", false) = fail then
        ErrorNoReturn("the character table of the Monster needs the package CTblLib");
    fi;
    table := CharacterTable("M");
    if not MMRS_IsTable(table) then
        SetFilterObj(table, MMRS_IsTable);
        SetUnderlyingGroup(table, MonsterGroup());
        SetConjugacyClasses(table, ConjugacyClasses(MonsterGroup()));
        SetIdentificationOfConjugacyClasses(table, [1 .. NrConjugacyClasses(table)]);
    fi;
    return table;
end);

# Asking for one of these also tests whether a group from generators is the Monster.
Perform([
    [IsSimpleGroup, ReturnTrue], [IsPerfectGroup, ReturnTrue], [IsSolvableGroup, ReturnFalse],
    [IsNilpotentGroup, ReturnFalse], [IsCyclic, ReturnFalse], [AbelianInvariants, G -> []],
    [StructureDescription, G -> "M"], [DerivedSubgroup, IdFunc], [Centre, TrivialSubgroup],
    [SolvableRadical, TrivialSubgroup], [FittingSubgroup, TrivialSubgroup],
    [FrattiniSubgroup, TrivialSubgroup],
    # IsomorphismGroups is no operation, and this is the first that it calls for two simple groups.
    [DataAboutSimpleGroup, G -> MMRS_RefuseIsomorphisms()],
    [NormalSubgroups, G -> [TrivialSubgroup(G), G]], [OrdinaryCharacterTable, MMRS_CharacterTable],
    [Irr, G -> Irr(CharacterTable(G))], [Exponent, G -> Exponent(CharacterTable(G))],
    [ConjugacyClasses, MMRS_Classes], [NrConjugacyClasses, G -> Length(ConjugacyClasses(G))],
    [MaximalSubgroupClassReps, G -> List(MonsterMaximalSubgroupNames(), MonsterMaximalSubgroup)],
], function(pair)
    InstallOtherMethod(pair[1], "for the whole Monster", [MMRS_IsSubgroup], MMRS_RANK, function(G)
        if not IsWholeFamily(G) then
            TryNextMethod();
        fi;
        return pair[2](G);
    end);
end);

# In the order of the library's numbers MM_Q_X0 to MM_2B.
BindGlobal("MMRS_KNOWN_NAMES", MakeImmutable(["Q_x0", "N_x0", "N_0", "G_x0", "H", "2.B"]));

BindGlobal("MMRS_KnownSubgroups", List([1 .. Length(MMRS_KNOWN_NAMES)], number -> MMRS_Once(function()
    local G;
    G := MMRS_OracleGroup(MMRS_KnownGenerators(number), MMRS_KnownOrder(number), rec(
        contains := g -> MMRS_KnownContains(number, g),
        random := source -> MMRS_KnownRandom(MMRS_Rng(source), number),
        huge := MMRS_KNOWN_NAMES[number] <> "Q_x0"));
    SetParent(G, MonsterGroup());
    SetName(G, Concatenation("MonsterSubgroup(\"", MMRS_KNOWN_NAMES[number], "\")"));
    return G;
end)));

InstallGlobalFunction(MonsterSubgroup, function(name)
    if not name in MMRS_KNOWN_NAMES then
        ErrorNoReturn("<name> must be one of ", MMRS_KNOWN_NAMES);
    fi;
    return MMRS_KnownSubgroups[Position(MMRS_KNOWN_NAMES, name)]();
end);
