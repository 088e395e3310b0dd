# Characters, conjugacy classes and fusions.
#
# The classes have their numbers in the ATLAS. What is known of an element is the set of the *possible*
# numbers. Its order is cheap, MonsterClassNames takes up to seconds, and the choice within a pair up to
# ten seconds. So each question goes only as far as its answer needs.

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

BindGlobal("MMRS_ClassData", MMRS_Once(function()
    local rows;
    rows := TransposedMat(MMRS_ClassRows());
    return Immutable(rec(names := rows[1], centralizers := rows[2], numbers := [1 .. Length(rows[1])],
        orders := List(rows[1], name -> Int(Filtered(name, IsDigitChar)))));
end));

BindGlobal("MMRS_ClassesOfOrder", n -> Positions(MMRS_ClassData().orders, n));

BindGlobal("MMRS_IsConstantOn", {values, possible} -> ForAll(possible, i -> values[i] = values[possible[1]]));

# Narrows the possible classes of g in place, until these values agree on them.
BindGlobal("MMRS_Narrow", function(possible, g, values)
    local naming;
    for naming in [MonsterClassNames, g -> [MonsterClassName(g)]] do
        if not MMRS_IsConstantOn(values, possible) then
            IntersectSet(possible, List(naming(g), name -> Position(MMRS_ClassData().names, name)));
        fi;
    od;
end);

# GAP asks one class after another about the same element, so what is known of the last is kept.
BindGlobal("MMRS_LastElement", rec(element := fail));

# The value at g of the class function with these values.
BindGlobal("MMRS_ValueAt", function(g, values)
    local possible;
    g := StripMemory(g);
    if MMRS_LastElement.element <> g then
        MMRS_LastElement.possible := MMRS_ClassesOfOrder(Order(g));
        MMRS_LastElement.element := g;
    fi;
    possible := MMRS_LastElement.possible;
    MMRS_Narrow(possible, g, values);
    return values[possible[1]];
end);

BindGlobal("MMRS_NewClass", function(G, g, possible)
    return ObjectifyWithAttributes(rec(start := [g], possible := possible),
        NewType(FamilyObj(G), IsConjugacyClassGroupRep and MMRS_IsClass and IsFinite),
        ActingDomain, G, Representative, g, FunctionAction, OnPoints);
end);

InstallMethod(ConjugacyClass, "in the whole Monster", IsCollsElms,
    [MMRS_IsSubgroup, IsMonsterElement], 10 * MMRS_RANK,
function(G, g)
    if not MMRS_IsMonster(G) then
        TryNextMethod();
    fi;
    return MMRS_NewClass(G, g, MMRS_ClassesOfOrder(Order(g)));
end);

InstallGlobalFunction(MMRS_Classes, G -> List(MMRS_ClassData().numbers,
    i -> MMRS_NewClass(G, MonsterClassRepresentative(MMRS_ClassData().names[i]), [i])));

BindGlobal("MMRS_ValueOn", function(class, values)
    MMRS_Narrow(class!.possible, Representative(class), values);
    return values[class!.possible[1]];
end);

BindGlobal("MMRS_ClassNumber", class -> MMRS_ValueOn(class, MMRS_ClassData().numbers));

InstallMethod(Size, "for a class of the Monster", [IsConjugacyClassGroupRep and MMRS_IsClass],
    class -> Size(ActingDomain(class)) / MMRS_ValueOn(class, MMRS_ClassData().centralizers));

InstallMethod(\in, "for a class of the Monster", IsElmsColls,
    [IsMonsterElement, IsConjugacyClassGroupRep and MMRS_IsClass],
function(g, class)
    if g = Representative(class) then
        return true;
    elif Length(class!.possible) > 1 then
        return IsConjugate(ActingDomain(class), g, Representative(class));
    fi;
    return MMRS_ValueAt(g, List(MMRS_ClassData().numbers, i -> i in class!.possible));
end);

InstallMethod(\=, "for two classes of the Monster", IsIdenticalObj,
    [IsConjugacyClassGroupRep and MMRS_IsClass, IsConjugacyClassGroupRep and MMRS_IsClass],
function(a, b)
    if Length(b!.possible) = 1 then
        return MMRS_ValueOn(a, List(MMRS_ClassData().numbers, i -> i in b!.possible));
    elif Length(a!.possible) = 1 then
        return b = a;
    fi;
    return Representative(a) in b;
end);

InstallMethod(\<, "for two classes of the Monster", IsIdenticalObj,
    [IsConjugacyClassGroupRep and MMRS_IsClass, IsConjugacyClassGroupRep and MMRS_IsClass],
    {a, b} -> MMRS_ClassNumber(a) < MMRS_ClassNumber(b));

InstallMethodWithRandomSource(Random, "for a random source and a class of the Monster",
    [IsRandomSource, IsConjugacyClassGroupRep and MMRS_IsClass],
    {source, class} -> Representative(class) ^ Random(source, ActingDomain(class)));

Perform([AsList, Enumerator, AsSSortedList, EnumeratorSorted], function(operation)
    InstallMethod(operation, "for a class of the Monster", [IsConjugacyClassGroupRep and MMRS_IsClass],
    function(class)
        if not IsOne(Representative(class)) then
            MMRS_RefuseMonsterOrbit();
        fi;
        return [Representative(class)];
    end);
end);

