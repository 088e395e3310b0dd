<Chapter Label="elements">
<Heading>Elements</Heading>

<Section>
<Heading>Words and arithmetic</Heading>

<ManSection>
<Func Name="MonsterElement" Arg="x"/>
<Description>
The element with the word <A>x</A>, which is a string; for an integer see
<Ref Func="MonsterElementFromInteger"/>. A word is in mmgroup's generators <C>x_e</C>, <C>y_e</C>, <C>z_e</C>, <C>d_e</C>, <C>p_n</C>, <C>q_r</C>, <C>t_k</C> and
<C>l_k</C>, with <C>*</C>, <C>/</C>, brackets, and <C>^</C> or <C>**</C> for powers and conjugates. The frame <C>M&lt;..&gt;</C> is
optional. A word may be pasted as it stands in LaTeX, in a PDF, in Python or in &GAP;'s output; what is
ambiguous is refused. An error gives the cause, the line and the column. A text may have 64 MiB and 10000 levels of brackets.
<Example><![CDATA[
gap> g := MonsterElement("M<y_4d2h*t_1*l_2>");;
gap> g = MonsterElement("y_0x4D2 / t_2 * l_1^2");
true
gap> g = MonsterElement("g = MM([('y', 0x4d2), ('t', 1), ('l', -1)])");
true
gap> MonsterElement("x_2000h");
Error, line 1, column 3: expected an index of x below 2000h
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterElements" Arg="text"/>
<Description>
The list of the words in a string: one to a line, or a list as Python, JSON or &GAP; prints it.
<Example><![CDATA[
gap> MonsterElements("Out[3]: [M<t_1>, M<t_2>]");
[ M<t_1>, M<t_2> ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Filt Name="IsMonsterElement" Arg="g" Type="Category"/>
<Description>
Elements have <C>*</C>, <C>/</C>, <C>^</C>, <C>Comm</C>, <C>One</C>, <C>Inverse</C>, <C>Order</C>, <C>=</C> and <C>&lt;</C>, and can be keys of
dictionaries. The group acts on the right: <C>g * h</C> applies <C>g</C> first. An exponent may have any size.
Each element takes 32 bytes, and is kept by <C>SaveWorkspace</C>.
<P/>
Elements from <C>GeneratorsWithMemory</C> are accepted wherever elements are. In a group that they generate,
<C>Random</C>, <C>Elements</C> and what &GAP; finds through permutations have memory too; in the whole Monster only
<C>PseudoRandom</C> has. The results of this package's own functions have none, nor has a product with an
element that has none.
<Example><![CDATA[
gap> t := MonsterElement("t_1");;  l := MonsterElement("l_1");;
gap> IsMonsterElement(t * l);
true
gap> List([t, l, t * l, Comm(t, l)], Order);
[ 3, 3, 3, 7 ]
gap> t ^ (10^100 + 1);
M<t_2>
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterString" Arg="x"/>
<Description>
The text of an element or a vector, which mmgroup reads. For an element it is a normal form, so it
depends on the element alone; mmgroup's own reduced word for it may differ. <C>String</C> and <C>Print</C> give
a &GAP; expression instead.
<Example><![CDATA[
gap> MonsterString(t * t);
"M<t_2>"
gap> Print(t, "\n");
MonsterElement("M<t_1>")
gap> EvalString(String(g)) = g;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterInteger" Arg="g"/>
<Func Name="MonsterElementFromInteger" Arg="n"/>
<Description>
The 32 bytes of <A>g</A> as an integer, with the first byte most significant, and the element with that
integer. It is the same on every machine and in every release, and <C>&lt;</C> compares these integers.
<P/>
<E>It is not mmgroup's <C>as_int</C>.</E> Many of those are also integers of ours, for other elements. To move
one, read the word that <C>str(MM_from_int(n))</C> gives in Python. <Ref Func="MonsterElement"/> reads our
integers too, but warns of this below 2^208; of the larger ones of any length in bits, fewer than one in
2^28 is an element at all.
<Example><![CDATA[
gap> n := MonsterInteger(g);;
gap> n < 2^256 and MonsterElementFromInteger(n) = g;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterAudit" Arg="text, g"/>
<Description>
Whether the word <A>text</A> equals <A>g</A>. Both are applied to a vector that only the identity
fixes, so the answer does not rest on the reduction that made <A>g</A>. Powers are written out, to at
most a million generators. Ctrl-C waits for the end of this call.
<Example><![CDATA[
gap> MonsterAudit("(t_1 * l_1)^5", (t * l)^5);
true
gap> MonsterAudit("(t_1 * l_1)^5", (l * t)^5);
false
]]></Example>
</Description>
</ManSection>
</Section>

<Section>
<Heading>Long calls</Heading>

<ManSection>
<InfoClass Name="InfoMonster"/>
<Description>
At level 1, long calls report their progress once a second; at level 2, every time they can. Ctrl-C
opens a break loop, in which <C>return;</C> goes on with the call and <C>quit;</C> ends it.
<Example><![CDATA[
gap> SetInfoLevel(InfoMonster, 1);
gap> InfoLevel(InfoMonster);
1
gap> SetInfoLevel(InfoMonster, 0);
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
