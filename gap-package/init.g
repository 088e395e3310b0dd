if not LoadKernelExtension("mmrs") then
    Error("the kernel extension of mmrs is not built: run ./configure && make in its directory");
fi;

Perform(["element", "group", "vector", "search", "bimonster"],
    name -> ReadPackage("mmrs", Concatenation("gap/", name, ".gd")));
