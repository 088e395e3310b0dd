//! Words as text: their meaning, the ways they are typed, their errors and their limits.

use mmrs::text::{MAX_NESTING, MAX_TEXT_LENGTH, MAX_WORD_LENGTH, parse_word, power};
use mmrs::{Element, Error, RandomStream};
use rand::Rng;
use rand::seq::IndexedRandom;

const CLEAN: &str = "M<y_4d2h*x_0bc4h*d_0a2h*p_1234567*l_2*t_1*p_9876543*l_1*t_2>";

/// The element of a text, which both readers must agree on.
fn read(text: &str) -> Element {
    let g: Element = text.parse().unwrap_or_else(|error| panic!("{text:?}: {error}"));
    assert_eq!(Element::from_word(&parse_word(text).unwrap()), g, "{text:?}");
    g
}

#[test]
fn expressions_mean_what_they_mean_to_mmgroup() {
    let rows = include_str!("data/expressions.tsv").lines().filter_map(|row| row.split_once('\t'));
    assert!(rows.map(|(text, word)| assert_eq!(read(text), read(word), "{text}")).count() > 60);
}

#[test]
fn generators_are_the_atoms_of_mmgroup() {
    let atoms = [0x4000_04d2, 0x3000_0bc4, 0x1000_00a2, 0x2012_d687, 0x6000_0002, 0x5000_0001];
    assert_eq!(parse_word(CLEAN).unwrap().atoms()[..6], atoms);
    assert_eq!(parse_word(CLEAN).unwrap().to_string(), CLEAN);
}

#[test]
fn a_word_is_the_same_however_it_is_typed() {
    let (g, inside) = (read(CLEAN), &CLEAN[2..CLEAN.len() - 1]);
    let frames = [
        "@",
        "<@>",
        "M0<@>",
        "M < @ >",
        "\u{feff}M<@>\r\n",
        "\"M<@>\"",
        "'@'",
        "“M<@>”",
        "M⟨@⟩",
        "MM(\"M<@>\")",
        "MM0( '@' )",
        "MM(\"\"\"@\"\"\")",
        "MonsterElement(\"M<@>\")",
        "# a comment\nM<@> # and one more",
        "M<@>*M<t_1>/M<t_1>",
        "MM('@')**1",
        "~M<@>^-1",
    ];
    for frame in frames {
        assert_eq!(read(&frame.replace('@', inside)), g, "{frame}");
    }
    let changes = [
        ("*", " * "),
        ("*", "\t*\u{a0}"),
        ("*", "*\r\n  "),
        ("*", "\n*"),
        ("*", "∗\u{200b}"),
        ("0bc4h", "bc4h"),
        ("0bc4h", "0BC4H"),
        ("0bc4h", "0xbC4"),
        ("0bc4h", "0XBC4"),
        ("0bc4h", "003012"),
        ("l_2", "l_1^2"),
        ("l_2", "l_1 ** −1"),
        ("t_1", "t_4"),
        ("t_2", "t_200000000000000000000000000000000000000000"),
    ];
    for (old, new) in changes {
        assert_eq!(read(&CLEAN.replace(old, new)), g, "{new}");
        assert_eq!(read(&inside.replace(old, new)), g, "{new}");
    }
    let text = format!("MM(\"{CLEAN}\")**0x1");
    for (place, wrap) in (0..=text.len()).zip(["\\\n", "\\\r\n"].into_iter().cycle()) {
        assert_eq!(read(&[&text[..place], &text[place..]].join(wrap)), g);
    }
}

#[test]
fn an_error_gives_the_place_and_what_was_expected() {
    let cases = [
        ("", 1, 1, "a generator"),
        ("M<>", 1, 3, "a generator"),
        ("M(t_1)", 1, 2, "'<'"),
        ("M<t_1", 1, 6, "'>' to close what opens at line 1, column 1"),
        ("(t_1>", 1, 5, "')'"),
        ("t_1)", 1, 4, "an operator or the end"),
        ("t_1 l_1", 1, 5, "found 'l_1'"),
        ("t_1\r\n\r\n l_1", 3, 2, "an operator"),
        ("t_1*\rt_1* *2", 2, 6, "a generator"),
        ("\u{feff}\u{a0}X_1", 1, 2, "found 'X_1'"),
        ("[t_1, l_1]", 1, 1, "found a list"),
        ("x1h", 1, 2, "'_' after x"),
        ("x_1b", 1, 3, "a number"),
        ("x_0x1h", 1, 3, "a number"),
        ("x_r", 1, 3, "a number"),
        ("t_-1", 1, 3, "a number"),
        ("p_12\n34", 2, 1, "an operator"),
        ("x_\\\n2000h", 2, 1, "x below 2000h"),
        ("y_8192", 1, 3, "y below 2000h"),
        ("z_2000h", 1, 3, "z below 2000h"),
        ("d_1000h", 1, 3, "d below 1000h"),
        ("p_244823040", 1, 3, "p below 244823040"),
        ("p_4294967297", 1, 3, "p below 244823040"),
        ("p_18446744073709551617", 1, 3, "too large"),
        ("q_2000000h", 1, 3, "q below 2000000h"),
        ("t_1*c_200h", 1, 5, "only a coset"),
        ("-t_1", 1, 2, "an integer after the sign"),
        ("2*t_1", 1, 1, "an element"),
        ("t_1*-1", 1, 5, "an element"),
        ("1165654792878376600801", 1, 1, "an element"),
        ("t_1**(~1)", 1, 8, "an element"),
        ("t_1**2**-1", 1, 9, "exponent of an integer"),
        ("t_1**1.5", 1, 7, "an operator"),
    ];
    for (text, line, column, part) in cases {
        let error = text.parse::<Element>().unwrap_err();
        let start = format!("line {line}, column {column}: ");
        let message = error.to_string();
        assert!(message.starts_with(&start) && message.contains(part), "{text:?}: {message}");
        assert_eq!(parse_word(text), Err(error));
    }
}

