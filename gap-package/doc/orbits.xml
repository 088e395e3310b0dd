<Chapter Label="orbits">
<Heading>Orbits and actions</Heading>

<Section>
<Heading>Axes as points</Heading>
The axis of a 2A involution is the cheapest point for the Monster to act on: <C>axis ^ g</C> is the axis of the
conjugate, at a fraction of its cost.

<ManSection>
<Filt Name="IsMonsterAxis" Arg="x" Type="Category"/>
<Func Name="MonsterAxis" Label="as a point" Arg="x"/>
<Func Name="MonsterAxisKey" Arg="axis"/>
<Description>
<C>MonsterAxis</C> with one argument gives the axis of a 2A involution, of a vector, or of a key. It holds no
vector, only its key, which <C>MonsterAxisKey</C> returns as 32 hexadecimal digits. The key is the same in
every release. Axes have <C>^</C>, <C>=</C> and <C>&lt;</C>, serve as keys of dictionaries, and print as they are read.
<P/>
<Ref Func="MonsterAxisInvolution"/>, <Ref Func="MonsterAxisOrbit"/>, <Ref Func="MonsterAxisProduct"/> and
<Ref Func="MonsterAxis"/> with a modulus take such an axis too.
<Example><![CDATA[
gap> t := MonsterElement("d_200h");;  g := MonsterElement("l_1*t_1*p_1234567*l_2*t_1");;
gap> axis := MonsterAxis(t);
MonsterAxis("00000000000000000000000000000200")
gap> [axis ^ g = MonsterAxis(t ^ g), MonsterAxisInvolution(axis ^ g) = t ^ g];
[ true, true ]
gap> MonsterAxis(MonsterAxisKey(axis ^ g)) = axis ^ g;
true
gap> MonsterAxis(axis, 15) = MonsterAxis(t, 15);
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section>
<Heading>Orbits and stabilisers</Heading>
The library moves axes and elements on all cores, under <C>OnPoints</C>, <C>OnPairs</C>, <C>OnTuples</C>, <C>OnSets</C>, <C>OnSetsSets</C>,
<C>OnSetsDisjointSets</C>, <C>OnSetsTuples</C>, <C>OnTuplesSets</C> and <C>OnTuplesTuples</C>. The members of a set must be
of one kind and size. Other points and actions are left to &GAP;, within the limit on elements.
<P/>
<C>Orbit</C>, <C>OrbitLength</C>, <C>Stabilizer</C>, <C>Centralizer</C>, <C>RepresentativeAction</C> and <C>IsConjugate</C> work in any proper subgroup
where the orbit fits the limits (<Ref Func="MonsterLimits"/>). An orbit of more than 10000 points stays in
the library: it is an immutable list whose entries are made on demand, with a quick <C>Position</C> and <C>in</C>.
The order of the points in an orbit may change between releases.
<Example><![CDATA[
gap> Gx0 := MonsterSubgroup("G_x0");;  z := MonsterElement("x_1000h");;
gap> pair := Set([axis, MonsterAxis(t * z)]);;
gap> pairs := Orbit(Gx0, pair, OnSets);
<list of 98280 points>
gap> Stabilizer(Gx0, axis) = MonsterSubgroup("H");
true
gap> OnSets(pair, RepresentativeAction(Gx0, pair, pairs[5000], OnSets)) = pairs[5000];
true
]]></Example>
<C>Normalizer(G, H)</C> lists the orbits of the elements of <C>H</C>, or of its centre, if those are at most 1000.
If that does not settle it, it searches the cosets of the intersection, within the limit on elements.
<Example><![CDATA[
gap> Index(Gx0, Normalizer(Gx0, Group(t, z)));
98280
]]></Example>
</Section>

<Section>
<Heading>The action on an orbit</Heading>
<C>ActionHomomorphism</C> and <C>Action</C> take such an orbit, or any list of those points that the group permutes.
The map has <C>Image</C>, <C>Kernel</C>, <C>PreImagesRepresentative</C> and <C>PreImage</C>, and its image knows its order. No point
passes through &GAP;.
<P/>
<C>SparseActionHomomorphism</C> takes a point from each orbit in place of the list, which is quicker, often by far.
The points are then <C>HomeEnumerator(UnderlyingExternalSet(map))</C>.
<Example><![CDATA[
gap> map := SparseActionHomomorphism(Gx0, [pair], OnSets);;
gap> [NrMovedPoints(Image(map)), Size(Image(map)), Kernel(map) = MonsterSubgroup("Q_x0")];
[ 98280, 4157776806543360000, true ]
gap> x := Image(map, Gx0.3) * Image(map, Gx0.5);;
gap> PreImagesRepresentative(map, x) / (Gx0.3 * Gx0.5) in Kernel(map);
true
]]></Example>
</Section>
</Chapter>
