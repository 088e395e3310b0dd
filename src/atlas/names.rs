//! The names of the maximal subgroups, as people write them.
//!
//! Two names are the same if they have one *skeleton*, which forgets the typography, and whether an
//! extension splits. It keeps the brackets, the primes and the difference between . and ×, since
//! those tell groups apart.

use std::sync::LazyLock;

use super::table::MaximalSubgroup;
use crate::error::{Error, Result};

/// Other descriptions of the groups, by position: those of the ATLAS, CTblLib, AtlasRep and
/// arXiv:2304.14646.
const ALIASES: [(usize, &[&str]); 26] = [
    (1, &["2.F2+", "MN2A", "MC2A"]),
    (2, &["MN2B", "MC2B"]),
    (3, &["3.F3+.2", "3.Fi24'.2", "3.Fi'24.2", "3.F24", "MN3A"]),
    (4, &["2^2.2E6(2).3.2"]),
    (7, &["MN3B"]),
    (9, &["ThxS3", "MN3C"]),
    (10, &["2^[39].(L3(2)x3.S6)"]),
    (11, &["3^8.O8-(3).2_3"]),
    (12, &["MN5A"]),
    (16, &["5^(1+6):4.J2.2", "MN5B"]),
    (20, &["A6^3.(2xS4)"]),
    (21, &["(A5xU3(8):3_1):2"]),
    (25, &["(5^2:[2^4]xU3(5)).S3", "(5^2:4.2^2xU3(5)):S3"]),
    (28, &["5^4:(3x2.L2(25)):2_2", "5^4:(3xSL2(25)):2"]),
    (31, &["S5^3:S3", "S5 wr S3"]),
    (32, &["L2(11)^2:4"]),
    (33, &["13^2:2.L2(13).4", "13^2:4.L2(13).2", "13^2:SL2(13):4"]),
    (34, &["(7^2:(3x2.A4)xL2(7)).2", "(7^2:(3x2.A4)xL3(2)).2"]),
    (36, &["MN13", "MN13B"]),
    (37, &["Aut(U3(4))"]),
    (39, &["11^2:(5x2.A5)", "11^2:(5xSL2(5))"]),
    (41, &["PGL2(29)", "L2(29):2"]),
    (42, &["7^2:SL2(7)", "7^2:2.L2(7)"]),
    (43, &["PGL2(19)", "L2(19):2"]),
    (44, &["PGL2(13)", "L2(13):2"]),
    (46, &["AGL1(41)"]),
];

/// Replaced in this order, in lower case.
#[rustfmt::skip]
const SPELLINGS: &[(&[&str], &str)] = &[
    (&["\\times", "×"], "x"),
    (&["\\cdot", "\\udot", "\\colon", "\\rtimes", "\\nonsplit", ":", "·", "⋅", "∙", "˙", "⋊"], "."),
    (&["\\mathrm", "\\mathbf", "\\mathbb", "\\mathit", "\\textrm", "\\text", "\\operatorname", "\\rm",
        "\\left", "\\right", "\\,", "\\!", "\\", "$", "{", "}"], ""),
    (&["−", "–", "⁻", "₋"], "-"),
    (&["⁺"], "+"),
    (&["′", "’", "^prime"], "'"),
    (&["≀"], "wr"),
    // The type of an extraspecial group.
    (&["_+", "₊", "_"], ""),
    (&["pomega", "omega", "pω", "ω"], "o"),
    (&["psl"], "l"),
    (&["psu"], "u"),
    (&["psp", "sp"], "s"),
    (&["qd16"], "sd16"),
    (&["o^+8", "o+8"], "o8+"),
    (&["o^-8", "o-8"], "o8-"),
    (&["o^+10", "o+10"], "o10+"),
];

/// The most names that a refusal suggests.
const SUGGESTIONS: usize = 6;

