<Chapter Label="conjugacy">
<Heading>Conjugacy, centralisers and normalisers</Heading>

In the whole Monster, &GAP;'s own commands answer for any elements and tuples, and for small subgroups.
There are three kinds of answer. A conjugating element is multiplied out before it is returned.
<C>fail</C> and <C>false</C> are proved. Anything else is an error that says "undecided".
The file <F>docs/conjugacy.md</F> of the library has the method, the proofs and the times.

<Section>
<Heading>Elements and tuples</Heading>
<C>RepresentativeAction</C> takes two elements, or two lists with <C>OnTuples</C> or <C>OnPairs</C>.
It takes under a second for most elements of even order and most tuples, and up to about ten seconds of CPU time
for an element of odd order. <C>IsConjugate</C> needs no such search unless both elements lie in one
pair of classes; see <Ref Func="MonsterClassNames"/>.
<Example><![CDATA[
gap> M := MonsterGroup();;  source := MonsterRandomSource(1, 0);;
gap> x := MonsterClassRepresentative("46A");;  y := x ^ Random(source, M);;
gap> x ^ RepresentativeAction(M, x, y) = y;
true
gap> RepresentativeAction(M, x, y ^ -1);
fail
gap> g := Random(source, M);;
gap> RepresentativeAction(M, [M.1, M.2], [M.1 ^ g, M.2 ^ g], OnTuples) = g;
true
]]></Example>
Every command of this chapter takes two options. The option <C>seed</C>, 0 by default, gives another
conjugating element; the answer does not depend on the number of threads. The option <C>budget</C> is the
most steps for each search, of about three microseconds each; the default is <M>10^8</M>. A search
reports its progress to <Ref InfoClass="InfoMonster"/>, and can be interrupted.
<Example><![CDATA[
gap> RepresentativeAction(M, x, y : seed := 1, budget := 10^6) = fail;
false
]]></Example>
</Section>

<Section>
<Heading>Centralisers</Heading>
<C>Centralizer</C> takes an element, a list of elements or a subgroup, and so does <C>Stabilizer</C> for an
element or with <C>OnTuples</C>. The result knows its order. It costs a few conjugating elements.

<ManSection>
<Attr Name="MonsterIsProvedComplete" Arg="C"/>
<Description>
Whether a result of <C>Centralizer</C> or <C>Normalizer</C> in the whole Monster is proved to be all of
that. It is for an element or a cyclic group, for nearly every group with an involution of class 2B, and
if its index in the centraliser of a short word in the generators is at most 50000.
Otherwise a warning is printed, and the chance that <A>C</A> is too small is below <M>2^{-20}</M>.
<Example><![CDATA[
gap> C := Centralizer(M, y);;
gap> [Size(C), MonsterIsProvedComplete(C)];
[ 184, true ]
gap> StructureDescription(C);
"C23 x D8"
]]></Example>
</Description>
</ManSection>
</Section>

<Section>
<Heading>Subgroups</Heading>
<C>IsConjugate</C>, <C>RepresentativeAction</C> and <C>Normalizer</C> take subgroups whose automorphisms
&GAP; can find in a permutation representation. They try one tuple of generators for each double coset
of the automorphisms that are known to be induced, among those that keep the classes of the Monster.
They end undecided if more than <M>10^5</M> tuples or <M>10^6</M> cosets are left, or if the Fitting subgroup
holds more than ten chief factors.
<P/>
If the subgroup has no involution of class 2B, one that centralises or inverts the generators is adjoined, and
Sylow's theorems keep the answer exact. So the normaliser of an elementary abelian group of odd order and rank 2 or 3
takes seconds, or many minutes if most of its elements are of class 3C. Where there is no such involution, it may be impossible to prove that
an automorphism is not induced, and the whole budget is then spent.
<Example><![CDATA[
gap> IsConjugate(M, Group(x), Group(y ^ -1));
true
gap> Size(Normalizer(M, Group(y)));
2024
]]></Example>
</Section>
</Chapter>
