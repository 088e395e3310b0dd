LoadPackage("mmrs");
ReadPackage("mmrs", "tst/support.g");
MMRS_RunTests("tst/standard");
