# Orbits, stabilisers and actions of subgroups on the library's points. Other points are left to GAP.

# The same point with involutions for its axes.
DeclareGlobalFunction("MMRS_WithInvolutions");
InstallGlobalFunction(MMRS_WithInvolutions, function(x, shape)
    if shape <> "" then
        x := List(x, part -> MMRS_WithInvolutions(part, shape{[2 .. Length(shape)]}));
        if shape[1] = 's' then
            return Set(x);
        fi;
    elif IsMonsterAxis(x) then
        return MonsterAxisInvolution(x);
    fi;
    return x;
end);

# Marks a long orbit, which keeps its handle.
DeclareFilter("MMRS_IsLongOrbit");

InstallOtherMethod(OrbitOp, "for axes and elements of the Monster",
    [MMRS_IsSubgroup, IsObject, IsList, IsList, IsFunction], MMRS_RANK,
function(G, point, generators, actors, act)
    local shape, orbit, kept, last, live;
    shape := MMRS_Shape([point], act);
    if shape = fail or generators <> actors or MMRS_IsKnownMonster(G) then
        TryNextMethod();
    fi;
    orbit := MMRS_Orbit("the orbit", point, actors, act, ReturnFalse);
    if orbit <> fail then
        return MakeImmutable(orbit);
    elif MMRS_IsMonster(G) then
        MMRS_RefuseMonsterOrbit();
    fi;
    actors := Immutable(actors);
    kept := MMRS_Granted(MMRS_Keep(limits -> MMRS_NewOrbit(actors, MMRS_Points([point], shape), limits)));
    last := handle -> MMRS_OrbitPoint(handle, MMRS_OrbitLength(handle));
    live := MMRS_Checked(kept, last, last(kept.handle));
    orbit := MMRS_PointList(live, shape, MMRS_OrbitLength, MMRS_OrbitPoint, MMRS_OrbitPosition);
    if Length(orbit) <= MMRS_LONG_LIST then
        return MakeImmutable(List([1 .. Length(orbit)], i -> orbit[i]));
    fi;
    orbit!.live := live;
    orbit!.shape := shape;
    SetFilterObj(orbit, MMRS_IsLongOrbit);
    return orbit;
end);

InstallOtherMethod(StabilizerOp, "for axes, elements and subgroups of the Monster",
    [MMRS_IsSubgroup, IsObject, IsList, IsList, IsFunction], 3 * MMRS_RANK,
function(G, point, generators, actors, act)
    local shape, S;
    shape := MMRS_Shape([point], act);
    if generators <> actors then
        TryNextMethod();
    elif act = OnPoints and MMRS_IsSubgroup(point) and not IsWholeFamily(G) then
        return Normalizer(G, point);
    elif shape = fail or Size(G) <= MMRS_TINY_ORDER then
        TryNextMethod();
    elif IsWholeFamily(G) then
        if MMRS_WithInvolutions(point, shape) = point then
            TryNextMethod();
        fi;
        return StabilizerOp(G, MMRS_WithInvolutions(point, shape), generators, actors, act);
    elif IsMonsterElement(point) then
        return Centralizer(G, point);
    fi;
    S := MMRS_Fixing(G, point, shape);
    if MMRS_IsRefusal(S) and IsMonsterAxis(point) then
        return Centralizer(G, MonsterAxisInvolution(point));
    fi;
    return MMRS_Granted(S);
end);

InstallOtherMethod(OrbitStabilizerOp, "for axes and elements of the Monster",
    [MMRS_IsSubgroup, IsObject, IsList, IsList, IsFunction], 3 * MMRS_RANK,
function(G, point, generators, actors, act)
    if generators <> actors or MMRS_Shape([point], act) = fail or Size(G) <= MMRS_TINY_ORDER then
        TryNextMethod();
    fi;
    return Immutable(rec(orbit := OrbitOp(G, point, generators, actors, act),
        stabilizer := StabilizerOp(G, point, generators, actors, act)));
end);

InstallOtherMethod(RepresentativeActionOp, "for axes and elements of the Monster",
    [MMRS_IsSubgroup, IsObject, IsObject, IsFunction], 3 * MMRS_RANK,
function(G, x, y, act)
    local shape, g;
    shape := MMRS_Shape([x, y], act);
    if shape = fail or Size(G) <= MMRS_TINY_ORDER then
        TryNextMethod();
    elif IsWholeFamily(G) then
        if MMRS_WithInvolutions(x, shape) = x then
            TryNextMethod();
        fi;
        return RepresentativeAction(G, MMRS_WithInvolutions(x, shape), MMRS_WithInvolutions(y, shape), act);
    elif IsMonsterElement(x) and Order(x) <> Order(y) then
        return fail;
    elif IsMonsterElement(x) and x in G and y in G and MMRS_PrefersNice(G) then
        TryNextMethod();
    fi;
    g := MMRS_Transporter(MMRS_Handle(G), MMRS_Points([x, y], shape), MMRS_Limits);
    if MMRS_IsRefusal(g) and IsMonsterElement(x) and x in G and y in G and MMRS_CanBeNice(G) then
        TryNextMethod();
    fi;
    return MMRS_Member(G, MMRS_Granted(g));
end);

