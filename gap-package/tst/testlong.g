# The tests that take minutes: classes, and large groups.
LoadPackage("mmrs");
ReadPackage("mmrs", "tst/support.g");
MMRS_RunTests("tst/long");
