# What the other files share.

# Makes a function that returns the value of `make()`, which is computed when it is first needed.
BindGlobal("MMRS_Once", function(make)
    local value;
    return function()
        if not IsBound(value) then
            value := make();
        fi;
        return value;
    end;
end);

# A handle does not survive in a workspace, but the same input gives it again. So this keeps it with
# the function that makes it from the limits. If that gives no handle, its answer is passed on.
BindGlobal("MMRS_Keep", function(make)
    local limits, handle;
    limits := MonsterLimits();
    handle := make(limits);
    if not MMRS_IsLive(handle) then
        return handle;
    fi;
    return rec(handle := handle, make := make, limits := limits);
end);

BindGlobal("MMRS_Live", function(kept)
    if not MMRS_IsLive(kept.handle) then
        kept.handle := kept.make(kept.limits);
    fi;
    return kept.handle;
end);

# Splits off the random source that may come before the `count` other arguments.
BindGlobal("MMRS_WithSource", function(arguments, count, usage)
    if Length(arguments) = count then
        return Concatenation([GlobalMersenneTwister], arguments);
    elif Length(arguments) = count + 1 and IsRandomSource(arguments[1]) then
        return arguments;
    fi;
    ErrorNoReturn("usage: ", usage);
end);

# A new stream of the library, from a random source. It takes 256 bits, so that its first element can
# be any in the Monster. But what a source of the user's own seed gives is the same in every release,
# and that rests on 128 bits.
BindGlobal("MMRS_Rng", function(source)
    local draw;
    draw := {} -> Random(source, 0, 2^64 - 1);
    if MMRS_IsStream(source) or IsGAPRandomSource(source)
            or IsMersenneTwister(source) and not IsIdenticalObj(source, GlobalMersenneTwister) then
        return MMRS_NewRng(draw(), draw());
    fi;
    return MMRS_NewWideRng(draw(), draw(), draw(), draw());
end);

BindGlobal("MMRS_LastReport", rec(time := 0));

# The kernel calls this during every long call.
InstallGlobalFunction(MMRS_Progress, function(task, done, total)
    local level;
    level := 2;
    if NanosecondsSinceEpoch() - MMRS_LastReport.time >= 10^9 then
        MMRS_LastReport.time := NanosecondsSinceEpoch();
        level := 1;
    fi;
    if total = 0 then
        Info(InfoMonster, level, task, ": ", done, " steps");
    else
        Info(InfoMonster, level, task, ": ", done, " of ", total);
    fi;
end);
