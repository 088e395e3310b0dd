# Elements of the Monster.

# Most of mmgroup's integers for short words are also ours, for other elements. From this bound on,
# the integers of one length in bits are 2^28 times as many as the elements, so they rarely meet.
BindGlobal("MMRS_UNAMBIGUOUS", 2^208);

InstallGlobalFunction(MonsterElementFromInteger, n -> MMRS_FromInteger(n));
InstallGlobalFunction(MonsterElements, text -> MMRS_ParseWords(text));

InstallGlobalFunction(MonsterElement, function(x)
    local g;
    if IsInt(x) then
        g := MMRS_FromInteger(x);
        if x < MMRS_UNAMBIGUOUS then
            Info(InfoWarning, 1, "MonsterElement read this integer as a MonsterInteger. If it is from");
            Info(InfoWarning, 1, "mmgroup's as_int, the result is WRONG: read str(MM_from_int(n)).");
            Info(InfoWarning, 1, "MonsterElementFromInteger reads a MonsterInteger without this warning.");
        fi;
        return g;
    elif IsString(x) then
        return MMRS_Parse(x);
    fi;
    ErrorNoReturn("<x> must be a word in a string, or the integer of an element");
end);

InstallGlobalFunction(MonsterString, function(x)
    if IsMonsterVector(x) then
        return MMRS_FormatVector(x);
    fi;
    return MMRS_Format(x);
end);

InstallGlobalFunction(MonsterInteger, g -> MMRS_ToInteger(g));
InstallGlobalFunction(MonsterAudit, {text, g} -> MMRS_Audit(text, g));

BindGlobal("MMRS_One", MMRS_Once({} -> MMRS_Parse("M<1>")));

Perform([[\=, MMRS_Equal], [\<, MMRS_Less], [\*, MMRS_Product], [\/, MMRS_Quotient],
         [\^, MMRS_Conjugate], [Comm, MMRS_Commutator]], function(pair)
    InstallMethod(pair[1], "for two elements of the Monster", IsIdenticalObj,
        [MMRS_IsKey, MMRS_IsKey], pair[2]);
end);

Perform([[OneOp, g -> MMRS_One()], [IsOne, g -> g = MMRS_One()], [InverseOp, MMRS_Inverse],
         [Order, MMRS_Order], [ViewString, MMRS_Format],
         [String, g -> Concatenation("MonsterElement(\"", MMRS_Format(g), "\")")]], function(pair)
    InstallMethod(pair[1], "for an element of the Monster", [MMRS_IsKey], pair[2]);
end);

# GAP's own methods, for positive and for negative exponents, rank above one for all integers.
InstallMethod(\^, "for an element of the Monster and an integer",
    [MMRS_IsKey, IsInt], MMRS_RANK, MMRS_Power);

InstallMethod(SparseIntKey, "for elements of the Monster",
    [IsObject, IsMonsterElement], MMRS_RANK, {domain, g} -> MMRS_Hash);

# It ranks below the methods for two elements with memory, and for two without.
InstallMethod(\*, "for an element with memory and one without", IsIdenticalObj,
    [MMRS_IsElement, MMRS_IsElement], {g, h} -> StripMemory(g) * StripMemory(h));
