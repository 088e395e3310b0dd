<Chapter Label="groups">
<Heading>The Monster and its subgroups</Heading>

<Section>
<Heading>The whole group</Heading>

<ManSection>
<Func Name="MonsterGroup" Arg=""/>
<Description>
The Monster, on standard generators in the sense of the ATLAS: <C>a</C> in 2A and <C>b</C> in 3B, with <C>a * b</C> of
order 29. Straight line programs for standard generators, such as those of AtlasRep, therefore apply.
The pair is the same in every release.
<P/>
It has <C>Size</C>, <C>in</C>, <C>Random</C>, <C>IsSimpleGroup</C> and, from CTblLib, <C>CharacterTable</C>. Chapter <Ref Chap="conjugacy"/>
treats its conjugacy and centralisers, and Chapter <Ref Chap="atlas"/> its classes, Sylow subgroups and
maximal subgroups. Whatever would list it or one of its orbits, or needs it as
permutations, is refused at once.
<Example><![CDATA[
gap> M := MonsterGroup();;  a := M.1;;  b := M.2;;
gap> List([a, b, a * b], Order);
[ 2, 3, 29 ]
gap> Size(M);
808017424794512875886459904961710757005754368000000000
gap> CharacterTable(M);
CharacterTable( "M" )
gap> Order(ResultOfStraightLineProgram(StraightLineProgram([[1, 1, 2, -1]], 2), [a, b]));
29
gap> IsomorphismPermGroup(M);
Error, this needs the group as permutations, and it is too large for that
]]></Example>
</Description>
</ManSection>
</Section>

<Section>
<Heading>Subgroups from generators</Heading>
<C>Group</C> and <C>Subgroup</C> make subgroups. The first question about one builds a stabiliser chain, or
recognises one of the largest groups by the orders of its elements. That gives <C>Size</C>, <C>in</C> and <C>Random</C>, and
the commands of chapters <Ref Chap="structure"/> and <Ref Chap="orbits"/>. For anything else &GAP; gets a permutation
representation that is proved faithful, as the <C>NiceMonomorphism</C>, and works there. Subgroups that it
finds inherit those permutations.
<P/>
<C>Random</C> is uniform, except in the recognised groups other than 2.B and the Monster, such as 3.Fi24.
There it ends a long random walk, which is estimated, but not proved, to be within <M>2^{-64}</M> of uniform.
<Example><![CDATA[
gap> G := Group(MonsterElement("t_1"), MonsterElement("d_800h"), MonsterElement("x_1000h"));;
gap> Size(G);
24
gap> StructureDescription(G);
"S4"
gap> SortedList(List(ConjugacyClasses(G), Size));
[ 1, 3, 6, 6, 8 ]
gap> StructureDescription(SylowSubgroup(G, 2));
"D8"
gap> IsPermGroup(Image(IsomorphismPermGroup(G)));
true
]]></Example>
Generators of the whole Monster are recognised by a proof: no maximal subgroup has an order with two of
the prime factors 41, 47, 59 and 71. This rests on the classification of the maximal subgroups, which
Dietrich, Lee and Popiel completed (arXiv:2304.14646).
<Example><![CDATA[
gap> source := MonsterRandomSource(1, 0);;
gap> Group(Random(source, M), Random(source, M)) = M;
true
]]></Example>

<C>Monoid</C> and <C>Semigroup</C> give the same sets as <C>Group</C>. A <C>DirectProduct</C> has <C>Size</C>, <C>in</C> and <C>Random</C> from
its factors, and permutations if they all have.
<Example><![CDATA[
gap> Size(SylowSubgroup(DirectProduct(G, G), 3));
9
]]></Example>

