# The signal comes while the library takes a trace, and `quit;` leaves that call.
M := MonsterGroup();;
names := MonsterClassNames(M.2);;
quit;
Seen("finished", IsBound(names));
Seen("class", MonsterClassNames(M.1 * M.2)[1]);