# The table prints as it did before it knew its group.
Perform([[ViewObj, ViewString], [PrintObj, PrintString]], function(pair)
    InstallMethod(pair[2], "for the table of the Monster", [IsOrdinaryTable and MMRS_IsTable],
        table -> "CharacterTable( \"M\" )");
    InstallMethod(pair[1], "for the table of the Monster", [IsOrdinaryTable and MMRS_IsTable],
    function(table)
        Print(pair[2](table));
    end);
end);

# For this and the next, GAP would name the class of a conjugate or a power of each representative.
InstallMethod(\^, "for a class function and an element of the Monster",
    [IsClassFunction, IsMonsterElement], MMRS_RANK,
function(chi, g)
    local table;
    table := UnderlyingCharacterTable(chi);
    if not (MMRS_IsTable(table) or IsBrauerTable(table) and MMRS_IsTable(OrdinaryCharacterTable(table))) then
        TryNextMethod();
    fi;
    return chi;
end);

InstallMethod(PowerMapOp, "for the table of the Monster", [IsOrdinaryTable and MMRS_IsTable, IsPosInt],
function(table, n)
    if not IsPrimeInt(n) then
        TryNextMethod();
    elif IsSmallIntRep(n) and IsBound(ComputedPowerMaps(table)[n]) then
        return ComputedPowerMaps(table)[n];
    fi;
    return PossiblePowerMaps(table, n, rec(quick := true))[1];
end);

InstallOtherMethod(\^, "for an element and a class function of the Monster",
    [IsMonsterElement, IsClassFunction], MMRS_RANK,
function(g, chi)
    local table;
    table := UnderlyingCharacterTable(chi);
    # A table from CharacterTable("M") may not know its group yet.
    if Identifier(table) <> "M" or not IsIdenticalObj(table, CharacterTable(MonsterGroup())) then
        TryNextMethod();
    fi;
    return MMRS_ValueAt(g, ValuesOfClassFunction(chi));
end);

InstallMethod(MMRS_PossibleFusion, "for the table of a subgroup of the Monster", [IsOrdinaryTable],
    table -> List(OrdersClassRepresentatives(table), MMRS_ClassesOfOrder));

# The values of a class function of the Monster on the classes in the table of a subgroup. One name
# serves for all powers of an element. Elements of even order are named quickly, so they come first.
BindGlobal("MMRS_Restriction", function(values, table)
    local monster, classes, orders, possible, i, g, n, classOfPower, p, j, k;
    monster := CharacterTable(MonsterGroup());
    classes := ConjugacyClasses(table);
    orders := OrdersClassRepresentatives(table);
    possible := MMRS_PossibleFusion(table);
    classOfPower := function(k, test)
        local h;
        h := g ^ k;
        return First(Positions(orders, n / Gcd(n, k)), j -> test(j) and h in classes[j]);
    end;
    for i in List(SortedList(List([1 .. Length(orders)], i -> [orders[i] mod 2, -orders[i], i])), Last) do
        if not MMRS_IsConstantOn(values, possible[i]) then
            g := Representative(classes[i]);
            n := orders[i];
            for p in PrimeDivisors(n) do
                j := classOfPower(p, ReturnTrue);
                possible[i] := Filtered(possible[i], c -> PowerMap(monster, p, c) in possible[j]);
            od;
            MMRS_Narrow(possible[i], g, values);
            for k in [2 .. n - 1] do
                j := classOfPower(k, j -> Length(possible[j]) > 1);
                if j <> fail then
                    IntersectSet(possible[j], List(possible[i], c -> PowerMap(monster, k, c)));
                fi;
            od;
        fi;
    od;
    return List(possible, numbers -> values[numbers[1]]);
end);

BindGlobal("MMRS_IsTableOfSubgroup",
    table -> IsOrdinaryTable(table) and HasUnderlyingGroup(table) and MMRS_IsSubgroup(UnderlyingGroup(table)));

InstallMethod(FusionConjugacyClassesOp, "into the table of the Monster",
    [IsOrdinaryTable and HasUnderlyingGroup, IsOrdinaryTable and MMRS_IsTable],
function(table, monster)
    local fusions;
    if IsIdenticalObj(table, monster) then
        return ShallowCopy(MMRS_ClassData().numbers);
    elif MMRS_IsTableOfSubgroup(table) then
        return MMRS_Restriction(MMRS_ClassData().numbers, table);
    fi;
    # For any other group, the tables alone must decide.
    fusions := PossibleClassFusions(table, monster);
    if Length(fusions) <> 1 then
        return fail;
    fi;
    return fusions[1];
end);

Perform([[MMRS_IsSubgroup, CharacterTable], [IsOrdinaryTable, IdFunc]], function(row)
    InstallMethod(RestrictedClassFunction, "from the Monster", [IsClassFunction, row[1]], MMRS_RANK,
    function(chi, to)
        local table;
        if not MMRS_IsTable(UnderlyingCharacterTable(chi)) then
            TryNextMethod();
        fi;
        table := row[2](to);
        if not MMRS_IsTableOfSubgroup(table) or GetFusionMap(table, UnderlyingCharacterTable(chi)) <> fail
                or MMRS_IsTable(table) then
            TryNextMethod();
        fi;
        return ClassFunctionSameType(table, chi, MMRS_Restriction(ValuesOfClassFunction(chi), table));
    end);
end);

InstallMethod(PermutationCharacter, "for the whole Monster and a subgroup", IsIdenticalObj,
    [MMRS_IsSubgroup, MMRS_IsSubgroup], MMRS_RANK,
function(G, H)
    if not MMRS_IsMonster(G) then
        TryNextMethod();
    fi;
    return InducedClassFunction(TrivialCharacter(H), G);
end);
