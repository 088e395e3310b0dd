# These conjugates have odd order and lie outside G_x0, so each needs a trace.
gap> M := MonsterGroup();; g := Random(MonsterRandomSource(1, 0), M);;
gap> MonsterClassNames(M.2);
[ "3B" ]
gap> xi := MonsterElement("l_1");;
gap> MonsterCharacterValue(xi ^ g) = MonsterCharactersGx0(xi)[1];
true
