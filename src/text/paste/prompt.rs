//! The prompts of Python, IPython, Jupyter, Sage, Julia and GAP.

/// What a prompt announces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Prompt {
    Python,
    Cell,
    /// A further line of Python or of a cell.
    More,
    Gap,
    Output,
}

const PROMPTS: [(&str, Prompt); 5] = [
    (">>>", Prompt::Python),
    ("sage:", Prompt::Python),
    ("julia>", Prompt::Python),
    ("gap>", Prompt::Gap),
    ("brk>", Prompt::Gap),
];

/// What the earlier lines of a transcript tell about the next.
#[derive(Clone, Copy, Default)]
pub(super) struct Session {
    /// The prompt of the input that the last line belongs to.
    input: Option<Prompt>,
    /// JupyterLab gives an input and its output the same prompt, with this number.
    cell: Option<u32>,
}

impl Session {
    /// The prompt at the start of a line, and the rest. GAP's `>` announces nothing.
    pub(super) fn strip<'a>(&mut self, line: &'a str) -> Option<(Option<Prompt>, &'a str)> {
        let fixed = PROMPTS.into_iter().find_map(|(text, p)| Some((p, line.strip_prefix(text)?)));
        if let Some((prompt, rest)) = fixed.or_else(|| self.numbered(line)) {
            self.input = Some(prompt).filter(|&prompt| prompt != Prompt::Output);
            return Some((Some(prompt), rest));
        }
        // Anywhere but below an input, `...` is an omission and `>` closes a word.
        let more = match self.input? {
            Prompt::Gap => line.strip_prefix('>').map(|rest| (None, rest)),
            _ => line.strip_prefix("...").map(|rest| {
                let colon = rest.trim_start_matches('.').strip_prefix(':');
                (Some(Prompt::More), colon.unwrap_or(rest))
            }),
        };
        self.input = self.input.filter(|_| more.is_some());
        more
    }

    /// `In [3]:`, `Out[3]:` or `[3]:`.
    fn numbered<'a>(&mut self, line: &'a str) -> Option<(Prompt, &'a str)> {
        let label = ["In", "Out", ""].into_iter().find(|label| line.starts_with(label))?;
        let inside = line[label.len()..].trim_start_matches([' ', '\u{a0}']).strip_prefix('[')?;
        let end = inside.trim_start_matches(|c: char| c.is_ascii_digit() || " *\u{a0}".contains(c));
        let (rest, number) = (end.strip_prefix("]:")?, &inside[..inside.len() - end.len()]);
        let previous = std::mem::replace(&mut self.cell, number.parse().ok());
        let repeated = label.is_empty() && previous.is_some() && previous == self.cell;
        Some((if label == "Out" || repeated { Prompt::Output } else { Prompt::Cell }, rest))
    }
}
