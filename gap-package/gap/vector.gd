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

DeclareCategory("IsMonsterAxis", IsObject);
DeclareCategoryCollections("IsMonsterAxis");

BindGlobal("MMRS_AxisFamily",
    NewFamily("MonsterAxisFamily", IsMonsterAxis, CanEasilySortElements, CanEasilySortElements));
BindGlobal("MMRS_AxisType", NewType(MMRS_AxisFamily, IsMonsterAxis and IsDataObjectRep));

DeclareGlobalFunction("MonsterAxis");
DeclareGlobalFunction("MonsterAxisKey");
DeclareGlobalFunction("MonsterAxisInvolution");
DeclareGlobalFunction("MonsterAxisOrbit");
DeclareGlobalFunction("MonsterAxisProduct");
