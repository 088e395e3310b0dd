<Chapter Label="classes">
<Heading>Classes and characters</Heading>

<Section>
<Heading>Conjugacy classes</Heading>

<ManSection>
<Func Name="MonsterClassNames" Arg="g"/>
<Description>
The list of the ATLAS classes that <A>g</A> can lie in. It has one name, except for the 22 pairs of
inverse classes and for 27A and 27B, which the character of degree 196883 cannot tell apart; then it
has both, and <Ref Func="MonsterClassName"/> decides between them. Nothing is guessed.
<P/>
It takes milliseconds if the order decides, if a power of <A>g</A> is in class 2B, or if <A>g</A> is in
G_x0. Otherwise a power of <A>g</A> is conjugated to a stored element, which takes up to a few seconds;
see <Ref InfoClass="InfoMonster"/>.
<Example><![CDATA[
gap> M := MonsterGroup();;  source := MonsterRandomSource(1, 0);;
gap> List([M.1, M.1 * M.2, MonsterElement("l_1")], MonsterClassNames);
[ [ "2A" ], [ "29A" ], [ "3A" ] ]
gap> MonsterClassNames(MonsterElementOfOrder(source, M, 59));
[ "59A", "59B" ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterClassName" Arg="g"/>
<Func Name="MonsterClassRepresentative" Arg="name"/>
<Description>
The one class of <A>g</A>, and the stored element of the class with an ATLAS name. The character table
does not say which class of an inverse pair is which. The stored elements fix that, in agreement with its
power maps, and are the same in every release.
<P/>
Within a pair, <C>MonsterClassName</C> conjugates <A>g</A> to a stored element. That takes up to a second
for an even order and about ten for an odd one, and it takes the options <C>seed</C> and
<C>budget</C> of <C>RepresentativeAction</C>.
<Example><![CDATA[
gap> g := MonsterClassRepresentative("92A") ^ Random(source, M);;
gap> List([g, g ^ -1, g ^ 2, g ^ 23], MonsterClassName);
[ "92A", "92B", "46A", "4A" ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section>
<Heading>Characters</Heading>

<ManSection>
<Func Name="MonsterCharacterValue" Arg="g[, t]"/>
<Description>
The value at <A>g</A> of the character of degree 196883. It costs at most what
<Ref Func="MonsterClassNames"/> costs. If <A>t</A> is a 2B involution that commutes with <A>g</A>, it takes
milliseconds.
<Example><![CDATA[
gap> z := MonsterElement("x_1000h");;
gap> List([M.1, z, M.1 * M.2], MonsterCharacterValue);
[ 4371, 275, 2 ]
gap> x := Random(source, M);;
gap> MonsterCharacterValue(MonsterElement("l_1") ^ x, z ^ x);
782
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterCharactersGx0" Arg="g"/>
<Description>
The values at an element of G_x0 of the characters of degree 196883, 299, 24 and 4096, as in mmgroup's
<C>chi_G_x0</C>. The last two belong to a double cover, so have a common sign that is open. The first of
them that is not zero is made positive.
<Example><![CDATA[
gap> MonsterCharactersGx0(z);
[ 275, 299, 24, -4096 ]
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
