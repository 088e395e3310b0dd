if not LoadKernelExtension("mmrs") then
    Error("the kernel extension of mmrs is not built: run ./configure && make in its directory");
fi;

# Reads the files in gap/ with this ending: those named `first`, and then the others alphabetically.
BindGlobal("MMRS_ReadFiles", function(first, ending)
    local all;
    first := List(first, name -> Concatenation(name, ending));
    all := Filtered(DirectoryContents(DirectoriesPackageLibrary("mmrs", "gap")[1]),
        name -> EndsWith(name, ending) and name[1] <> '.');
    Perform(Concatenation(first, Difference(all, first)),
        name -> ReadPackage("mmrs", Concatenation("gap/", name)));
end);

MMRS_ReadFiles(["element", "group"], ".gd");
