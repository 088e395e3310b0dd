# The Bimonster M wr 2. An element (u, v) s^e is held as u, v and whether e = 1.

DeclareSynonym("MMRS_IsTriple", IsBimonsterElement and IsPositionalObjectRep);
BindGlobal("MMRS_BimonsterType", NewType(
    NewFamily("BimonsterFamily", IsBimonsterElement, CanEasilySortElements, CanEasilySortElements),
    MMRS_IsTriple));

# The kernel takes and gives the list [u, v, swap].
BindGlobal("MMRS_Parts", b -> [b![1], b![2], b![3]]);
BindGlobal("MMRS_OfParts", parts -> Objectify(MMRS_BimonsterType, parts));

InstallGlobalFunction(BimonsterElement, function(u, v, e)
    if not (IsMonsterElement(u) and IsMonsterElement(v) and e in [0, 1]) then
        ErrorNoReturn("<u> and <v> must be elements of the Monster, and <e> must be 0 or 1");
    fi;
    return MMRS_OfParts([StripMemory(u), StripMemory(v), e = 1]);
end);

InstallGlobalFunction(BimonsterComponents, function(b)
    if not IsBimonsterElement(b) then
        ErrorNoReturn("<b> must be an element of the Bimonster");
    fi;
    b := StripMemory(b);
    return [b![1], b![2], Position([false, true], b![3]) - 1];
end);

Perform([[\=, \=], [\<, \<], [\*, {a, b} -> MMRS_OfParts(MMRS_BimonsterProduct(a, b))]], function(pair)
    InstallMethod(pair[1], "for two elements of the Bimonster", IsIdenticalObj,
        [MMRS_IsTriple, MMRS_IsTriple], {a, b} -> pair[2](MMRS_Parts(a), MMRS_Parts(b)));
end);

Perform([[OneOp, b -> MMRS_OfParts([MMRS_One(), MMRS_One(), false])],
         [InverseOp, b -> MMRS_OfParts(MMRS_BimonsterInverse(MMRS_Parts(b)))],
         [Order, b -> MMRS_BimonsterOrder(MMRS_Parts(b))]], function(pair)
    InstallMethod(pair[1], "for an element of the Bimonster", [MMRS_IsTriple], pair[2]);
end);

InstallMethod(\^, "for an element of the Bimonster and an integer", [MMRS_IsTriple, IsInt], MMRS_RANK,
    {b, n} -> MMRS_OfParts(MMRS_BimonsterPower(MMRS_Parts(b), n)));

InstallMethod(String, "for an element of the Bimonster", [MMRS_IsTriple], b -> Concatenation(
    "BimonsterElement(", JoinStringsWithSeparator(List(BimonsterComponents(b), String), ", "), ")"));

InstallMethod(ViewString, "for an element of the Bimonster", [MMRS_IsTriple], b -> Concatenation(
    "(", JoinStringsWithSeparator(List(BimonsterComponents(b), ViewString), ", "), ")"));

InstallMethod(SparseIntKey, "for elements of the Bimonster", [IsObject, IsBimonsterElement], MMRS_RANK,
    {domain, x} -> b -> QuoInt(MMRS_Hash(StripMemory(b)![1]), 2) + QuoInt(MMRS_Hash(StripMemory(b)![2]), 4));

BindGlobal("MMRS_Reflections",
    MMRS_Once({} -> List([0 .. 25], node -> MMRS_OfParts(MMRS_Reflection(node)))));

InstallGlobalFunction(BimonsterGroup, MMRS_Once(function()
    local B;
    B := MMRS_OracleGroup(MMRS_Reflections(), 2 * MMRS_ORDER^2, rec(
        contains := ReturnTrue,
        random := source -> BimonsterElement(MMRS_RandomElement(source), MMRS_RandomElement(source),
            Random(source, 0, 1)),
        huge := true));
    SetIsWholeFamily(B, true);
    SetName(B, "BimonsterGroup()");
    return B;
end));

