# Loads the package from the current directory.
SetPackagePath("mmrs", ".");
if LoadPackage("mmrs", false) <> true then
    Error("mmrs could not be loaded");
fi;
