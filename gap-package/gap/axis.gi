# Axes, as points and as vectors.

InstallGlobalFunction(MonsterAxisKey, axis -> MMRS_AxisKey(axis));
InstallGlobalFunction(MonsterAxisInvolution, axis -> MMRS_AxisInvolution(axis));

# An axis may be given by its involution, as a point or as a vector.
BindGlobal("MMRS_Involution", function(axis)
    if IsMonsterVector(axis) or IsMonsterAxis(axis) then
        return MMRS_AxisInvolution(axis);
    fi;
    return axis;
end);

InstallGlobalFunction(MonsterAxis, function(x, p...)
    if Length(p) > 1 then
        ErrorNoReturn("usage: MonsterAxis(<t>[, <p>])");
    elif Length(p) = 1 then
        return MMRS_Axis(x, p[1]);
    elif IsMonsterAxis(x) then
        return x;
    elif IsString(x) then
        return MMRS_AxisFromKey(x);
    fi;
    return MMRS_AxisOfInvolution(MMRS_Involution(x));
end);

InstallGlobalFunction(MonsterAxisOrbit, function(axis)
    if IsMonsterAxis(axis) then
        return MMRS_AxisOrbit(axis);
    fi;
    return MMRS_AxisOrbit(MMRS_Involution(axis));
end);

InstallGlobalFunction(MonsterAxisProduct, {t, v} -> MMRS_AxisProduct(MMRS_Involution(t), v));

Perform([[\=, MMRS_EqualAxes], [\<, MMRS_LessAxis]], function(pair)
    InstallMethod(pair[1], "for two axes of the Monster", IsIdenticalObj,
        [IsMonsterAxis, IsMonsterAxis], pair[2]);
end);

InstallOtherMethod(\^, "for an axis and an element of the Monster",
    [IsMonsterAxis, IsMonsterElement], MMRS_RANK, MMRS_AxisImage);

Perform([String, ViewString], function(operation)
    InstallMethod(operation, "for an axis of the Monster", [IsMonsterAxis],
        axis -> Concatenation("MonsterAxis(\"", MMRS_AxisKey(axis), "\")"));
end);

InstallMethod(SparseIntKey, "for axes of the Monster",
    [IsObject, IsMonsterAxis], MMRS_RANK, {domain, axis} -> MMRS_AxisHash);