fn skeleton(name: &str) -> String {
    let digit = |c: char| {
        let mut rows = ["⁰¹²³⁴⁵⁶⁷⁸⁹", "₀₁₂₃₄₅₆₇₈₉"].into_iter();
        let value = rows.find_map(|row| row.chars().position(|d| d == c));
        value.map_or(c, |value| char::from(b'0' + value as u8))
    };
    let mut text: String = name.to_lowercase().split_whitespace().collect();
    text = text.chars().map(digit).collect();
    for (spellings, plain) in SPELLINGS {
        text = spellings.iter().fold(text, |text, spelling| text.replace(spelling, plain));
    }
    let mut plain = String::new();
    let mut rest = text.as_str();
    while let Some(c) = rest.chars().next() {
        rest = &rest[c.len_utf8()..];
        let inside = |text: &str, mark: char| {
            let (inside, _) = text.split_once(')')?;
            let is_numbers = inside.chars().all(|c| c.is_ascii_digit() || c == mark);
            (is_numbers && inside.contains(mark)).then(|| inside.to_owned())
        };
        let after_digit = plain.ends_with(|c: char| c.is_ascii_digit());
        match (c, inside(rest, '+'), inside(rest, ',')) {
            ('^', ..) => {}
            // 2.S4 is 2S4.
            ('.', ..) if after_digit && rest.starts_with(|c: char| c.is_ascii_alphabetic()) => {}
            // 2^(1+24) is 2^1+24.
            ('(', Some(sum), _) => {
                plain += &sum;
                rest = &rest[sum.len() + 1..];
            }
            // L(2,7) is L2(7).
            ('(', _, Some(pair)) => {
                plain += &pair.replace(',', "(");
                rest = &rest[pair.len()..];
            }
            _ => plain.push(c),
        }
    }
    plain
}

/// Each group, with the skeletons of its name and its aliases.
static KNOWN: LazyLock<Vec<(MaximalSubgroup, Vec<String>)>> = LazyLock::new(|| {
    let row = |group: MaximalSubgroup| {
        let aliases = ALIASES.iter().filter(|row| row.0 == group.position()).flat_map(|row| row.1);
        (group, std::iter::once(group.name()).chain(aliases.copied()).map(skeleton).collect())
    };
    MaximalSubgroup::all().map(row).collect()
});

/// The groups with a skeleton that passes a test.
fn matching(test: impl Fn(&String) -> bool) -> Vec<MaximalSubgroup> {
    KNOWN.iter().filter(|row| row.1.iter().any(&test)).map(|row| row.0).collect()
}

pub(super) fn look_up(name: &str) -> Result<MaximalSubgroup> {
    // The longest name has some hundred bytes in LaTeX.
    let wanted = if name.len() < 1000 { skeleton(name) } else { String::new() };
    let close = matching(|known| known.contains(&wanted));
    let advice = match matching(|known| *known == wanted)[..] {
        _ if name.trim().eq_ignore_ascii_case("2B") => {
            "write 2.B for the double cover of B, or 2^(1+24).Co1 for the centraliser of class 2B"
                .into()
        }
        [group] => return Ok(group),
        _ if wanted == "l2(59)" => {
            "it is not a subgroup (arXiv:2411.12230), and 59:29 takes its place".into()
        }
        _ if (1..=SUGGESTIONS).contains(&close.len()) => {
            let names = Vec::from_iter(close.iter().map(|group| group.name()));
            format!("did you mean {}?", names.join(" or "))
        }
        _ => "their names are like 2.B, 2^(1+24).Co1, S3xTh and L2(41)".into(),
    };
    let shown: String = name.chars().take(100).collect();
    Err(Error::OutOfRange(format!("the Monster has no maximal subgroup {shown:?}: {advice}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_skeleton_belongs_to_two_groups() {
        for (group, skeletons) in KNOWN.iter() {
            for skeleton in skeletons {
                assert_eq!(matching(|known| known == skeleton), [*group]);
            }
        }
    }
}
