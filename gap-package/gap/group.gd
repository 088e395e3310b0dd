# The Monster and its subgroups.

DeclareSynonym("MMRS_IsGroup", IsGroup and MMRS_IsElementCollection);
DeclareSynonym("MMRS_IsSubgroup", IsGroup and IsMonsterElementCollection);

# Nearly all of GAP's algorithms then begin by asking for the nice monomorphism. So they either run
# on permutations, or are refused in that one place.
InstallTrueMethod(IsFinite, MMRS_IsGroup);
InstallTrueMethod(IsHandledByNiceMonomorphism, MMRS_IsGroup);

# A finite group of tuples with a component in the Monster or the Bimonster is such a group too.
DeclareProperty("MMRS_IsInProduct", IsGroup);
InstallTrueMethod(MMRS_IsGroup, MMRS_IsInProduct);

# Lifts a method above those that GAP has for nice monomorphisms.
BindGlobal("MMRS_RANK", 1000);

# For a group that is known without computing: a record of the functions `contains(g)` and
# `random(source)`, and of `huge`, which tells that it is not worth a search for permutations.
DeclareAttribute("MMRS_Oracle", MMRS_IsGroup);

# For a subgroup of the Monster: its handle in the library, as from MMRS_Keep.
DeclareAttribute("MMRS_Chain", MMRS_IsSubgroup, "mutable");

DeclareGlobalFunction("MonsterGroup");
DeclareGlobalFunction("MonsterSubgroup");
DeclareGlobalFunction("MonsterLimits");
DeclareGlobalFunction("SetMonsterLimits");
DeclareGlobalFunction("MonsterStraightLineProgram");
DeclareGlobalFunction("MonsterCompositionFactors");

DeclareGlobalFunction("MonsterMapToCo1");
DeclareGlobalFunction("MonsterMapToM24");
DeclareGlobalFunction("MonsterMapToLeechMod2");
DeclareGlobalFunction("MonsterLeechType");

DeclareGlobalFunction("MonsterClassNames");
DeclareGlobalFunction("MonsterCharacterValue");
DeclareGlobalFunction("MonsterCharactersGx0");
