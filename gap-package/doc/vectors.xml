<Chapter Label="vectors">
<Heading>Vectors and axes</Heading>

<Section>
<Heading>Vectors</Heading>

<ManSection>
<Func Name="MonsterVector" Arg="p[, contents]"/>
<Func Name="RandomMonsterVector" Arg="[source, ]p"/>
<Description>
A vector of the representation of dimension 196884, modulo an odd number <A>p</A> from 3 to 255. It is
zero, or random, or is given by a list of 196884 integers or by mmgroup's text.
<Example><![CDATA[
gap> v := MonsterVector(15, "A_2_2 - 2*B_3_2");
<vector of the Monster mod 15>
gap> MonsterString(v);
"MV<15;A_2_2-2*B_3_2>"
gap> w := RandomMonsterVector(MonsterRandomSource(1, 0), 15);;
]]></Example>
</Description>
</ManSection>

<ManSection>
<Filt Name="IsMonsterVector" Arg="v" Type="Category"/>
<Description>
Vectors are immutable, and take 200 KB each. They have <C>+</C>, <C>-</C>, <C>Zero</C>, <C>=</C>, <C>&lt;</C>, rational scalars,
and <C>mod</C> by a divisor of the modulus, which is their <C>Characteristic</C>. The product of two vectors is
the scalar product that the Monster preserves. The image under an element is <C>v * g</C> or <C>v ^ g</C>.
A list of vectors times an element is one call, which is faster for a long list, and most of all modulo 3.
<Example><![CDATA[
gap> g := MonsterGroup().2;;
gap> IsMonsterVector(v * g) and (2 * v + w) * g = 2 * v * g + w * g;
true
gap> (v * g) * (w * g) = v * w;
true
gap> [v mod 3, w mod 3] * g = [v * g mod 3, w * g mod 3];
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterCoordinates" Arg="v"/>
<Func Name="MonsterBasisPosition" Arg="tag, i, j"/>
<Description>
The list of the coordinates of <A>v</A>, from 0 to the modulus minus 1, in mmgroup's linear order; and
the position in that list of the basis vector with a <A>tag</A> from A, B, C, T, X, Z, Y and mmgroup's
two indices. One coordinate is <C>v[position]</C>.
<Example><![CDATA[
gap> MonsterVector(15, MonsterCoordinates(w)) = w;
true
gap> v[MonsterBasisPosition("B", 3, 2)];
13
]]></Example>
</Description>
</ManSection>
</Section>

<Section>
<Heading>Axes</Heading>

<ManSection>
<Func Name="MonsterAxis" Arg="t, p"/>
<Func Name="MonsterAxisInvolution" Arg="v"/>
<Description>
The axis modulo <A>p</A> of an involution of class 2A, and the involution of an axis. For the second,
the modulus must be a multiple of 15.
<Example><![CDATA[
gap> a := MonsterGroup().1;;
gap> axis := MonsterAxis(a, 15);;
gap> MonsterString(axis);
"MV<15;A_2_2-A_3_2+A_3_3-2*B_3_2>"
gap> MonsterAxisInvolution(axis * g) = a ^ g;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterAxisOrbit" Arg="t"/>
<Description>
The name of the orbit of an axis under G_x0: one of 12, each named after the class of the product of
the involution with <C>x_1000h</C>. <A>t</A> is the involution or the axis.
<Example><![CDATA[
gap> MonsterAxisOrbit(axis);
"2A"
gap> MonsterAxisOrbit(a ^ g);
"10B"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterAxisProduct" Arg="t, v"/>
<Description>
The Griess product of an axis with any vector, scaled so that the square of an axis is four times the
axis. <A>t</A> is the involution or the axis.
<Example><![CDATA[
gap> MonsterAxisProduct(a, axis) = 4 * axis;
true
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
