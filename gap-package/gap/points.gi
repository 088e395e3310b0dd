# The points and actions that the library knows: axes, elements, and tuples and sets of those.

# Each action with its shape; see src/point.h.
BindGlobal("MMRS_SHAPES", [[OnPoints, ""], [OnPairs, "t"], [OnTuples, "t"], [OnSets, "s"],
    [OnSetsSets, "ss"], [OnSetsDisjointSets, "ss"], [OnSetsTuples, "st"], [OnTuplesSets, "ts"],
    [OnTuplesTuples, "tt"]]);

# What the points of one orbit have in common, or fail if x is no point of this shape.
DeclareGlobalFunction("MMRS_Pattern");
InstallGlobalFunction(MMRS_Pattern, function(x, shape)
    local parts;
    if shape = "" then
        return PositionProperty([IsMonsterAxis, IsMonsterElement], test -> test(x));
    elif not IsDenseList(x) or IsEmpty(x) then
        return fail;
    fi;
    parts := List(x, part -> MMRS_Pattern(part, shape{[2 .. Length(shape)]}));
    if fail in parts or shape[1] = 's' and not (Size(Set(parts)) = 1 and IsSSortedList(x)) then
        return fail;
    fi;
    return parts;
end);

# The shape of an action, if the library can act so on all the points at once, and otherwise fail.
BindGlobal("MMRS_Shape", function(points, act)
    local row, pattern;
    row := First(MMRS_SHAPES, row -> IsIdenticalObj(row[1], act));
    if row = fail or IsEmpty(points) then
        return fail;
    fi;
    pattern := MMRS_Pattern(points[1], row[2]);
    if pattern = fail or ForAny(points, x -> MMRS_Pattern(x, row[2]) <> pattern)
            or IsIdenticalObj(act, OnPairs) and Length(pattern) <> 2 then
        return fail;
    fi;
    return CopyToStringRep(row[2]);
end);

# Up to this length, a list is worth holding in GAP.
BindGlobal("MMRS_LONG_LIST", 10000);

# An immutable list whose entries are made on demand. `position` gets any object.
BindGlobal("MMRS_LazyList", function(what, length, entry, position)
    local list;
    list := EnumeratorByFunctions(CollectionsFamily(FamilyObj(entry(1))), rec(
        Length := list -> length,
        ElementNumber := function(list, i)
            if i > length then
                ErrorNoReturn("the list has ", length, " ", what, ", so no position ", i);
            fi;
            return entry(i);
        end,
        NumberElement := {list, x} -> position(x),
        ViewObj := function(list) Print("<list of ", length, " ", what, ">"); end,
        PrintObj := function(list) Print(List([1 .. length], entry)); end));
    SetFilterObj(list, IsSmallList);
    return list;
end);

# The points of an orbit or an action, by the kernel's functions for its handle.
BindGlobal("MMRS_PointList", function(live, shape, length, point, position)
    local pattern;
    pattern := MMRS_Pattern(point(live(), 1), shape);
    return MMRS_LazyList("points", length(live()), i -> point(live(), i), function(x)
        if MMRS_Pattern(x, shape) <> pattern then
            return fail;
        fi;
        return position(live(), MMRS_Points([x], shape));
    end);
end);

# The members of G that fix a point of this shape, or the refusal.
BindGlobal("MMRS_Fixing", function(G, point, shape)
    point := Immutable(point);
    return MMRS_GroupOfHandle(G,
        limits -> MMRS_Stabiliser(MMRS_Handle(G), MMRS_Points([point], shape), limits));
end);
