SetPackageInfo(rec(
    PackageName := "mmrs",
    Subtitle := "Fast computation in the Monster group",
    Version := "0.1.0",
    Date := "2026-12-20",
    License := "MIT",
    Status := "dev",
    Persons := [],

    # GAP demands these addresses. The package has no home page, so they are in a reserved domain.
    PackageWWWHome := "https://example.org/mmrs/",
    README_URL := Concatenation(~.PackageWWWHome, "README.md"),
    PackageInfoURL := Concatenation(~.PackageWWWHome, "PackageInfo.g"),
    ArchiveURL := Concatenation(~.PackageWWWHome, "mmrs-", ~.Version),
    ArchiveFormats := ".tar.gz",

    AbstractHTML := "The Monster as a GAP group, with its subgroups, classes, vectors and axes, \
after Martin Seysen's algorithm and in the conventions of his mmgroup.",
    Keywords := ["Monster", "sporadic simple group", "Griess algebra", "Bimonster"],

    PackageDoc := rec(
        BookName := "mmrs",
        LongTitle := ~.Subtitle,
        ArchiveURLSubset := ["doc"],
        HTMLStart := "doc/chap0.html",
        PDFFile := "doc/manual.pdf",
        SixFile := "doc/manual.six",
    ),

    Dependencies := rec(
        GAP := ">= 4.12",
        NeededOtherPackages := [],
        SuggestedOtherPackages := [["CTblLib", ">= 1.3"], ["SmallGrp", ">= 1.0"]],
        ExternalConditions := ["a C compiler and Rust's cargo, to build the kernel extension"],
    ),

    AvailabilityTest := function()
        if IsKernelExtensionAvailable("mmrs") then
            return true;
        fi;
        LogPackageLoadingMessage(PACKAGE_WARNING,
            "the kernel extension is not built: run ./configure && make in the package's directory");
        return false;
    end,

    TestFile := "tst/testall.g",
));
