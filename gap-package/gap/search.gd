# Random searches, sets of elements and files.

DeclareCategory("MMRS_IsStream", IsRandomSource);
DeclareGlobalFunction("MonsterRandomSource");
DeclareGlobalFunction("MonsterElementOfOrder");
DeclareGlobalFunction("MonsterPseudoRandomElements");
DeclareGlobalFunction("MonsterBrayElement");

DeclareCategory("IsMonsterElementSet", IsDenseList and IsMonsterElementCollection);
DeclareGlobalFunction("MonsterElementSet");
DeclareGlobalFunction("SaveMonsterElementSet");
DeclareGlobalFunction("LoadMonsterElementSet");
DeclareGlobalFunction("ReadMonsterWords");
DeclareGlobalFunction("WriteMonsterWords");
