# The signal comes while the library searches for a conjugating element, and `quit;` leaves that call.
M := MonsterGroup();;
names := MonsterClassName(MonsterClassRepresentative("71A") ^ M.2);;
quit;
Seen("finished", IsBound(names));
Seen("class", MonsterClassNames(M.1 * M.2)[1]);
