# Conjugacy, centralisers and normalisers in the whole Monster.

DeclareGlobalFunction("MonsterClassName");
DeclareGlobalFunction("MonsterClassRepresentative");

# For a centraliser or normaliser in the Monster: whether it is proved to be all of that.
DeclareAttribute("MonsterIsProvedComplete", IsGroup);

# An element that conjugates one list to another, or fail; and the centraliser of a list.
DeclareGlobalFunction("MMRS_ConjugatorOfLists");
DeclareGlobalFunction("MMRS_CentralizerOfList");
