<Chapter Label="structure">
<Heading>Large subgroups</Heading>

The commands in this chapter and the next need no permutations, so they apply to every subgroup. Their
answers are proved. A subgroup that they return comes with its order and its membership test.

<Section>
<Heading>Structure</Heading>
<C>IsSubgroup</C>, <C>Index</C>, <C>IsNormal</C>, <C>NormalClosure</C>, <C>DerivedSubgroup</C>, <C>DerivedSeries</C>, <C>CommutatorSubgroup</C>,
<C>IsPerfectGroup</C>, <C>IsSolvableGroup</C>, <C>IsSimpleGroup</C>, <C>Centre</C> and <C>SmallGeneratingSet</C> work as usual.
<Example><![CDATA[
gap> N := MonsterSubgroup("N_0");;  z := MonsterElement("x_1000h");;
gap> List(DerivedSeries(N), D -> Index(N, D));
[ 1, 2, 6 ]
gap> [Size(Centre(N)), Size(NormalClosure(N, Group(z))), IsSolvableGroup(N)];
[ 1, 4, false ]
]]></Example>

<ManSection>
<Func Name="MonsterCompositionFactors" Arg="G"/>
<Description>
The names of the composition factors of a subgroup, with repeats, from the largest. They are as in the
ATLAS, and such as <C>"C3"</C> for a cyclic group. No series is found, so <C>CompositionSeries</C> and
<C>DisplayCompositionSeries</C> still need permutations.
<Example><![CDATA[
gap> Collected(MonsterCompositionFactors(N));
[ [ "C2", 36 ], [ "C3", 1 ], [ "M24", 1 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section>
<Heading>Cosets and intersections</Heading>
<C>RightTransversal</C> and <C>RightCosets</C> need an index within the limit on orbits
(<Ref Func="MonsterLimits"/>). The members of a transversal are made on demand, and so are those of a list of more
than 10000 cosets. <C>Intersection</C> lists orbits of the smaller group, with at most as many points as the
index of the intersection there.
<Example><![CDATA[
gap> Gx0 := MonsterSubgroup("G_x0");;
gap> H := Intersection(Gx0, MonsterSubgroup("2.B"));;
gap> H = MonsterSubgroup("H");
true
gap> cosets := RightTransversal(Gx0, H);;
gap> [Length(cosets), PositionCanonical(cosets, H.1 * cosets[1000])];
[ 196560, 1000 ]
]]></Example>
</Section>

<Section>
<Heading>Soluble groups</Heading>
<C>IsomorphismPcGroup</C> works for every soluble subgroup, and gives <C>fail</C> for the others. For a large
group it also serves as the <C>NiceMonomorphism</C>, so that &GAP;'s other commands run in the pc group.
<Example><![CDATA[
gap> S := ClosureGroup(MonsterSubgroup("Q_x0"), MonsterElement("l_1"));;
gap> P := Image(IsomorphismPcGroup(S));;
gap> [IsPcGroup(P), Size(P) / 2^25, Size(FittingSubgroup(S)) / 2^25];
[ true, 3, 1 ]
]]></Example>
</Section>

<Section>
<Heading>Words and homomorphisms</Heading>

<ManSection>
<Func Name="MonsterStraightLineProgram" Arg="G, g"/>
<Description>
A straight line program that gives <A>g</A> on the generators of <A>G</A>, or <C>fail</C> if <A>g</A> is not
in <A>G</A>. For a list <A>g</A> it gives that list. On the generators of a free group it gives a word, which may be
exponentially longer. It may differ between releases.
<P/>
<A>G</A> may be the Monster, from any generators. For <C>MonsterGroup()</C> the program is in standard generators,
so it carries <A>g</A> to any other representation of the ATLAS.
<Example><![CDATA[
gap> M := MonsterGroup();;  source := MonsterRandomSource(1, 0);;
gap> pair := [Random(source, M), Random(source, M)];;
gap> there := MonsterStraightLineProgram(M, pair);;
gap> ResultOfStraightLineProgram(there, [M.1, M.2]) = pair;
true
gap> back := MonsterStraightLineProgram(Group(pair), [M.1, M.2]);;
gap> ResultOfStraightLineProgram(back, pair) = [M.1, M.2];
true
]]></Example>
</Description>
</ManSection>

A homomorphism that is given on generators is evaluated by such programs. It has images of elements and
subgroups; preimages and the kernel need &GAP; to find them in the image.
<P/>
<C>GroupHomomorphismByImages</C> returns <C>fail</C> if the images break a relation. It returns the map if that is
trivial, an inclusion or a conjugation in the Monster, or if the source has permutations. Otherwise it can
prove neither, and ends in an error that says so. <C>GroupHomomorphismByImagesNC</C> takes your word.
<Example><![CDATA[
gap> images := List(GeneratorsOfGroup(N), g -> Image(MonsterMapToM24(), g));;
gap> map := GroupHomomorphismByImagesNC(N, Group(images));;
gap> g := Random(source, N);;  Image(map, g) = Image(MonsterMapToM24(), g);
true
gap> GroupHomomorphismByImages(N, Group(images), Reversed(images));
fail
]]></Example>
</Section>
</Chapter>
