# The Bimonster.

DeclareCategory("IsBimonsterElement", MMRS_IsElement);
DeclareCategoryCollections("IsBimonsterElement");
InstallTrueMethod(MMRS_IsElementCollection, IsBimonsterElementCollection);

DeclareGlobalFunction("BimonsterElement");
DeclareGlobalFunction("BimonsterComponents");
DeclareGlobalFunction("BimonsterGroup");
DeclareGlobalFunction("BimonsterMapFromY555");
DeclareGlobalFunction("BimonsterMapFromPlane");
