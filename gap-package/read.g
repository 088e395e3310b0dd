# Each file uses only those before it.
Perform(["common", "element", "limits", "generators", "random", "monster", "subgroup", "classes",
         "maps", "vector", "set", "bimonster", "help"],
    name -> ReadPackage("mmrs", Concatenation("gap/", name, ".gi")));
