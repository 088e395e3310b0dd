# Characters and the names of classes.

InstallGlobalFunction(MonsterClassNames, g -> SplitString(MMRS_ClassNames(g), " "));
InstallGlobalFunction(MonsterCharactersGx0, g -> MMRS_CharactersGx0(g));

InstallGlobalFunction(MonsterCharacterValue, function(g, involution...)
    if Length(involution) > 1 then
        ErrorNoReturn("usage: MonsterCharacterValue(<g>[, <t>])");
    elif Length(involution) = 1 then
        return MMRS_CharacterViaInvolution(g, involution[1]);
    fi;
    return MMRS_Character(g);
end);
