# Hash sets of elements, and files.
#
# A set is the first `length` elements of `handle`. A handle only grows, so GAP's copies of a set can
# share it until one of them would add to another's elements.

BindGlobal("MMRS_Set", {handle, length} -> Objectify(
    NewType(CollectionsFamily(MMRS_ElementFamily),
        IsMonsterElementSet and IsComponentObjectRep and IsMutable and IsSmallList and IsDuplicateFree),
    rec(handle := handle, length := length)));

# A handle with the elements of the set and no others.
BindGlobal("MMRS_ExactHandle", function(set)
    if MMRS_SetSize(set!.handle) <> set!.length then
        set!.handle := MMRS_SetPrefix(set!.handle, set!.length);
    fi;
    return set!.handle;
end);

InstallGlobalFunction(MonsterElementSet, function(elements...)
    local set;
    if Length(elements) > 1 or not ForAll(elements, IsListOrCollection) then
        ErrorNoReturn("usage: MonsterElementSet([<elements>])");
    elif ForAny(elements, IsMonsterElementSet) then
        return MMRS_Set(elements[1]!.handle, elements[1]!.length);
    fi;
    set := MMRS_Set(MMRS_NewSet(), 0);
    if not IsEmpty(elements) then
        Append(set, AsList(elements[1]));
    fi;
    return set;
end);

InstallMethod(Length, "for a set of elements of the Monster", [IsMonsterElementSet],
    set -> set!.length);

# A plain list, since GAP's algorithms sort and assign to the shallow copies that they make.
InstallMethod(ShallowCopy, "for a set of elements of the Monster", [IsMonsterElementSet], MMRS_RANK,
    set -> List([1 .. set!.length], i -> set[i]));

InstallMethod(IsBound\[\], "for a set of elements of the Monster", [IsMonsterElementSet, IsPosInt],
    {set, i} -> i <= set!.length);

InstallMethod(\[\], "for a set of elements of the Monster", [IsMonsterElementSet, IsPosInt],
function(set, i)
    if i > set!.length then
        ErrorNoReturn("the set has ", set!.length, " elements, so no position ", i);
    fi;
    return MMRS_SetElement(set!.handle, i);
end);

InstallMethod(Position, "for a set of elements of the Monster", [IsMonsterElementSet, IsObject, IsInt],
    MMRS_RANK,
function(set, g, after)
    local i;
    if not IsMonsterElement(g) then
        return fail;
    fi;
    i := MMRS_SetFind(set!.handle, g);
    if i = 0 or i <= after or i > set!.length then
        return fail;
    fi;
    return i;
end);

InstallMethod(\in, "for a set of elements of the Monster", [IsObject, IsMonsterElementSet], MMRS_RANK,
    {g, set} -> Position(set, g, 0) <> fail);

InstallMethod(Add, "for a set of elements of the Monster",
    [IsMonsterElementSet and IsMutable, IsObject], MMRS_RANK,
function(set, g)
    set!.length := MMRS_SetInsert(MMRS_ExactHandle(set), g);
end);

InstallMethod(Append, "for a set of elements of the Monster",
    [IsMonsterElementSet and IsMutable, IsList], MMRS_RANK,
function(set, list)
    local g;
    for g in list do
        Add(set, g);
    od;
end);

InstallMethod(ViewObj, "for a set of elements of the Monster", [IsMonsterElementSet], 2 * SUM_FLAGS,
function(set)
    Print("<set of ", Pluralize(set!.length, "element"), " of the Monster>");
end);

BindGlobal("MMRS_Path", function(file)
    if not IsString(file) then
        ErrorNoReturn("<file> must be a string");
    fi;
    return UserHomeExpand(file);
end);

InstallGlobalFunction(SaveMonsterElementSet, function(file, set)
    if not IsMonsterElementSet(set) then
        ErrorNoReturn("<set> must be a set from MonsterElementSet");
    fi;
    MMRS_SaveSet(MMRS_Path(file), MMRS_ExactHandle(set));
end);

InstallGlobalFunction(LoadMonsterElementSet, function(file)
    local handle;
    handle := MMRS_LoadSet(MMRS_Path(file));
    return MMRS_Set(handle, MMRS_SetSize(handle));
end);

InstallGlobalFunction(ReadMonsterWords, file -> MMRS_ReadWords(MMRS_Path(file)));

InstallGlobalFunction(WriteMonsterWords, function(file, list)
    MMRS_WriteWords(MMRS_Path(file), list);
end);
