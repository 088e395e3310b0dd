<Chapter Label="bimonster">
<Heading>The Bimonster</Heading>

<Section>
<Heading>The wreath product and its Coxeter generators</Heading>

<ManSection>
<Func Name="BimonsterElement" Arg="u, v, e"/>
<Func Name="BimonsterComponents" Arg="b"/>
<Filt Name="IsBimonsterElement" Arg="b" Type="Category"/>
<Description>
The element (<A>u</A>, <A>v</A>) s^<A>e</A> of M wr 2, where the involution s swaps the two factors and
<A>e</A> is 0 or 1; and the list of these three parts.
<Example><![CDATA[
gap> t := MonsterElement("t_1");;
gap> b := BimonsterElement(t, One(t), 1);
(M<t_1>, M<1>, 1)
gap> [IsBimonsterElement(b), Order(b), BimonsterComponents(b ^ 2)];
[ true, 6, [ M<t_1>, M<t_1>, 0 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="BimonsterGroup" Arg=""/>
<Description>
The Bimonster, with <C>Size</C>, <C>in</C> and <C>Random</C>. Its generators are the images of those of
<Ref Func="BimonsterMapFromPlane"/>. Its other subgroups are handled by listing them, within
<Ref Func="MonsterLimits"/>.
<Example><![CDATA[
gap> B := BimonsterGroup();;
gap> Size(B) = 2 * Size(MonsterGroup()) ^ 2;
true
gap> StructureDescription(Group(B.1, B.14, B.2));
"S4"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="BimonsterMapFromPlane" Arg=""/>
<Func Name="BimonsterMapFromY555" Arg=""/>
<Description>
The homomorphisms onto the Bimonster from two Coxeter groups, which are finitely presented groups. They
give images, but not preimages.
<P/>
The first has the points <C>p0</C> to <C>p12</C> and the lines <C>l0</C> to <C>l12</C> of the projective plane of order 3 as
its nodes. A point and a line are joined if their numbers add up to 0, 1, 3 or 9 modulo 13. The second
has the centre <C>a</C> and the three arms <C>b1</C>, <C>c1</C>, <C>d1</C>, <C>e1</C>, <C>f1</C> and so on to <C>f3</C>, in this order.
<Example><![CDATA[
gap> map := BimonsterMapFromY555();;  W := Source(map);;
gap> spider := Product(GeneratorsOfGroup(W){[1, 2, 3, 1, 7, 8, 1, 12, 13]});
a*b1*c1*a*b2*c2*a*b3*c3
gap> Order(Image(map, spider));
10
gap> plane := BimonsterMapFromPlane();;
gap> Image(plane, Source(plane).14) = Image(map, W.2);
true
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
