# Elements of finite order generate the same set as a semigroup, as a monoid and as a group.

# GAP knows such a monoid to be a group.
Perform([[HasGeneratorsOfMagma, GeneratorsOfMagma],
         [HasGeneratorsOfMagmaWithOne, GeneratorsOfMagmaWithOne]], function(pair)
    InstallMethod(GeneratorsOfMagmaWithInverses, "for a monoid in the Monster or the Bimonster",
        [MMRS_IsGroup and pair[1]], MMRS_RANK, G -> pair[2](G));
end);

# A semigroup is not, so it has a group beside it, or fail if it is empty.
DeclareSynonym("MMRS_IsSemigroup", IsMagma and MMRS_IsElementCollection and HasGeneratorsOfMagma);
DeclareAttribute("MMRS_SameGroup", MMRS_IsSemigroup);

InstallMethod(MMRS_SameGroup, "for a semigroup in the Monster or the Bimonster", [MMRS_IsSemigroup],
function(S)
    if IsEmpty(GeneratorsOfMagma(S)) then
        return fail;
    fi;
    return GroupWithGenerators(GeneratorsOfMagma(S));
end);

# Each row has an operation and the filters of its arguments before the semigroup.
Perform([[Size], [AsList], [AsSSortedList], [Enumerator], [Iterator], [Random], [Random, IsRandomSource],
         [\in, IsObject]], function(row)
    InstallOtherMethod(row[1], "for a semigroup in the Monster or the Bimonster",
        Concatenation(row{[2 .. Length(row)]}, [MMRS_IsSemigroup]), MMRS_RANK,
    function(arguments...)
        local S;
        S := Remove(arguments);
        if IsGroup(S) or MMRS_SameGroup(S) = fail then
            TryNextMethod();
        fi;
        return CallFuncList(row[1], Concatenation(arguments, [MMRS_SameGroup(S)]));
    end);
end);
