# Vectors of the representation, and axes.

DeclareCategory("IsMonsterVector",
    IsAdditiveElementWithInverse and IsAdditivelyCommutativeElement
    and IsExtLElement and IsExtRElement);
DeclareCategoryCollections("IsMonsterVector");

BindGlobal("MMRS_VectorType", NewType(
    NewFamily("MonsterVectorFamily", IsMonsterVector, CanEasilySortElements, CanEasilySortElements),
    IsMonsterVector and IsInternalRep));

DeclareGlobalFunction("MonsterVector");
DeclareGlobalFunction("RandomMonsterVector");
DeclareGlobalFunction("MonsterCoordinates");
DeclareGlobalFunction("MonsterBasisPosition");

DeclareGlobalFunction("MonsterAxis");
DeclareGlobalFunction("MonsterAxisInvolution");
DeclareGlobalFunction("MonsterAxisOrbit");
DeclareGlobalFunction("MonsterAxisProduct");
