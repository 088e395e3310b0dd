# Loads the package from the current directory. GAP's own methods may call AtlasRep, which stays offline.
SetUserPreference("AtlasRep", "AtlasRepAccessRemoteFiles", false);
SetPackagePath("mmrs", ".");
if LoadPackage("mmrs", false) <> true then
    Error("mmrs could not be loaded");
fi;
