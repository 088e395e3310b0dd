<Chapter Label="atlas">
<Heading>Classes, Sylow subgroups and maximal subgroups</Heading>

These come from tables in the library, at once, and are the same in every release. The file
<F>docs/atlas.md</F> of the library lists the groups, and tells how they were made and checked.

<Section>
<Heading>Classes and the character table</Heading>
<C>ConjugacyClasses</C> gives the 194 classes in the order of the ATLAS, which is that of the columns of
<C>CharacterTable</C>. They have <C>Representative</C>, <C>Size</C>, <C>Centralizer</C>, <C>Random</C> and
<C>in</C>, and so has the <C>ConjugacyClass</C> of any element. Only the first can be listed.
<Example><![CDATA[
gap> M := MonsterGroup();;  source := MonsterRandomSource(1, 0);;
gap> classes := ConjugacyClasses(M);;  names := ClassNames(CharacterTable(M), "ATLAS");;
gap> Size(classes[2]);
97239461142009186000
gap> g := Random(source, classes[3]);;
gap> [names[Position(classes, ConjugacyClass(M, g))], g ^ Irr(M)[2]];
[ "2B", 275 ]
]]></Example>
<C>FusionConjugacyClasses</C>, <C>RestrictedClassFunction</C> and <C>InducedClassFunction</C> take any
subgroup whose classes &GAP; can find. A fusion names one class among the powers of each element.
<P/>
Telling the two classes of a pair apart takes about ten seconds for an odd order; see
<Ref Func="MonsterClassName"/>, whose options apply. The value of a character and its restriction need that
only if the character differs on the two.
<Example><![CDATA[
gap> H := MonsterMaximalSubgroup("41:40");;
gap> Set(names{FusionConjugacyClasses(H, M)});
[ "10E", "1A", "20F", "2B", "40C", "40D", "41A", "4C", "5B", "8D" ]
gap> ScalarProduct(RestrictedClassFunction(Irr(M)[2], H), TrivialCharacter(H));
129
]]></Example>
</Section>

<Section>
<Heading>Sylow subgroups</Heading>
<C>SylowSubgroup</C> gives a stored group that knows its order.
<Example><![CDATA[
gap> List([7, 11, 13, 37], p -> Size(SylowSubgroup(M, p)));
[ 117649, 121, 2197, 1 ]
]]></Example>
</Section>

<Section>
<Heading>Maximal subgroups</Heading>

<ManSection>
<Func Name="MonsterMaximalSubgroup" Arg="which"/>
<Func Name="MonsterMaximalSubgroupNames" Arg=""/>
<Description>
The stored maximal subgroup with a name, or with a position from 1 for the largest to 46; and the list of
the names. <C>MaximalSubgroupClassReps</C> gives all 46. Each has two or three generators and knows its
order. The first question about its members builds a stabiliser chain, in up to a few seconds.
<P/>
A name may be spelt as in papers, in LaTeX, or in CTblLib and AtlasRep.
<Example><![CDATA[
gap> MonsterMaximalSubgroupNames(){[1 .. 4]};
[ "2.B", "2^(1+24).Co1", "3.Fi24", "2^2.2E6(2):S3" ]
gap> G := MonsterMaximalSubgroup("3.F3+.2");
MonsterMaximalSubgroup("3.Fi24")
gap> [Size(G), G = MonsterMaximalSubgroup(3)];
[ 7531234255143970327756800, true ]
gap> MonsterMaximalSubgroup("PSL(2,19):2");
MonsterMaximalSubgroup("PGL2(19)")
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterIdentifyMaximalSubgroup" Arg="H"/>
<Description>
For a subgroup or a list of generators: <K>fail</K> if it is proved not to be maximal, and otherwise a record
with the <C>name</C> and <C>position</C> of a stored group, and a <C>conjugator</C> that is checked to take
<A>H</A> to that. It mostly takes under a second, and up to about ten.
<P/>
It has the options <C>seed</C> and <C>budget</C> of Chapter <Ref Chap="conjugacy"/>. The error "undecided" is
to be expected only for a group that is not maximal, has the order and the composition factors of one that
is, and is too large to list.
<Example><![CDATA[
gap> C := Centralizer(M, g);;  found := MonsterIdentifyMaximalSubgroup(C);;
gap> [found.name, C ^ found.conjugator = MonsterMaximalSubgroup(found.position)];
[ "2^(1+24).Co1", true ]
gap> MonsterIdentifyMaximalSubgroup(DerivedSubgroup(G));
fail
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
