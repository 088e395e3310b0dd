# Needs IO
# A child uses threads after its parent has.
gap> defaults := MonsterLimits();; SetMonsterLimits(rec(threads := 2));
gap> Size(MMRS_Alternating(6));
360
gap> MMRS_InChild({} -> Size(MMRS_Alternating(7)));
"2520"
gap> SetMonsterLimits(defaults);
