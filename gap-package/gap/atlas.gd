# The classes of the whole Monster, and its stored subgroups.

DeclareGlobalFunction("MonsterMaximalSubgroup");
DeclareGlobalFunction("MonsterMaximalSubgroupNames");
DeclareGlobalFunction("MonsterIdentifyMaximalSubgroup");

# For a stored group: the function that makes its handle from the limits.
DeclareAttribute("MMRS_MakeHandle", MMRS_IsSubgroup);

# Mark a conjugacy class of the whole Monster, and its character table.
DeclareFilter("MMRS_IsClass", MMRS_RANK);
DeclareFilter("MMRS_IsTable", MMRS_RANK);

# The conjugacy classes of a group that is the Monster.
DeclareGlobalFunction("MMRS_Classes");

# For the table of a subgroup: the numbers of the Monster's classes that each of its own may lie in.
DeclareAttribute("MMRS_PossibleFusion", IsOrdinaryTable, "mutable");
