//! Reading vectors as people write them.

use mmrs::rep::{Modulus, Vector};
use mmrs::text::{MAX_NESTING, MAX_TEXT_LENGTH};
use mmrs::{Error, RandomStream, Result};
use rand::Rng;

const CLEAN: &str = "MV<15;A_3_2-2*T_444_0fh+X_0bch_11>";

fn parse(text: &str) -> Result<Vector> {
    Vector::parse(text, Modulus::new(15).unwrap())
}

#[test]
fn untidy_texts_mean_the_same() {
    let wrapped: String = CLEAN.chars().flat_map(|c| [c, '\\', '\r', '\n']).collect();
    let texts = [
        CLEAN,
        &wrapped,
        "A_2_3 - 2*T_444_15 + X_bch_0xB",
        "\u{feff}\"MV< 15 ;\tA_3_2\u{a0}- T_444_0FH*2\r\n + X_188_011 >\"\r\n",
        "'MV<255;16*A_3_2+13*T_444_0fh+X_0bch_11+15*Y_0_0>'",
        "0 + -(-E_29/2 + T_444_0fh - (2 + 6)*(X_0bch_11)) * 2",
        "150000000000000000000000000000001*A_3_2-T_444_0fh-T_444_0fh+X_0bch_11",
    ];
    for text in texts {
        assert_eq!(parse(text).unwrap().to_string(), CLEAN, "{text}");
    }
}

#[test]
fn the_frame_gives_the_modulus() {
    assert_eq!("MV<7;0>".parse(), Ok(Vector::zero(Modulus::new(7).unwrap())));
    assert_eq!("MV<255;J_2_3>".parse(), Ok(Vector::v_minus(Modulus::new(255).unwrap())));
    assert!(matches!("A_1_1".parse::<Vector>(), Err(Error::Syntax { line: 1, column: 1, .. })));
    assert_eq!(parse("MV<5;A_1_1>"), Err(Error::ModulusMismatch { expected: 15, found: 5 }));
}

#[test]
fn errors_give_the_place_and_the_cause() {
    let cases = [
        ("", "line 1, column 1: expected a number, '(' or one of the tags"),
        ("MV<16;0>", "line 1, column 4: expected an odd modulus"),
        ("MV<15,0>", "line 1, column 6: expected ';'"),
        ("MV<15;A_1_1", "line 1, column 12: expected '>'"),
        ("A_1_1 A_2_2", "line 1, column 7: expected the end"),
        ("A_1_1 +\r\n  Q_1_1", "line 2, column 3: expected a number, '('"),
        ("A_1", "line 1, column 4: expected '_' and an index"),
        ("2*X_800h_0", "line 1, column 3: the first index of X must be below 2048"),
        ("E_196884", "line 1, column 1: a linear index must be below 196884"),
        ("D_99999999999999999999", "line 1, column 3: this number is too large"),
        ("I_4_4", "line 1, column 1: the indices of B must differ"),
        ("D_1/6", "line 1, column 5: expected a divisor that is prime to 15"),
        ("D_1*(D_2)", "line 1, column 5: expected a number, found a vector"),
        ("2/D_1", "line 1, column 3: expected a number, found a vector"),
        ("D_1 + 2", "line 1, column 5: a number and a vector have no sum"),
        ("2", "line 1, column 2: expected '*' and a vector"),
        ("(D_1", "line 1, column 5: expected ')'"),
        ("\"D_1", "line 1, column 5: expected '\"'"),
    ];
    for (text, start) in cases {
        let message = parse(text).unwrap_err().to_string();
        assert!(message.starts_with(start), "{text}: {message}");
    }
}

#[test]
fn limits_are_kept_without_recursion() {
    let nested = |depth: usize| format!("{}D_1{}", "-(".repeat(depth), ")*14".repeat(depth));
    assert_eq!(parse(&nested(MAX_NESTING)), parse("D_1"));
    assert!(matches!(parse(&nested(MAX_NESTING + 1)), Err(Error::LimitExceeded(_))));
    assert!(matches!(parse(&" ".repeat(MAX_TEXT_LENGTH + 1)), Err(Error::LimitExceeded(_))));
}

#[test]
fn any_text_is_read_consistently_or_refused() {
    let tokens =
        ["(", ")", "+", "-", "*", "/", "2", "3", "0", "D_1", "I_1_2", "_", " ", "é", "\\\n"];
    let (rng, mut accepted) = (&mut RandomStream::new(1, 0), 0);
    for _ in 0..20_000 {
        let length = rng.random_range(1..8);
        let text: String = (0..length).map(|_| tokens[rng.random_range(0..tokens.len())]).collect();
        match parse(&text) {
            Ok(v) => {
                assert_eq!(parse(&format!("2*({text})")), v.checked_add(&v), "{text}");
                accepted += 1;
            }
            Err(error) => assert!(matches!(error, Error::Syntax { .. }), "{text}"),
        }
    }
    assert!(accepted > 500);
}
