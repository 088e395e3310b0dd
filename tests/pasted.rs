//! Words and lists as people paste them. `data/expressions.tsv` has mmgroup's values of its calls.

mod paste_support;

use mmrs::text::{Words, parse_word};
use mmrs::{Element, Error, RandomStream, Result};
use rand::RngCore;

const A: &str = "M<y_4ffh*x_0bc4h*p_1234567*l_2*t_1>";
const B: &str = "M<t_2*l_1*p_77>";

/// Puts the two words, without their `M<>`, for `@` and `§`.
fn filled(form: &str) -> String {
    form.replace('@', &A[2..A.len() - 1]).replace('§', &B[2..B.len() - 1])
}

fn list(text: &str) -> Result<Vec<Element>> {
    Words::from_text(text).collect()
}

fn word(text: &str) -> Element {
    text.parse().unwrap_or_else(|error| panic!("{error}:\n{text}"))
}

/// Checks that each form is this plain word: alone, unreduced, and as a file.
fn check_words(plain: &str, forms: &[&str]) {
    let g = word(plain);
    for text in forms.iter().flat_map(|form| [filled(form), filled(form).replace('\n', "\r\n")]) {
        assert_eq!(word(&text), g, "{text}");
        assert_eq!(Element::from_word(&parse_word(&text).unwrap()), g, "{text}");
        assert_eq!(list(&text), Ok(vec![g.clone()]), "{text}");
    }
}

#[test]
fn latex() {
    check_words(
        A,
        &[
            r"\texttt{M<y\_4ffh*x\_0bc4h*p\_1234567*l\_2*t\_1>}",
            r"$y_{4ffh} \cdot x_{\mathrm{0bc4h}}\cdot p_{1234567} \times l_1^{-1} \ast t_{ 1 }$.",
            r"\[ g_{2}' := M\left\langle @\right\rangle, \]",
            r"$$\mathbb{M}\langle @ \rangle$$",
            r"{\small\ttfamily M\textless{}@\textgreater}",
            r"\verb|M<@>|",
            r"\lstinline{MM('@')}",
            r"\seqsplit{M<y\_4ffh*x\_0b\-c4h*\allowbreak p\textunderscore 123\hspace{0pt}4567*l\_2*t\_1>}",
            "\\texttt{M<y\\_4ffh*x\\_0bc4h*p\\_123}\\\\[2pt]\n\\texttt{4567*l\\_2*t\\_1>} % of order 3",
            "\\begin{verbatim}\ng = MM(\"M<y_4ffh*x_0b\nc4h*p_1234567*~l_1*t_1>\")\n\\end{verbatim}\n",
            "\\begin{lstlisting}[language=Python]\nM<@>\n\\end{lstlisting}",
            "\\begin{align*}\\label{eq:g}\n g &= y_{4ffh} * x_{0bc4h} \\nonumber\\\\\n &\\quad * p_{1234567}*l_2*t_1.\n\\end{align*}",
            "```python\nM<@>\n```",
            "`M<@>`",
            "M&lt;@&gt;",
        ],
    );
    check_words(
        "(t_1*l_1)^-1",
        &[
            r"\texttt{M<t\_1*l\_1>}$^{-1}$",
            r"\texttt{(t\_1*l\_1)\^{}-1}",
            r"\texttt{\textasciitilde(t\_1*l\_1)}",
            r"(t_1 \cdot l_1)\textsuperscript{-1}",
            "(t_1·l_1)⁻¹",
        ],
    );
    check_words("t_1^(l_1*p_77)*l_2", &[r"t_1^{l_1 \cdot p_{77}} * l_2"]);
    check_words("(t_1*p_77)^12*l_1", &["(t_1*p_77)¹²*l_1", "(t_1*p_77)**{12}*l_1"]);
}

