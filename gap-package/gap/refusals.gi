# What is refused because a group is too large.

BindGlobal("MMRS_RefusePast", function(what, limit)
    ErrorNoReturn(what, " is larger than ", limit, ", too large to list; see SetMonsterLimits");
end);

# In place of an answer, the kernel returns the message of a limit that has refused it.
BindGlobal("MMRS_IsRefusal", IsStringRep);

BindGlobal("MMRS_Granted", function(answer)
    if MMRS_IsRefusal(answer) then
        ErrorNoReturn(answer, "; see SetMonsterLimits");
    fi;
    return answer;
end);

BindGlobal("MMRS_RefusePermutations", function()
    ErrorNoReturn("this needs the group as permutations, and it is too large for that");
end);

BindGlobal("MMRS_RefuseIsomorphisms", function()
    ErrorNoReturn("the Monster is too large for a search for isomorphisms; ",
        "use IdentityMapping or InnerAutomorphism");
end);

# Its largest subgroup 2.B has index above 10^19.
BindGlobal("MMRS_RefuseMonsterOrbit", function()
    ErrorNoReturn("this needs an orbit, and those of the Monster have one point or more than 10^19");
end);
