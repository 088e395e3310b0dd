//! Dresses known words as they get pasted, for a seeded test and for the fuzzer.

use mmrs::text::{Words, parse_word};
use mmrs::{Element, Error};

/// Gives a number below its argument.
pub type Choose<'a> = &'a mut dyn FnMut(usize) -> usize;

fn pick<'s>(options: &[&'s str], choose: Choose) -> &'s str {
    options[choose(options.len())]
}

/// A word's generators, each with its tag and index. Many indices end in 1, which is a word too.
fn generators(choose: Choose) -> Vec<(&'static str, String)> {
    let generator = |_| match choose(3) {
        0 => (pick(&["t", "l"], choose), (1 + choose(2)).to_string()),
        1 => ("p", (1 + choose(200) * 1000 + choose(3) * 10).to_string()),
        _ => {
            (pick(&["x", "y", "d"], choose), format!("0{:x}h", choose(16) * 256 + 255 * choose(2)))
        }
    };
    let all: Vec<_> = (0..4).map(generator).collect();
    all[..=choose(4)].to_vec()
}

/// Puts `mark` in at one or two places of an ASCII text.
fn broken(text: &str, mark: &str, choose: Choose) -> String {
    let (a, b) = (choose(text.len()), choose(text.len()));
    let parts = [&text[..a.min(b)], &text[a.min(b)..a.max(b)], &text[a.max(b)..]];
    Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty())).join(mark)
}

fn dressed(word: &[(&str, String)], choose: Choose) -> String {
    let spell = |form: &str, times| {
        let factors = word.iter().map(|(tag, i)| form.replace('@', tag).replace('#', i));
        Vec::from_iter(factors).join(times)
    };
    let plain = spell("@_#", "*");
    let (inside, frames): (String, &[&str]) = match choose(6) {
        0 => (plain.replace("ff", "ﬀ"), &["@", "M<@>", "M⟨@⟩", "'M<@>'", "MonsterElement(\"@\")"]),
        1 => {
            let marks =
                ["\n", "\r\n  ", "\\\n", "-\n", "\u{ad}\n", "\n,→ ", "↩\n↪ ", "\n7\n", "\n\n"];
            (broken(&plain, pick(&marks, choose), choose), &["M<@>", "MM(\"M<@>\")", "(@)"])
        }
        2 => {
            let seam = pick(&["' '", "'\n    '", "' + '", "' \\\n '"], choose);
            (broken(&plain, seam, choose), &["MM('M<@>')", "mmgroup.MM('@')", "('M<@>')"])
        }
        3 => {
            let form = pick(&["@_{#}", "\\mathtt{@}_{\\mathrm{#}}", "@_{#}^{1}"], choose);
            let times = pick(&[" \\cdot ", "*", "\\ast ", "\\\\\n &\\times "], choose);
            (spell(form, times), &["$@$", "\\(M\\langle @\\rangle\\)", "\\[ \\left(@\\right) \\]"])
        }
        4 => {
            let mark = pick(&["\\allowbreak ", "}\\\\\n\\texttt{", "%\n", "\\-"], choose);
            (broken(&plain, mark, choose).replace('_', "\\_"), &["\\texttt{M<@>}"])
        }
        _ => (spell("('@', 0X#)", ", "), &["MM([@])", "MM0([@,])"]),
    };
    // An index is hexadecimal in a tuple just if it is so in the word.
    let inside = word.iter().fold(inside, |text, (_, i)| {
        let literal = i.strip_suffix('h').map_or(i.clone(), |digits| format!("0x{digits}"));
        text.replace(&format!("0X{i})"), &format!("{literal})"))
    });
    pick(frames, choose).replace('@', &inside)
}

/// Checks that a pasted list is read as the words that it was made of, or refused as ambiguous.
/// Returns whether it was read.
pub fn check_a_pasted_list(choose: Choose) -> bool {
    let words: Vec<_> = (0..=choose(3)).map(|_| generators(choose)).collect();
    let items: Vec<_> = words.iter().map(|word| dressed(word, choose)).collect();
    let layouts = [
        ("", "\n", "\n"),
        ("", ",\n", ",\n"),
        ("a = ", "\nb = ", ""),
        ("g := ", ";;\r\nh := ", ";"),
        ("[", ", ", "]"),
        ("gens = (", ",\n  ", ",)"),
        ("In [3]: gens\nOut[3]: \n[", ",\n ", "]\n"),
        ("gap> gens;\n[ ", "\n  , ", " ]\ngap> "),
    ];
    let (before, between, after) = layouts[choose(layouts.len())];
    let text = [before, &items.join(between), after].concat();
    let value = |word: &Vec<(&str, String)>| {
        let factors = Vec::from_iter(word.iter().map(|(tag, i)| format!("{tag}_{i}")));
        Element::from_word(&parse_word(&factors.join("*")).unwrap())
    };
    match Words::from_text(&text).collect::<Result<Vec<_>, _>>() {
        Ok(read) => assert!(read == Vec::from_iter(words.iter().map(value)), "misread:\n{text}"),
        Err(Error::Syntax { message, .. }) if message.contains(" may ") => return false,
        // A page number or a hyphen beside an operator.
        Err(Error::Syntax { .. }) if text.contains("\n7\n") || text.contains("-\n") => {
            return false;
        }
        Err(error) => panic!("{error}:\n{text}"),
    }
    true
}
