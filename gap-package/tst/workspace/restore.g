if MMRS_IsLive(MMRS_Chain(G).handle) then
    Error("this is not a restored workspace");
fi;
GASMAN("collect");
if Observe() <> observed or Random(source, M) <> upcoming or Size(Group(GeneratorsOfGroup(P))) <> 9 then
    Error("the objects have changed in the workspace");
fi;
QuitGap(0);
