# This conjugate has odd order and lies outside G_x0, so it needs a search.
gap> xi := MonsterElement("l_1");; g := xi ^ MonsterElement("p_77*y_5h*l_1*t_1*l_2");;
gap> tasks := [];; SetInfoLevel(InfoMonster, 2);
gap> SetInfoHandler(InfoMonster, function(class, level, list) AddSet(tasks, list[1]); end);
gap> [MonsterCharacterValue(g) = MonsterCharactersGx0(xi)[1], tasks];
[ true, [ "conjugacy" ] ]
gap> SetInfoLevel(InfoMonster, 0); SetInfoHandler(InfoMonster, DefaultInfoHandler);