<ManSection>
<Func Name="MonsterLimits" Arg=""/>
<Func Name="SetMonsterLimits" Arg="limits"/>
<Description>
The limits, as a record; at first they are the library's defaults. <C>SetMonsterLimits</C> changes those that are components of <A>limits</A>.
<List>
<Mark><C>elements</C></Mark>
<Item>The most elements in a stabiliser chain, in an orbit, or in a group that is listed or looped over.
Far larger groups have a chain within this limit. In an orbit that the library lists, 32 points or cosets
count as one element.</Item>
<Mark><C>bytes</C></Mark>
<Item>The most memory for a chain, for the search for permutations, or for an orbit or an action.</Item>
<Mark><C>threads</C></Mark>
<Item>The threads for a computation in a subgroup, or 0 for all cores. No result depends on it.</Item>
</List>
Past a limit the call ends in an error. If that says "larger than", it is proved.
<Example><![CDATA[
gap> limits := MonsterLimits();;
gap> Set(RecNames(limits));
[ "bytes", "elements", "threads" ]
gap> SetMonsterLimits(rec(elements := 10));
gap> Elements(MonsterSubgroup("Q_x0"));
Error, the group is larger than 10, too large to list; see SetMonsterLimits
gap> SetMonsterLimits(limits);
]]></Example>
</Description>
</ManSection>
</Section>

<Section>
<Heading>Known subgroups</Heading>

<ManSection>
<Func Name="MonsterSubgroup" Arg="name"/>
<Description>
One of the subgroups of Seysen's paper. They and their conjugates have generators, <C>Size</C>, <C>in</C> and
<C>Random</C> with no computation, and are otherwise subgroups like any other. Only the first is small enough
for permutations.
<Table Align="ll">
<Row><Item><C>"Q_x0"</C></Item><Item>2^(1+24)</Item></Row>
<Row><Item><C>"N_x0"</C></Item><Item>2^(1+24).2^11.M24</Item></Row>
<Row><Item><C>"N_0"</C></Item><Item>2^(2+11+22).(M24 x S3)</Item></Row>
<Row><Item><C>"G_x0"</C></Item><Item>2^(1+24).Co1, the centraliser of <C>x_1000h</C></Item></Row>
<Row><Item><C>"2.B"</C></Item><Item>the centraliser of <C>d_200h</C></Item></Row>
<Row><Item><C>"H"</C></Item><Item>2^(2+22).Co2, the centraliser of both</Item></Row>
</Table>
<Example><![CDATA[
gap> Gx0 := MonsterSubgroup("G_x0");;
gap> Size(Gx0);
139511839126336328171520000
gap> [a in Gx0, b in Gx0, Random(MonsterSubgroup("H")) in Gx0];
[ true, false, true ]
gap> StructureDescription(Intersection(G, Gx0));
"D8"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterMapToCo1" Arg=""/>
<Func Name="MonsterMapToM24" Arg=""/>
<Func Name="MonsterMapToLeechMod2" Arg=""/>
<Description>
Three surjective homomorphisms, with their kernels, and with preimages of elements and subgroups.
<List>
<Item>From G_x0 to Co1, as matrices over <C>GF(2)</C> that act on the Leech lattice modulo 2 in mmgroup's
basis. The first preimage, or test of membership in the range, takes some seconds.</Item>
<Item>From N_0 to M24, on the points 1 to 24, which are mmgroup's 0 to 23.</Item>
<Item>From Q_x0 to the Leech lattice modulo 2, as a pc group whose generators are that basis.</Item>
</List>
<Example><![CDATA[
gap> Order(Image(MonsterMapToCo1(), MonsterElement("l_1")));
3
gap> map := MonsterMapToM24();;
gap> Image(map, MonsterElement("p_1"));
(9,10)(11,12)(13,14)(15,16)(17,18)(19,20)(21,22)(23,24)
gap> Index(Source(map), PreImage(map, Stabilizer(Image(map), 1)));
24
gap> Image(MonsterMapToLeechMod2(), MonsterElement("d_5h"));
f1*f3
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterLeechType" Arg="x"/>
<Description>
The type, 0, 2, 3 or 4, of a class of the Leech lattice modulo 2. It may be given as an element of
Q_x0, as its image, or as a row of length 24 over <C>GF(2)</C>.
<Example><![CDATA[
gap> List(["x_1000h", "d_200h", "x_800h"], word -> MonsterLeechType(MonsterElement(word)));
[ 0, 2, 4 ]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
