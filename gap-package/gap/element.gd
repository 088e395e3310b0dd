# Elements of the Monster. The manual describes every name here; those with MMRS_ are private.

# What the Monster and the Bimonster share.
DeclareCategory("MMRS_IsElement",
    IsMultiplicativeElementWithInverse and IsAssociativeElement and IsFiniteOrderElement);
DeclareCategoryCollections("MMRS_IsElement");

DeclareCategory("IsMonsterElement", MMRS_IsElement);
DeclareCategoryCollections("IsMonsterElement");
InstallTrueMethod(MMRS_IsElementCollection, IsMonsterElementCollection);
InstallTrueMethod(IsGeneratorsOfMagmaWithInverses, MMRS_IsElementCollection);

BindGlobal("MMRS_ElementFamily",
    NewFamily("MonsterFamily", IsMonsterElement, CanEasilySortElements, CanEasilySortElements));
# Elements with memory are in the same family and category, but not in this representation.
DeclareSynonym("MMRS_IsKey", IsMonsterElement and IsDataObjectRep);
BindGlobal("MMRS_ElementType", NewType(MMRS_ElementFamily, MMRS_IsKey));
BindGlobal("MMRS_HandleType", NewType(NewFamily("MMRS_HandleFamily"), IsInternalRep));

DeclareGlobalFunction("MonsterElement");
DeclareGlobalFunction("MonsterElements");
DeclareGlobalFunction("MonsterElementFromInteger");
DeclareGlobalFunction("MonsterString");
DeclareGlobalFunction("MonsterInteger");
DeclareGlobalFunction("MonsterAudit");

DeclareInfoClass("InfoMonster");
DeclareGlobalFunction("MMRS_Progress");
