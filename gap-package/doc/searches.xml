<Chapter Label="searches">
<Heading>Searches, sets and files</Heading>

<Section>
<Heading>Random elements</Heading>
<C>Random</C> gives elements of the Monster and of its subgroups. Like the functions here, it takes a random
source as an optional first argument. The library turns uniform bits into elements that are uniform to
within a factor of 1 + 10^-10. Its bits come from the generator ChaCha8, whose seed depends on the source.
<List>
<Mark>none, &GAP;'s global one, or any other not named below</Mark>
<Item>It gives 256 bits for each call, far more than the 180 that number the Monster's elements.</Item>
<Mark>a <C>RandomSource</C> of your own, of the kind <C>IsMersenneTwister</C> or <C>IsGAPRandomSource</C></Mark>
<Item>It gives 128 bits for each call, so that its seed gives the same elements of the Monster in every
release. They are spread evenly, but lie in a fixed part of at most 2^-51 of the group.</Item>
<Mark><Ref Func="MonsterRandomSource"/></Mark>
<Item><C>Random</C> in the Monster reads on in one stream. Any other call takes 128 bits.</Item>
</List>

<ManSection>
<Func Name="MonsterRandomSource" Arg="seed, stream"/>
<Description>
A random source that depends on two integers below 2^64 alone. Give each process of a search the same
<A>seed</A> and its own <A>stream</A>. The values of <C>Random(source, MonsterGroup())</C> are those that
<C>mm_random</C> draws from this stream in C, whatever else the source is used for; other values come from a
Mersenne twister that the two integers seed. <C>Reset</C> to a <C>State</C>, or a restored workspace, draws the
earlier elements again.
<Example><![CDATA[
gap> M := MonsterGroup();;
gap> source := MonsterRandomSource(2026, 3);
<stream 3 of seed 2026>
gap> Random(source, M) = Random(MonsterRandomSource(2026, 3), M);
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterElementOfOrder" Arg="[source, ]G, n"/>
<Description>
A power of a random element of <A>G</A> that has order <A>n</A>. In <Ref Func="MonsterGroup"/> it is
uniform in its class. In another group, of any size, it comes from product replacement, and <C>fail</C>
means only that 1000 tries found none. An order that the Monster lacks is an error.
<Example><![CDATA[
gap> Order(MonsterElementOfOrder(source, M, 119));
119
gap> t := MonsterElementOfOrder(source, MonsterSubgroup("H"), 2);;
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterPseudoRandomElements" Arg="[source, ]G, count"/>
<Description>
A list of elements of <A>G</A> by product replacement, which needs only its generators. They are close
to uniform in practice, but not by proof. Unlike <C>PseudoRandom</C> it takes a random source.
<Example><![CDATA[
gap> G := Group(GeneratorsOfGroup(MonsterSubgroup("2.B")));;
gap> list := MonsterPseudoRandomElements(source, G, 20);;
gap> ForAll(list, g -> g * M.1 = M.1 * g);
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MonsterBrayElement" Arg="t, g"/>
<Description>
Bray's method: an element of the group of <A>t</A> and <A>g</A> that commutes with the involution
<A>t</A>. If <C>c := t * t^g</C> has order <C>2k+1</C> it is <C>g * c^k</C>, which is uniform in the centraliser in a
group if <A>g</A> is uniform in that group. If <C>c</C> has order <C>2k</C> it is <C>c^k</C>.
<Example><![CDATA[
gap> ForAll(list, g -> IsOne(Comm(t, MonsterBrayElement(t, g))));
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section>
<Heading>Sets and files</Heading>

<ManSection>
<Func Name="MonsterElementSet" Arg="[elements]"/>
<Filt Name="IsMonsterElementSet" Arg="set" Type="Category"/>
<Description>
A hash set, at under 50 bytes an element outside &GAP;'s heap. It is a list without duplicates, in the
order of insertion. <C>Add</C> and <C>Append</C> pass over what it has already, and nothing else changes it. <C>in</C>
and <C>Position</C> take constant time; <C>set[i]</C> costs a product. A set is copied by
<C>MonsterElementSet(set)</C>; its <C>ShallowCopy</C> is a plain list.
<Example><![CDATA[
gap> set := MonsterElementSet(list);
<set of 20 elements of the Monster>
gap> Add(set, M.2);  Add(set, M.2);
gap> [IsMonsterElementSet(set), Length(set), Position(set, M.2), t in set];
[ true, 21, 21, false ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SaveMonsterElementSet" Arg="file, set"/>
<Func Name="LoadMonsterElementSet" Arg="file"/>
<Description>
The file has a version and a checksum, and is that of <C>mm_set_save</C> in C. It is replaced whole or not at
all. A truncated or damaged file is refused with the reason.
<Example><![CDATA[
gap> file := Filename(DirectoryTemporary(), "elements");;
gap> SaveMonsterElementSet(file, set);
gap> LoadMonsterElementSet(file) = set;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="WriteMonsterWords" Arg="file, list"/>
<Func Name="ReadMonsterWords" Arg="file"/>
<Description>
A text file with one word to a line. A file that is read may hold any list that
<Ref Func="MonsterElements"/> reads, in UTF-8 or UTF-16, and may have empty lines and comments from <C>#</C> on.
<Example><![CDATA[
gap> WriteMonsterWords(file, list);
gap> ReadMonsterWords(file) = list;
true
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
