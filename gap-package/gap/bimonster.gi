# The Bimonster M wr 2. An element (u, v) s^e is held as u, v and whether e = 1.

DeclareSynonym("MMRS_IsTriple", IsBimonsterElement and IsPositionalObjectRep);
BindGlobal("MMRS_BimonsterType", NewType(
    NewFamily("BimonsterFamily", IsBimonsterElement, CanEasilySortElements, CanEasilySortElements),
    MMRS_IsTriple));

BindGlobal("MMRS_Bimonster", {u, v, swap} -> Objectify(MMRS_BimonsterType, [u, v, swap]));

InstallGlobalFunction(BimonsterElement, function(u, v, e)
    if not (MMRS_IsKey(u) and MMRS_IsKey(v) and e in [0, 1]) then
        ErrorNoReturn("<u> and <v> must be elements of the Monster, and <e> must be 0 or 1");
    fi;
    return MMRS_Bimonster(u, v, e = 1);
end);

InstallGlobalFunction(BimonsterComponents, function(b)
    if not MMRS_IsTriple(b) then
        ErrorNoReturn("<b> must be an element of the Bimonster");
    fi;
    return [b![1], b![2], Position([false, true], b![3]) - 1];
end);

Perform([\=, \<], function(operation)
    InstallMethod(operation, "for two elements of the Bimonster", IsIdenticalObj,
        [MMRS_IsTriple, MMRS_IsTriple],
        {a, b} -> operation([a![1], a![2], a![3]], [b![1], b![2], b![3]]));
end);

InstallMethod(\*, "for two elements of the Bimonster", IsIdenticalObj,
    [MMRS_IsTriple, MMRS_IsTriple],
function(a, b)
    if a![3] then
        return MMRS_Bimonster(a![1] * b![2], a![2] * b![1], not b![3]);
    fi;
    return MMRS_Bimonster(a![1] * b![1], a![2] * b![2], b![3]);
end);

InstallMethod(OneOp, "for an element of the Bimonster", [MMRS_IsTriple],
    b -> MMRS_Bimonster(MMRS_One(), MMRS_One(), false));

InstallMethod(InverseOp, "for an element of the Bimonster", [MMRS_IsTriple], function(b)
    if b![3] then
        return MMRS_Bimonster(b![2] ^ -1, b![1] ^ -1, true);
    fi;
    return MMRS_Bimonster(b![1] ^ -1, b![2] ^ -1, false);
end);

InstallMethod(Order, "for an element of the Bimonster", [MMRS_IsTriple], function(b)
    if b![3] then
        # The square is (uv, vu).
        return 2 * Order(b![1] * b![2]);
    fi;
    return LcmInt(Order(b![1]), Order(b![2]));
end);

InstallMethod(\^, "for an element of the Bimonster and a large integer", [MMRS_IsTriple, IsInt],
    MMRS_RANK,
function(b, n)
    if AbsInt(n) < 2^16 then
        TryNextMethod();
    fi;
    return b ^ (n mod Order(b));
end);

InstallMethod(String, "for an element of the Bimonster", [MMRS_IsTriple], b -> Concatenation(
    "BimonsterElement(", JoinStringsWithSeparator(List(BimonsterComponents(b), String), ", "), ")"));

InstallMethod(ViewString, "for an element of the Bimonster", [MMRS_IsTriple], b -> Concatenation(
    "(", JoinStringsWithSeparator(List(BimonsterComponents(b), ViewString), ", "), ")"));

InstallMethod(SparseIntKey, "for elements of the Bimonster", [IsObject, MMRS_IsTriple], MMRS_RANK,
    {domain, x} -> b -> QuoInt(MMRS_Hash(b![1]), 2) + QuoInt(MMRS_Hash(b![2]), 4));

BindGlobal("MMRS_Reflections",
    MMRS_Once({} -> List([0 .. 25], node -> CallFuncList(MMRS_Bimonster, MMRS_Reflection(node)))));

InstallGlobalFunction(BimonsterGroup, MMRS_Once(function()
    local B;
    B := MMRS_OracleGroup(MMRS_Reflections(), 2 * MMRS_ORDER^2, rec(
        contains := ReturnTrue,
        random := source -> MMRS_Bimonster(MMRS_RandomElement(source), MMRS_RandomElement(source),
            Random(source, 0, 1) = 1),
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
