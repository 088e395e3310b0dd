Seen := function(what, value) Print("SEEN ", what, " ", value, "\n"); end;

# The first report of progress asks for the signal, and lasts while `waiting` is true.
waiting := false;
SetInfoLevel(InfoMonster, 2);
SetInfoHandler(InfoMonster, function(class, level, list)
    SetInfoLevel(InfoMonster, 0);
    Print("READY\n");
    while waiting do
        MicroSleep(1000);
    od;
end);