# The map from the Coxeter group whose generators have these names, and are these nodes of the plane.
BindGlobal("MMRS_CoxeterMap", function(names, nodes, name)
    local F, x, relators, i, j, exponent, W, map;
    F := FreeGroup(names);
    x := GeneratorsOfGroup(F);
    relators := List(x, y -> y ^ 2);
    for i in [1 .. Length(nodes)] do
        for j in [1 .. i - 1] do
            exponent := 2;
            if (nodes[i] < 13) <> (nodes[j] < 13) and (nodes[i] + nodes[j]) mod 13 in [0, 1, 3, 9] then
                exponent := 3;
            fi;
            Add(relators, (x[j] * x[i]) ^ exponent);
        od;
    od;
    W := F / relators;
    # Both diagrams contain that of the affine group E6, so GAP need not try to enumerate cosets.
    SetSize(W, infinity);
    map := GroupHomomorphismByImagesNC(W, BimonsterGroup(), GeneratorsOfGroup(W),
        MMRS_Reflections(){nodes + 1});
    SetImagesSource(map, BimonsterGroup());
    SetIsSurjective(map, true);
    SetName(map, Concatenation(name, "()"));
    return map;
end);

InstallGlobalFunction(BimonsterMapFromPlane, MMRS_Once({} -> MMRS_CoxeterMap(
    ListX("pl", [0 .. 12], {letter, i} -> Concatenation([letter], String(i))), [0 .. 25],
    "BimonsterMapFromPlane")));

InstallGlobalFunction(BimonsterMapFromY555, MMRS_Once(function()
    local names;
    names := Concatenation(["a"], ListX("123", "bcdef", {arm, letter} -> [letter, arm]));
    return MMRS_CoxeterMap(List(names, CopyToStringRep), List(names, MMRS_NodeNumber),
        "BimonsterMapFromY555");
end));

# The library has no chains in the Bimonster, so its subgroups are listed.

DeclareSynonym("MMRS_IsBimonsterSubgroup", IsGroup and IsBimonsterElementCollection);

InstallMethod(AsList, "for a subgroup of the Bimonster, within the limits",
    [MMRS_IsBimonsterSubgroup], MMRS_RANK,
function(G)
    if HasSize(G) then
        MMRS_RequireListable(G);
    fi;
    return MMRS_Orbit("the group", One(G), GeneratorsOfGroup(G), OnRight, function()
        # By Lagrange's theorem, a few orders refuse a huge group long before the listing would.
        if Lcm(List([1 .. 30], i -> Order(PseudoRandom(G)))) > MMRS_Limits.elements then
            MMRS_RefusePast("the group", MMRS_Limits.elements);
        fi;
        return true;
    end);
end);

InstallMethod(NiceMonomorphism, "for a subgroup of the Bimonster",
    [MMRS_IsBimonsterSubgroup], MMRS_RANK,
function(G)
    local elements, map;
    elements := AsSSortedList(G);
    map := ActionHomomorphism(G, Union(List(GeneratorsOfGroup(G), g -> Orbit(G, g))), "surjective");
    # The action on the classes of the generators has the centre as its kernel.
    if Size(Range(map)) < Length(elements) then
        map := ActionHomomorphism(G, elements, OnRight, "surjective");
    fi;
    SetIsInjective(map, true);
    return map;
end);

InstallMethod(Size, "for a subgroup of the Bimonster", [MMRS_IsBimonsterSubgroup], MMRS_RANK,
function(G)
    if HasNiceMonomorphism(G) and not HasAsList(G) then
        TryNextMethod();
    fi;
    return Length(AsList(G));
end);

InstallMethod(\in, "for a subgroup of the Bimonster", IsElmsColls,
    [IsBimonsterElement, MMRS_IsBimonsterSubgroup], MMRS_RANK,
    {b, G} -> IsOne(b) or b in GeneratorsOfGroup(G) or b in AsSSortedList(G));