#[test]
fn exponents_of_any_size_are_reduced_by_the_order() {
    let mut rng = RandomStream::new(7, 0);
    for length in 15..75 {
        let g = Element::random(&mut rng);
        let order = i64::from(g.order());
        let digits: Vec<i64> = (0..length).map(|_| rng.random_range(0..10)).collect();
        let n = digits.iter().fold(0, |n, digit| (10 * n + digit) % order);
        let text: String = digits.iter().map(i64::to_string).collect();
        let ten_to_length = (0..length).fold(1, |power, _| 10 * power % order);
        assert_eq!(power(&g, &text), Ok(g.pow(n)));
        assert_eq!(power(&g, &format!(" -{text}\n")), Ok(g.pow(-n)));
        assert_eq!(format!("{g}^({text}*-{text})").parse(), Ok(g.pow(-n * n)));
        assert_eq!(format!("{g}**10**{length}").parse(), Ok(g.pow(ten_to_length)));
    }
    for text in ["", "-", "1 2", "1.0", "--1", "t_1"] {
        assert!(matches!(power(&Element::identity(), text), Err(Error::Syntax { .. })), "{text}");
    }
}

#[test]
fn the_empty_word_has_every_power() {
    for base in ["1", "M<1>", "(1)", "x_0", "t_3", "~1", "(1/1)"] {
        for n in ["0", "1", "-1", "2", "-7", "(-9223372036854775808)", &"9".repeat(100)] {
            assert!(read(&format!("{base}**{n}")).is_identity());
        }
    }
}

#[test]
fn nesting_is_limited_and_uses_no_stack() {
    let nested = |open: &str, close: &str, depth| open.repeat(depth) + "t_1" + &close.repeat(depth);
    let run = move || {
        let t = read("t_1");
        for (open, close) in [("(", ")"), ("t_1*(", ")"), ("~", ""), ("t_1^", ""), ("(", ")^2")] {
            // Each of these has the value τ at an even depth, or τ^(depth + 1).
            let exponent = if open == "t_1*(" { MAX_NESTING as i64 + 1 } else { 1 };
            assert_eq!(nested(open, close, MAX_NESTING).parse(), Ok(t.pow(exponent)), "{open}");
            for depth in [MAX_NESTING + 1, 100_000] {
                let result = nested(open, close, depth).parse::<Element>();
                assert!(matches!(result, Err(Error::LimitExceeded(_))), "{open}");
            }
        }
        assert_eq!(read(&("(t_1)*".repeat(99_999) + "t_1")), t);
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(run).unwrap().join().unwrap();
}

#[test]
fn sizes_are_limited() {
    let is_refused = |text: &str| matches!(parse_word(text), Err(Error::LimitExceeded(_)));
    let longest = "t_1 #".to_owned() + &" ".repeat(MAX_TEXT_LENGTH - 5);
    assert!(!is_refused(&longest) && is_refused(&(longest + " ")));
    let word = parse_word(&format!("t_1^{MAX_WORD_LENGTH}")).unwrap();
    assert_eq!(word.generators().len(), MAX_WORD_LENGTH);
    assert!(is_refused(&format!("t_1^{MAX_WORD_LENGTH}*t_1")));
    assert!(is_refused("t_1^1165654792878376600801"));
    assert!(is_refused(&("t_1^".repeat(100) + "l_1")));
}

/// A random expression in brackets, with its value by the arithmetic of elements.
fn expression(depth: u32, rng: &mut impl Rng) -> (String, Element) {
    if depth == 0 {
        let g = if rng.random_ratio(1, 5) { Element::identity() } else { Element::random(rng) };
        return (g.to_string(), g);
    }
    let ((a, g), (b, h)) =
        (expression(depth - 1, rng), expression(rng.random_range(0..depth), rng));
    let n = rng.random_range(-3..=3);
    match rng.random_range(0..5) {
        0 => (format!("({a}*{b})"), &g * &h),
        1 => (format!("({a}/{b})"), &g / &h),
        2 => (format!("({a}^{b})"), g.conjugate(&h)),
        3 => (format!("({a}**{n})"), g.pow(n)),
        _ => (format!("(~{a})"), g.inverse()),
    }
}

#[test]
fn random_expressions_have_their_values() {
    let mut rng = RandomStream::new(7, 1);
    for _ in 0..100 {
        let (text, value) = expression(4, &mut rng);
        assert_eq!(read(&text), value);
    }
}

#[test]
fn random_tokens_are_read_or_refused_at_a_place_in_the_text() {
    let tokens = [
        "t_1", "l_2", "z_1fffh", "p_", "1", "2", "0x", "h", "*", "*", "**", "^", "/", "~", "-",
        "(", ")", "M<", ">", "\"", " ", "\\\n", "\\", "\n", "#", "\u{a0}", "é",
    ];
    let (mut rng, mut accepted) = (RandomStream::new(7, 2), 0);
    for _ in 0..50_000 {
        let length = rng.random_range(1..8);
        let text: String = (0..length).map(|_| *tokens.choose(&mut rng).unwrap()).collect();
        match text.parse::<Element>() {
            Ok(g) => {
                assert_eq!(read(&g.to_string()), g);
                accepted += 1;
            }
            Err(Error::Syntax { line, column, .. }) => {
                let line = text.split('\n').nth(line - 1).unwrap();
                assert!(column <= line.chars().count() + 1, "{text:?}");
            }
            Err(error) => panic!("{text:?}: {error}"),
        }
    }
    assert!(accepted > 1000);
}
