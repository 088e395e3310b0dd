# The package works in the break loop, and `return;` goes on with the call.
G := MMRS_Alternating(7);;
waiting := true;;
Seen("outer", Size(G));
Seen("inner", Size(Group(G.1)));
waiting := false;;
return;