#[test]
fn pdf() {
    check_words(
        A,
        &[
            "M<y_4ﬀh∗x_0b\u{ad}c4h*p_123\u{200b}4567*l_2*t_1>",
            "M<y_4ffh*x_0bc4h*p_123\n    ↪ 4567*l_2*t_1>",
            "M<y_4ffh*x_0bc4h*p_123←↩\n,→ 4567*l_2*t_1>",
            "M<y_4ffh*x_0bc4h*p_123-\n4567*l_2*t_1>",
            "M<y_4ffh*x_0bc4h*p_123\\ \n  4567*l_2*t_1>",
            "M¡y 4ffh*x 0bc4h*p 1234567*l 2*t 1¿",
            "𝑀⟨𝑦_4𝑓𝑓ℎ*x_0bc4h*p_1234567*l_2*t_𝟷⟩",
            "y_4ffh*x_0bc4h*p_123\n4567*l_2*t_1",
        ],
    );
    check_words("p_121*t_1", &["p_12\u{ad}\n1*t_1", "p_12\n↪ 1*t_1", "M<p_12\n1*t_1>"]);
    for place in 1..A.len() {
        check_words(A, &[&[&A[..place], &A[place..]].join("\n")]);
    }
}

#[test]
fn printed_words_are_read_when_wrapped_at_any_width() {
    let mut rng = RandomStream::new(11, 1);
    for width in 12..100 {
        let words = vec![Element::random(&mut rng), Element::random(&mut rng)];
        let wrap =
            |g: &Element| g.to_string().as_bytes().chunks(width).collect::<Vec<_>>().join(&b'\n');
        let bytes = [wrap(&words[0]), wrap(&words[1])].join(&b'\n');
        assert_eq!(Words::from_bytes(bytes).collect::<Result<_>>(), Ok(words), "{width}");
    }
}

#[test]
fn python_and_gap() {
    check_words(
        A,
        &[
            "g = MM(\"M<y_4ffh*x_0bc4h*p_123\"\n       \"4567*l_2*t_1>\")",
            "('M<y_4ffh*x_0bc4h*'\n 'p_1234567*l_2*t_1>')",
            "g = \"M<y_4ffh*x_0bc4h*\" \\\n    \"p_1234567*l_2*t_1>\"",
            "from mmgroup import MM, MM0\nimport mmgroup\nx_1 = mmgroup.MM(\"\"\"M<@>\"\"\")  # x",
            "[('y', 1279), ('x', 3012), ('p', 1234567), ('l', 2), ('t', 1)]",
            r#"[["y", 1279], ["x", 3012], ["p", 1234567], ["l", 2], ["t", 1]]"#,
            ">>> g = MM('M<y_4ffh*x_0bc4h*'\n...        'p_1234567*l_2*t_1>')\n>>> ",
            ">>> a * b\nM<@>",
            ">>> from mmgroup import *\n>>> g = MM('@')\n>>> print(g)\nM<@>\n>>>",
            "In [3]: MM('@')\nOut[3]: M<@>\n\nIn [4]:",
            "In [3]:\ng\nOut[3]:\n'M<@>'",
            "[3]: g\n[3]: M<@>",
            "sage: print(MM('@'))",
            "gap> g := MonsterElement(\"M<@>\");\nM<@>\ngap> ",
            "gap> g := MonsterElement(\"M<y_4ffh*x_0bc4h*p_123\\\n> 4567*l_2*t_1>\");;",
            "gap> g;\nM<@\\\n>",
            "gap> String(g);\n\"MonsterElement(\\\"M<@>\\\")\"",
            "g := MonsterElement(Concatenation(\"M<y_4ffh*x_0bc4h*p_123\",\n  \"4567*l_2*t_1>\"));",
            "M<@>,",
            "M<@>;",
        ],
    );
}

