# The homomorphisms from G_x0 to Co1, from N_0 to M24, and from Q_x0 to the Leech lattice modulo 2.

# The homomorphism of G onto Q with these functions for images and for preimages of members of Q.
BindGlobal("MMRS_NamedMap", function(G, Q, image, lift, name)
    local map;
    map := MMRS_QuotientMap(G, Q, Q, image, function(x)
        if not x in Q then
            return fail;
        fi;
        return lift(x);
    end);
    SetName(map, Concatenation(name, "()"));
    return map;
end);

# The 24 bits of a number, the least first.
BindGlobal("MMRS_Bits", n -> List([0 .. 23], k -> QuoInt(n, 2^k) mod 2));

BindGlobal("MMRS_Co1Matrix", g -> ImmutableMatrix(GF(2), List(MMRS_ImageInCo1(g), MMRS_Bits) * Z(2)));

# GAP's own choice of a nice monomorphism for Co1 would be an orbit of 8 million vectors.
DeclareFilter("MMRS_IsCo1", MMRS_RANK);

InstallMethod(NiceMonomorphism, "for Co1, on the 98280 classes of type 2",
    [IsMatrixGroup and IsFinite and MMRS_IsCo1], MMRS_RANK,
function(Co1)
    local short, map;
    short := ImmutableVector(GF(2), MMRS_Bits(MMRS_ImageInLeech(MonsterElement("d_200h"))) * Z(2));
    map := SparseActionHomomorphism(Co1, [short], OnRight);
    SetIsInjective(map, true);
    SetSize(ImagesSource(map), Size(Co1));
    return map;
end);

InstallGlobalFunction(MonsterMapToCo1, MMRS_Once(function()
    local G, Q, Co1, back, map;
    G := MonsterSubgroup("G_x0");
    Q := MonsterSubgroup("Q_x0");
    Co1 := GroupWithGenerators(List(GeneratorsOfGroup(G), MMRS_Co1Matrix));
    SetFilterObj(Co1, MMRS_IsCo1);
    SetSize(Co1, Size(G) / Size(Q));
    SetName(Co1, "Co1");
    back := MMRS_Once({} -> GroupGeneralMappingByImagesNC(NiceObject(Co1), G,
        List(GeneratorsOfGroup(Co1), x -> ImagesRepresentative(NiceMonomorphism(Co1), x)),
        GeneratorsOfGroup(G)));
    map := MMRS_NamedMap(G, Co1, MMRS_Co1Matrix,
        x -> ImagesRepresentative(back(), ImagesRepresentative(NiceMonomorphism(Co1), x)),
        "MonsterMapToCo1");
    SetKernelOfMultiplicativeGeneralMapping(map, Q);
    return map;
end));

InstallGlobalFunction(MonsterMapToM24, MMRS_Once(function()
    local N, M24, back, map;
    N := MonsterSubgroup("N_0");
    M24 := GroupWithGenerators(List(GeneratorsOfGroup(N), MMRS_ImageInM24));
    SetName(M24, "M24");
    back := GroupGeneralMappingByImagesNC(M24, N, GeneratorsOfGroup(M24), GeneratorsOfGroup(N));
    map := MMRS_NamedMap(N, M24, MMRS_ImageInM24, x -> ImagesRepresentative(back, x),
        "MonsterMapToM24");
    # The triality element conjugates the x_d of Q_x0 to the y_d.
    SetKernelOfMultiplicativeGeneralMapping(map, MMRS_Preimage(map,
        Concatenation(GeneratorsOfGroup(MonsterSubgroup("Q_x0")), [MonsterElement("t_1")]),
        TrivialSubgroup(M24)));
    return map;
end));

InstallGlobalFunction(MonsterMapToLeechMod2, MMRS_Once(function()
    local Q, L, basis, map;
    Q := MonsterSubgroup("Q_x0");
    L := ElementaryAbelianGroup(IsPcGroup, 2^24);
    basis := FamilyPcgs(L);
    SetName(L, "LeechMod2");
    map := MMRS_NamedMap(Q, L, g -> PcElementByExponents(basis, MMRS_Bits(MMRS_ImageInLeech(g))),
        x -> MonsterElement(Concatenation("q_0",
            HexStringInt(ValuePol(ExponentsOfPcElement(basis, x), 2)), "h")),
        "MonsterMapToLeechMod2");
    SetKernelOfMultiplicativeGeneralMapping(map, Group(MonsterElement("x_1000h")));
    return map;
end));

InstallGlobalFunction(MonsterLeechType, function(x)
    local L;
    if IsMonsterElement(x) then
        return MMRS_LeechType(MMRS_ImageInLeech(x));
    elif IsRowVector(x) and Length(x) = 24 and ForAll(x, entry -> entry in GF(2)) then
        return MMRS_LeechType(ValuePol(List(x, IntFFE), 2));
    fi;
    L := Range(MonsterMapToLeechMod2());
    if not x in L then
        ErrorNoReturn("<x> must be an element of Q_x0, its image, or a vector in GF(2)^24");
    fi;
    return MMRS_LeechType(ValuePol(ExponentsOfPcElement(FamilyPcgs(L), x), 2));
end);
