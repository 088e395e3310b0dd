//! The 46 classes of maximal subgroups, and how each is made.
//!
//! The list is that of Dietrich, Lee and Popiel (arXiv:2304.14646), as corrected by them and Pisani
//! (arXiv:2411.12230).

use mmrs::group::KnownSubgroup::{self, Gx0, N0, TwoB};

use crate::maker::{Found, Maker};
use crate::odd_local::{self, of_plane, of_singular_plane, of_singular_solid};
use crate::product::{self, A5, A6, L3_2, in_centraliser};
use crate::{amalgam, two_local};

/// One attempt at a group, given its order.
type Make = fn(&mut Maker, u128) -> Found;

pub struct Recipe {
    pub name: &'static str,
    pub order: u128,
    pub make: Make,
}

const fn recipe(name: &'static str, order: u128, make: Make) -> Recipe {
    Recipe { name, order, make }
}

fn known(group: KnownSubgroup) -> Found {
    Ok(Some(group.generators()))
}

fn cyclic(maker: &mut Maker, class: &str) -> Found {
    Ok(Some(maker.local(class)?.generators))
}

pub const RECIPES: [Recipe; 46] = [
    recipe("2.B", 8309562962452852382355161088000000, |_, _| known(TwoB)),
    recipe("2^(1+24).Co1", 139511839126336328171520000, |_, _| known(Gx0)),
    recipe("3.Fi24", 7531234255143970327756800, |m, _| cyclic(m, "3A")),
    recipe("2^2.2E6(2):S3", 1836779512410596494540800, |m, _| two_local::of_2a_four_group(m)),
    recipe("2^(10+16).O10+(2)", 1577011055923770163200, |m, _| two_local::of_ark(m)),
    recipe("2^(2+11+22).(M24xS3)", 50472333605150392320, |_, _| known(N0)),
    recipe("3^(1+12).2.Suz:2", 2859230155080499200, |m, _| cyclic(m, "3B")),
    recipe("2^(5+10+20).(S3xL5(2))", 2061452360684666880, |m, _| two_local::of_sextets(m, 3)),
    recipe("S3xTh", 544475663327232000, |m, _| cyclic(m, "3C")),
    recipe("2^(3+6+12+18).(L3(2)x3.S6)", 199495389743677440, |m, _| two_local::of_sextets(m, 1)),
    recipe("3^8.O8-(3).2", 133214132225341440, |m, _| odd_local::of_3_8(m)),
    recipe("(D10xHN).2", 5460618240000000, |m, _| cyclic(m, "5A")),
    recipe("(3^2:2xO8+(3)).S4", 2139341679820800, |m, _| odd_local::of_3a_plane(m)),
    recipe("3^(2+5+10).(M11x2.S4)", 49093924366080, |m, n| of_singular_plane(m, "3B", n)),
    recipe("3^(3+2+6+6):(L3(3)xSD16)", 11604018486528, |m, n| of_singular_solid(m, "3B", n)),
    recipe("5^(1+6):2.J2:4", 378000000000, |m, _| cyclic(m, "5B")),
    recipe("(7:3xHe):2", 169276262400, |m, _| cyclic(m, "7A")),
    recipe("(A5xA12):2", 28740096000, |m, _| product::of_a5(m)),
    recipe("5^(3+3).(2xL3(5))", 11625000000, |m, n| of_singular_solid(m, "5B", n)),
    recipe("(A6xA6xA6).(2xS4)", 2239488000, |m, _| product::of_three_a6(m)),
    recipe("(A5xU3(8):3):2", 1985679360, |m, _| in_centraliser(m, "19A", A5)),
    recipe("5^(2+2+4):(S3xGL2(5))", 1125000000, |m, n| of_singular_plane(m, "5B", n)),
    recipe("(L3(2)xS4(4):2).2", 658022400, |m, _| in_centraliser(m, "17A", L3_2)),
    recipe("7^(1+4):(3x2.S7)", 508243680, |m, _| cyclic(m, "7B")),
    recipe("(5^2:[2^4]xU3(5)).S3", 302400000, |m, n| of_plane(m, "5A", n)),
    recipe("(L2(11)xM12):2", 125452800, |m, _| product::of_l2_11(m)),
    recipe("(A7x(A5xA5):2^2):2", 72576000, |m, _| product::of_a7(m)),
    recipe("5^4:(3x2.L2(25)):2", 58500000, odd_local::of_5_4),
    recipe("7^(2+1+2):GL2(7)", 33882912, |m, n| of_singular_plane(m, "7B", n)),
    recipe("M11xA6.2^2", 11404800, |m, _| in_centraliser(m, "11A", A6)),
    recipe("(S5xS5xS5):S3", 10368000, |m, _| product::of_three_a5(m)),
    recipe("(L2(11)xL2(11)):4", 1742400, |m, _| product::of_two_l2_11(m)),
    recipe("13^2:4.L2(13).2", 1476384, |m, n| of_singular_plane(m, "13B", n)),
    recipe("(7^2:(3x2.A4)xL2(7)).2", 1185408, |m, n| of_plane(m, "7A", n)),
    recipe("(13:6xL3(3)).2", 876096, |m, _| cyclic(m, "13A")),
    recipe("13^(1+2):(3x4.S4)", 632736, |m, _| cyclic(m, "13B")),
    recipe("U3(4):4", 249600, amalgam::unitary),
    recipe("L2(71)", 178920, |m, n| amalgam::linear(m, ["71A", "35B"], n)),
    recipe("11^2:(5x2.A5)", 72600, |m, n| of_plane(m, "11A", n)),
    recipe("L2(41)", 34440, |m, n| amalgam::linear(m, ["41A", "20F"], n)),
    recipe("PGL2(29)", 24360, |m, n| amalgam::linear(m, ["29A", "28D"], n)),
    recipe("7^2:SL2(7)", 16464, |m, n| of_plane(m, "7B", n)),
    recipe("PGL2(19)", 6840, |m, n| amalgam::linear(m, ["19A", "18E"], n)),
    recipe("PGL2(13)", 2184, |m, n| amalgam::linear(m, ["13A", "12H"], n)),
    recipe("59:29", 1711, |m, _| cyclic(m, "59A")),
    recipe("41:40", 1640, |m, _| cyclic(m, "41A")),
];