#[test]
fn lists() {
    let forms = [
        "[M<@>, M<§>]",
        "(M<@>, M<§>,)",
        "{M<@>, M<§>}",
        "M<@>, M<§>",
        "M<@>;\nM<§>;\n",
        "['M<@>\\n', 'M<§>\\n']",
        "[\n  \"M<@>\",\n  \"M\\u003c§\\u003e\"\n]\n",
        "gens = [\n    MM('@'),  # a\n    MM('§'),\n]",
        "a = MM('@')\nb = MM('§')",
        ">>> a = MM('@')\n>>> b = MM('§')",
        ">>> MM('@')\nMM('§')",
        ">>> for g in gens:\n...     print(g)\n...\nM<@>\nM<§>",
        "In [3]: gens\nOut[3]: \n[M<@>,\n M<§>]",
        "In [1]: a = MM('@')\n   ...: b = MM('§')",
        "gap> gens;\n[ M<@\\\n> , \n  M<§> ]",
        "gap> gens := [ MonsterElement(\"@\"),\n> MonsterElement(\"§\") ];;",
        "gap> MonsterElement(\"@\");\nMonsterElement(\"§\");",
        "gap> G;\nGroup([ M<@>, M<§> ])",
        "return [ MonsterElement(\"M<@>\"), MonsterElement(\"M<§>\") ];",
        r"$G = \langle @, § \rangle$",
        r"$\{ M<@>, M<§> \}$",
        r"$a = @, \quad b = §$",
        "\\begin{align}\n a &= @ \\\\\n b &= §\n\\end{align}",
        "\\begin{tabular}{l}\n\\hline\n\\texttt{M<@>} \\\\\n\\texttt{M<§>} \\\\\n\\end{tabular}",
        "M<@>\n$§$",
    ];
    for text in forms.map(filled) {
        assert_eq!(list(&text), Ok(vec![word(A), word(B)]), "{text}");
        assert!(matches!(text.parse::<Element>(), Err(Error::Syntax { .. })), "{text}");
    }
    for text in ["[]", "()", "gap> gens;\n[  ]", "gens = [];"] {
        assert_eq!(list(text), Ok(vec![]), "{text}");
    }
    assert_eq!(list("[[('t', 1), ('l', 1)], [('p', 7)]]"), Ok(vec![word("t_1*l_1"), word("p_7")]));
}

#[test]
fn a_plain_text_is_never_unwrapped() {
    assert_eq!(list("p_12\n1*t_1"), Ok(vec![word("p_12"), word("t_1")]));
    assert_eq!(list("'p_12'\n'1'"), Ok(vec![word("p_12"), word("1")]));
}

