# Each of these uses only those before it. The other files use these, and not each other.
MMRS_ReadFiles(["common", "element", "refusals", "limits", "generators", "random", "monster", "subgroup",
    "permutations", "quotients", "points", "conjugacy"], ".gi");
