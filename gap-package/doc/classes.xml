<Chapter Label="classes">
<Heading>Classes and characters</Heading>

<Section>
<Heading>Conjugacy classes</Heading>

<ManSection>
<Func Name="MonsterClassNames" Arg="g"/>
<Description>
The list of the ATLAS classes that <A>g</A> can lie in. It has one name, except for the 22 pairs of
inverse classes and for 27A and 27B, which the character of degree 196883 cannot tell apart; then it
has both. Nothing is guessed.
<P/>
It takes milliseconds if the order decides, if a power of <A>g</A> is in class 2B, or if <A>g</A> is in
G_x0. Otherwise it may take one or two traces in the representation, each of some seconds on all cores;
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
</Section>

<Section>
<Heading>Conjugacy and centralisers in the Monster</Heading>
In the whole Monster, <C>RepresentativeAction</C> and <C>Centralizer</C> are answered for involutions, and refused
for other elements; elements of different orders give <C>fail</C>. <C>IsConjugate</C> takes any two elements and
compares their <Ref Func="MonsterClassNames"/>. If those leave a pair of classes, it ends in an error that
says "undecided".
<Example><![CDATA[
gap> t := M.1 ^ Random(source, M);;  z := MonsterElement("x_1000h");;
gap> t ^ RepresentativeAction(M, t, MonsterElement("d_200h"));
M<d_200h>
gap> IsConjugate(M, t, z);
false
gap> C := Centralizer(M, t);;
gap> Size(C);
8309562962452852382355161088000000
gap> Comm(t, Random(C));
M<1>
]]></Example>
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
gap> List([t, z, M.1 * M.2], MonsterCharacterValue);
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