#[test]
fn what_is_ambiguous_or_wrong_is_refused_at_its_place_in_the_original() {
    let cases = [
        ("p_12\n1*t_1*p_3\n4*l_1", 2, 1, "may start another word"),
        ("M<p_12\n7\n34*t_1>", 2, 1, "page number"),
        ("M<p_12\\\n7\n34*t_1>", 3, 1, "page number"),
        ("M<p_12\n7\n↪34*t_1>", 2, 1, "page number"),
        ("M<p_12\n2 *t_1>", 2, 1, "line number"),
        ("M<t_1\n2>", 2, 1, "an operator"),
        ("M<p_12 34>", 1, 8, "an operator"),
        ("M<t_1^1\n2>", 2, 1, "an operator"),
        ("M<t_1*\n*l_1>", 2, 1, "a generator"),
        ("['p_1' '1']", 1, 9, "two words or one"),
        ("[M<t_1>\n M<l_1>]", 2, 2, "factor from another word"),
        ("g = t_1\nl_1", 2, 1, "factor from another word"),
        ("$M<t_1>\nM<l_1>$", 2, 1, "factor from another word"),
        ("t_1 l_1 = M<p_7>", 1, 5, "an operator"),
        ("x_1, y_1 = MM(), MM()", 1, 10, "an operator"),
        ("t_1 = MM('l_1')\ng = t_1**2", 2, 5, "the variable"),
        ("M<t_1*...*l_1>", 1, 7, "ellipsis"),
        ("[M<t_1>,\n ...\n M<l_1>]", 2, 2, "ellipsis"),
        (r"t_1 \cdots l_1", 1, 5, "ellipsis"),
        (r"$t_1 \cdot~l_1$", 1, 11, "blank or an inverse"),
        (r"~t_{1}", 1, 1, "blank or an inverse"),
        (r"\texttt{t_1*l_1}^2", 1, 17, "use parentheses"),
        (r"p_7/{t_1*l_1}", 1, 9, "use parentheses"),
        (r"t_1^{l_1}{}^{p_7}", 1, 12, "use parentheses"),
        (r"p_{1*t_1}", 1, 5, "use parentheses"),
        (r"p_{12}3", 1, 7, "an operator"),
        (r"p_{12", 1, 6, "closing brace"),
        (r"t_1\cdot\cdot l_1", 1, 9, "a generator"),
        (r"\overline{t_1}", 1, 1, "LaTeX command is unknown"),
        ("t_1**5%3", 1, 7, "an operator"),
        ("\\texttt{M<y\\_4ﬀh*\n  x\\_{2000h}>}", 2, 7, "x below 2000h"),
        ("g = $M\\langle t_1$", 1, 19, "opens at line 1, column 6"),
        ("MM(['t_1', 'l_1'])", 1, 5, "multiplies no other list"),
        ("MM([MM('t_1'), MM('l_1')])", 1, 5, "multiplies no other list"),
        ("MM('t_1', 'l_1')", 1, 9, "found ','"),
        ("MM('r', 'G_x0')", 1, 5, "one of the tags"),
        ("MM('t', 'r')", 1, 9, "the word that mmgroup prints"),
        ("MM('x', -1)", 1, 9, "an index of x from 0"),
        ("MM('x', 0x2000)", 1, 9, "x below 2000h"),
        ("MM('p', 0b11)", 1, 9, "a number"),
        ("MM('t', 1*2)", 1, 10, "')'"),
        ("MM('a', [0x70000000])", 1, 10, "the atom of a generator"),
        ("t_1*[t_1, l_1]", 1, 5, "commutator"),
        ("{\"a\": \"M<t_1>\"}", 1, 5, "a key"),
        (">>> M<t_1>\nM<l_1>", 1, 5, "inputs or the outputs"),
        (">>> 'M<t_1>'\n'M<l_1>'", 1, 5, "inputs or the outputs"),
        (">>> a = MM('t_1')\n>>> a*a\nM<t_2>", 2, 5, "inputs or the outputs"),
        ("gap> Order(g);\n1", 2, 1, "may be a number"),
        ("M<p_1\n2>\n1\nM<t_1>", 3, 1, "of a page"),
        ("g = M<t_1>\n(1)", 2, 1, "an equation"),
        ("MM(('t', 1))", 1, 5, "only in a list"),
        ("1,p_12\n2,t_1", 2, 1, "line number"),
    ];
    let lists = [
        ("[t_1, l_1", 1, 10, "to close the list"),
        ("[t_1, , l_1]", 1, 7, "a generator"),
        ("[[t_1], [l_1]]", 1, 9, "one list"),
        ("M<t_1>\nM<l_1>\n[t_1, l_1]", 3, 1, "one list"),
        ("[t_1, l_1]\nt_1", 2, 1, "one list"),
        ("(t_1, l_1)^2", 1, 11, "a generator"),
    ];
    let check = |error: Option<Error>, (text, line, column, part)| {
        let message = error.map(|error| error.to_string()).unwrap_or_default();
        let start = format!("line {line}, column {column}: ");
        assert!(message.starts_with(&start) && message.contains(part), "{text}\n{message}");
    };
    for case in cases.into_iter().chain(lists) {
        check(list(case.0).err(), case);
    }
    for case in cases {
        assert!(case.0.parse::<Element>().is_err(), "{}", case.0);
    }
}

#[test]
fn random_pastes_are_never_misread() {
    let mut rng = RandomStream::new(11, 2);
    let mut choose = |n| rng.next_u32() as usize % n;
    let read = (0..4000).filter(|_| paste_support::check_a_pasted_list(&mut choose)).count();
    assert!(read > 3500, "{read}");
}

#[test]
fn random_scraps_are_read_or_refused_at_a_place_in_the_text() {
    let scraps = "t_1|p_|1|M<|>|MM(|(|)|[|]|,|'|'t',|\n|\n|*|^|{|}|$|\\|\\\\|\\verb|\\cdot|ﬀ|²|↪|\u{ad}|>>> |...|gap> |a=|;| |%|~";
    let (scraps, mut rng) = (Vec::from_iter(scraps.split('|')), RandomStream::new(11, 3));
    for length in (1..10).cycle().take(50_000) {
        let text: String =
            (0..length).map(|_| scraps[rng.next_u32() as usize % scraps.len()]).collect();
        match (text.parse::<Element>(), list(&text)) {
            (Ok(g), words) => assert_eq!(words, Ok(vec![g]), "{text:?}"),
            (Err(Error::Syntax { line, column, .. }), _) => {
                let line = text.split('\n').nth(line - 1).unwrap();
                assert!(column <= line.chars().count() + 1, "{text:?}");
            }
            (Err(error), _) => panic!("{text:?}: {error}"),
        }
    }
}