# The library needs no list of the points around.
Perform([OrbitOp, StabilizerOp, OrbitStabilizerOp], function(operation)
    InstallMethod(operation, "for axes and elements of the Monster, in a list",
        [MMRS_IsSubgroup, IsList, IsObject, IsList, IsList, IsFunction], MMRS_RANK,
    function(G, points, point, generators, actors, act)
        if generators <> actors or MMRS_Shape([point], act) = fail then
            TryNextMethod();
        fi;
        return operation(G, point, generators, actors, act);
    end);
end);

InstallOtherMethod(RepresentativeActionOp, "for axes and elements of the Monster, in a list",
    [MMRS_IsSubgroup, IsList, IsObject, IsObject, IsFunction], MMRS_RANK,
function(G, points, x, y, act)
    if MMRS_Shape([x, y], act) = fail then
        TryNextMethod();
    fi;
    return RepresentativeActionOp(G, x, y, act);
end);

# The action on the orbits of the points in the handle `seeds()`, and the list of all its points.
BindGlobal("MMRS_Action", function(G, seeds, shape, isOnto)
    local kept, images, P, live, range, kernel, map;
    if IsWholeFamily(G) then
        MMRS_RefuseMonsterOrbit();
    fi;
    kept := MMRS_Granted(MMRS_Keep(limits -> MMRS_NewAction(MMRS_Handle(G), seeds(), limits)));
    images := action -> List(GeneratorsOfGroup(G), g -> MMRS_ActionImage(action, g));
    P := GroupWithGenerators(images(kept.handle), ());
    live := MMRS_Checked(kept, images, GeneratorsOfGroup(P));
    kernel := MMRS_GroupOfHandle(G, limits -> MMRS_ActionKernel(live()));
    SetSize(P, Size(G) / Size(kernel));
    range := P;
    if not isOnto then
        range := SymmetricGroup(MMRS_ActionDegree(live()));
    fi;
    map := MMRS_QuotientMap(G, range, P, g -> MMRS_ActionImage(live(), g),
        x -> MMRS_Member(G, MMRS_ActionPreimage(live(), x)));
    SetKernelOfMultiplicativeGeneralMapping(map, kernel);
    SetName(map, "<action homomorphism>");
    return rec(map := map,
        points := MMRS_PointList(live, shape, MMRS_ActionDegree, MMRS_ActionPoint, MMRS_ActionPosition));
end);

DeclareFilter("MMRS_IsActedOn", MMRS_RANK);

InstallMethod(ExternalSet, "for a subgroup of the Monster",
    [MMRS_IsSubgroup, IsList, IsList, IsList, IsFunction], MMRS_RANK,
function(G, points, generators, actors, act)
    if not IsIdenticalObj(generators, actors) then
        TryNextMethod();
    fi;
    return ExternalSetByFilterConstructor(IsExternalSet and MMRS_IsActedOn, G, points, generators, actors, act);
end);

Perform([[ActionHomomorphismAttr, false], [SurjectiveActionHomomorphismAttr, true]], function(pair)
    InstallMethod(pair[1], "for axes and elements of the Monster", [IsExternalSet and MMRS_IsActedOn],
    function(set)
        local G, points, shape, seeds, action;
        G := ActingDomain(set);
        points := HomeEnumerator(set);
        if MMRS_IsLongOrbit(points) and MMRS_Shape([points[1]], FunctionAction(set)) = points!.shape then
            shape := points!.shape;
            seeds := {} -> MMRS_OrbitPoints(points!.live());
        else
            shape := MMRS_Shape(points, FunctionAction(set));
            seeds := {} -> MMRS_Points(points, shape);
            if shape = fail or MMRS_IsSmall(G) or IsWholeFamily(G) or not IsDuplicateFreeList(points) then
                TryNextMethod();
            fi;
        fi;
        action := MMRS_Action(G, seeds, shape, pair[2]);
        if Length(action.points) <> Length(points) then
            ErrorNoReturn("the group does not map the ", Length(points), " points to themselves: their orbits have ",
                Length(action.points));
        fi;
        SetUnderlyingExternalSet(action.map, set);
        return action.map;
    end);
end);

InstallOtherMethod(SparseActionHomomorphismOp, "for axes and elements of the Monster",
    [MMRS_IsSubgroup, IsList, IsList, IsList, IsFunction], MMRS_RANK,
function(G, points, generators, actors, act)
    local shape, action;
    shape := MMRS_Shape(points, act);
    if shape = fail or generators <> actors or MMRS_IsSmall(G) then
        TryNextMethod();
    fi;
    action := MMRS_Action(G, {} -> MMRS_Points(points, shape), shape, true);
    SetUnderlyingExternalSet(action.map, ExternalSet(G, action.points, act));
    return action.map;
end);
