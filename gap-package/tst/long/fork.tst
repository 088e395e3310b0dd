# Needs IO
# A child searches for a class after its parent has. This conjugate of l_1 needs one.
gap> g := MonsterElement("l_1 ^ (p_77*y_5h*l_1*t_1*l_2)");;
gap> MonsterCharacterValue(g);
782
gap> MMRS_InChild({} -> MonsterCharacterValue(g));
"782"
