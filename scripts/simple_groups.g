# Prints tables/simple.txt: gap -q -A scripts/simple_groups.g >tables/simple.txt
LoadPackage("ctbllib", false);
SetPrintFormattingStatus("*stdout*", false);
monster := Size(CharacterTable("M"));;
tables := List(AllCharacterTableNames(IsSimple, true, IsAbelian, false, IsDuplicateTable, false,
    Size, n -> n < monster and monster mod n = 0), CharacterTable);;
# S6(3) has the order of O7(3), and is no section of the Monster.
rows := Set(Filtered(tables, t -> Identifier(t) <> "S6(3)"), t -> [Size(t), Identifier(t)]);;
Print("# The nonabelian simple groups whose orders properly divide the Monster's, but for S6(3). Names and\n",
    "# orders are those of the ATLAS, from Thomas Breuer's GAP Character Table Library (CTblLib).\n",
    "# Made by scripts/simple_groups.g. Do not edit.\n");
for row in rows do
    Print("simple ", ReplacedString(row[2], "F3+", "Fi24'"), " ", row[1], "\n");
od;
QUIT;
