# Vectors of the representation.

InstallGlobalFunction(MonsterVector, function(p, contents...)
    if IsEmpty(contents) then
        return MMRS_ZeroVector(p);
    elif Length(contents) > 1 then
        ErrorNoReturn("usage: MonsterVector(<p>[, <list> or <text>])");
    elif IsString(contents[1]) and (IsStringRep(contents[1]) or not IsEmpty(contents[1])) then
        return MMRS_ParseVector(p, contents[1]);
    fi;
    return MMRS_VectorOfList(p, contents[1]);
end);

InstallGlobalFunction(RandomMonsterVector, function(arguments...)
    arguments := MMRS_WithSource(arguments, 1, "RandomMonsterVector([<source>, ]<p>)");
    return MMRS_RandomVector(MMRS_Rng(arguments[1]), arguments[2]);
end);

InstallGlobalFunction(MonsterCoordinates, v -> MMRS_Coordinates(v));
InstallGlobalFunction(MonsterBasisPosition, {tag, i, j} -> MMRS_BasisPosition(tag, i, j));

Perform([[\=, MMRS_EqualVectors], [\<, MMRS_LessVector], [\+, MMRS_Sum], [\-, MMRS_Difference],
         [\*, MMRS_ScalarProduct]], function(pair)
    InstallMethod(pair[1], "for two vectors of the Monster", IsIdenticalObj,
        [IsMonsterVector, IsMonsterVector], pair[2]);
end);

Perform([
    [Characteristic, MMRS_Modulus], [ZeroOp, v -> MMRS_ZeroVector(MMRS_Modulus(v))],
    [AdditiveInverseOp, v -> MMRS_Multiple(v, -1)],
    [ViewString, v -> Concatenation("<vector of the Monster mod ", String(MMRS_Modulus(v)), ">")],
    [String, v -> Concatenation("MonsterVector(", String(MMRS_Modulus(v)), ", \"",
        MMRS_FormatVector(v), "\")")],
], function(pair)
    InstallMethod(pair[1], "for a vector of the Monster", [IsMonsterVector], MMRS_RANK, pair[2]);
end);

BindGlobal("MMRS_Scaled", function(v, scalar)
    if GcdInt(DenominatorRat(scalar), MMRS_Modulus(v)) <> 1 then
        ErrorNoReturn("the scalar ", scalar, " has no value modulo ", MMRS_Modulus(v));
    fi;
    return MMRS_Multiple(v, scalar mod MMRS_Modulus(v));
end);

Perform([
    [\*, IsMonsterVector, IsRat, MMRS_Scaled],
    [\*, IsRat, IsMonsterVector, {scalar, v} -> MMRS_Scaled(v, scalar)],
    [\*, IsMonsterVector, IsMonsterElement, MMRS_Image],
    [\^, IsMonsterVector, IsMonsterElement, MMRS_Image],
    [\*, IsMonsterVectorCollection and IsSmallList and IsDenseList, IsMonsterElement, MMRS_Images],
    [\mod, IsMonsterVector, IsInt, MMRS_Reduction],
    [\[\], IsMonsterVector, IsPosInt, MMRS_Coordinate],
], function(row)
    InstallOtherMethod(row[1], "for vectors of the Monster", row{[2, 3]}, MMRS_RANK, row[4]);
end);
