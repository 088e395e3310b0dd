<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<Book Name="mmrs">

<TitlePage>
<Title>mmrs</Title>
<Subtitle>Fast computation in the Monster group</Subtitle>
<Author>The mmrs developers</Author>
<Abstract>
With this package the Monster is a &GAP; group: <C>*</C>, <C>Order</C>, <C>Random</C>, <C>Size</C> and
<C>StructureDescription</C> work as usual. Every answer is exact unless this manual says otherwise, and
what cannot be answered is refused with the reason.
<P/>
Build it with <C>./configure &amp;&amp; make</C> in its directory, and load it with
<C>LoadPackage("mmrs");</C>. The examples in a chapter follow on from each other.
</Abstract>
<Copyright>MIT licence.</Copyright>
<Acknowledgements>
The algorithm is Martin Seysen's, from <E>A fast implementation of the Monster group</E>. The
generators, the words, the basis and the images of the nodes in the Bimonster are those of his mmgroup.
</Acknowledgements>
</TitlePage>

<TableOfContents/>

<Body>
<#Include SYSTEM "elements.xml">
<#Include SYSTEM "groups.xml">
<#Include SYSTEM "structure.xml">
<#Include SYSTEM "orbits.xml">
<#Include SYSTEM "classes.xml">
<#Include SYSTEM "conjugacy.xml">
<#Include SYSTEM "atlas.xml">
<#Include SYSTEM "vectors.xml">
<#Include SYSTEM "searches.xml">
<#Include SYSTEM "bimonster.xml">
</Body>

<TheIndex/>
</Book>
