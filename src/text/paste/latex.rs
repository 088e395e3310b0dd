//! The source of LaTeX. Only commands that are known to leave a word's meaning alone are dropped.

use std::mem::{replace, take};

use super::lexer::{Piece, Symbol, is_blank};

/// Fonts, sizes, boxes, rules, and places where a line may break.
const IGNORED: &str = "texttt mathtt mathrm mathit mathbf mathsf mathbb text textrm textit textbf \
    textsf textnormal textup emph mbox hbox ensuremath operatorname mathord mathbin seqsplit url \
    path nolinkurl code tt ttfamily rm it bf small footnotesize scriptsize tiny normalsize \
    displaystyle textstyle scriptstyle big bigl bigr Big Bigl Bigr bigg biggl biggr allowbreak \
    nobreak noindent centering raggedright sloppy nonumber notag relax hline toprule midrule \
    bottomrule";

/// Commands that are dropped with their argument.
const IGNORED_WITH_ARGUMENT: &str = "label tag hspace vspace phantom hphantom color textcolor";

const CHARACTERS: [(&str, char); 11] = [
    ("langle textless textlangle lt", '<'),
    ("rangle textgreater textrangle gt", '>'),
    ("lbrack lbrace", '['),
    ("rbrack rbrace", ']'),
    ("ast textasteriskcentered", '*'),
    ("textunderscore", '_'),
    ("textasciicircum", '^'),
    ("textasciitilde", '~'),
    ("textquotedbl", '"'),
    ("textquotesingle", '\''),
    ("coloneqq", '='),
];

const VERBATIM: &str = "verbatim Verbatim BVerbatim spverbatim lstlisting minted";
const FORMULAS: &str = "equation displaymath math align alignat flalign gather multline eqnarray";
const LAYOUTS: &str = "aligned gathered split array tabular center flushleft quote itemize \
    enumerate alltt small footnotesize scriptsize tiny sloppypar";

const UNKNOWN: &str = "this LaTeX command is unknown, and may change the word: write it out";
const GROUPING: &str = "braces do not print, so it is unclear what this operator applies to: \
    use parentheses";
const TILDE: &str = "in LaTeX, '~' may be a blank or an inverse: write a blank or ^{-1}";

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Role {
    /// The braces stand for nothing.
    #[default]
    Font,
    /// So they do, but after an operator that binds more tightly than a product.
    Operand,
    Index,
    Exponent,
}

/// Braces that are open.
#[derive(Clone, Copy, Default)]
struct Group {
    role: Role,
    /// The brackets that were open before it.
    depth: u16,
    /// Whether it has an operator or a comma outside brackets.
    compound: bool,
}

/// What the text so far tells about the rest.
#[derive(Clone, Copy, Default)]
pub(super) struct Latex {
    /// Whether the text has shown itself to be LaTeX.
    seen: bool,
    formula: bool,
    verbatim: bool,
    /// What ends the open `\verb`.
    delimiter: Option<char>,
    groups: [Group; 12],
    open: usize,
    depth: u16,
    /// The last two characters.
    last: [char; 2],
    /// The role of a brace that opens here, if it follows a `_` or `^` of LaTeX's own.
    script: Option<Role>,
    /// Whether the symbol being read is a character that LaTeX only prints.
    escaped: bool,
    /// Whether the symbol being read closes an exponent.
    ends_exponent: bool,
    /// Whether an exponent here could apply to a whole group, or to its last factor.
    after_compound: bool,
    /// The place of a `~` outside verbatim text.
    tilde: Option<usize>,
}

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// A short argument between these brackets at the start of a text, and the rest.
fn argument(text: &str, open: char, close: char) -> Option<(&str, &str)> {
    let (inside, mut depth) = (text.strip_prefix(open)?, 1);
    let (end, _) = inside.char_indices().take(200).find(|&(_, c)| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth == 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}

fn skip_argument(text: &str, open: char, close: char) -> &str {
    argument(text, open, close).map_or(text, |(_, rest)| rest)
}

fn fault(cause: &'static str) -> Piece {
    Piece::Symbol(Symbol::Fault(cause))
}

impl Latex {
    pub(super) fn in_formula(&self) -> bool {
        self.formula
    }

    /// Whether `%` starts a comment. In Python it is an operator.
    pub(super) fn has_comments(&self) -> bool {
        self.seen && !self.is_verbatim()
    }

    fn is_verbatim(&self) -> bool {
        self.verbatim || self.delimiter.is_some()
    }

    /// The piece that starts with `c` at `offset`, and the text after it, if LaTeX has a say.
    pub(super) fn piece<'a>(
        &mut self,
        c: char,
        rest: &'a str,
        offset: usize,
    ) -> Option<(Piece, &'a str)> {
        let piece = match c {
            _ if self.delimiter == Some(c) => {
                self.delimiter = None;
                self.close()
            }
            '\\' => return Some(self.command(rest)),
            // Markdown's code.
            '`' => self.open_verbatim(c),
            '{' if rest.starts_with('}') => {
                self.script = None;
                return Some((Piece::Nothing, &rest[1..]));
            }
            '{' if self.script.is_some() => {
                self.seen = true;
                return Some((self.open(), rest.trim_start_matches(is_blank)));
            }
            '{' => self.open(),
            '}' => self.close(),
            '$' => {
                (self.seen, self.formula) = (true, !self.formula);
                return Some((Piece::Nothing, rest.strip_prefix('$').unwrap_or(rest)));
            }
            '&' if self.seen || rest.starts_with(['=', ':']) => Piece::Blank,
            '~' if !self.is_verbatim() => {
                self.tilde.get_or_insert(offset);
                return None;
            }
            _ => return None,
        };
        Some((piece, rest))
    }

    /// Takes note of a symbol, before `rest`. Returns the cause and the place of any fault.
    pub(super) fn check(
        &mut self,
        symbol: Symbol,
        offset: usize,
        rest: &str,
    ) -> Option<(&'static str, usize)> {
        if let Some(tilde) = self.tilde.filter(|_| self.seen) {
            return Some((TILDE, tilde));
        }
        let c = match symbol {
            Symbol::End if self.open > 0 => return Some(("expected a closing brace", offset)),
            Symbol::Char(c) => c,
            _ => return None,
        };
        if replace(&mut self.after_compound, take(&mut self.ends_exponent))
            && (c == '^' || c == '*' && rest.starts_with('*'))
        {
            return Some((GROUPING, offset));
        }
        self.last = [self.last[1], c];
        self.script = match (c, take(&mut self.escaped)) {
            ('_', false) => Some(Role::Index),
            ('^', false) => Some(Role::Exponent),
            _ => None,
        };
        match c {
            '(' | '<' | '[' => self.depth = self.depth.wrapping_add(1),
            ')' | '>' | ']' => self.depth = self.depth.wrapping_sub(1),
            '*' | '/' | '^' | ',' => {
                let depth = self.depth;
                for group in self.groups[..self.open].iter_mut().filter(|g| g.depth == depth) {
                    group.compound = true;
                    if matches!(group.role, Role::Index | Role::Operand) {
                        return Some((GROUPING, offset));
                    }
                }
            }
            _ => {}
        }
        None
    }

    fn open(&mut self) -> Piece {
        let binds = matches!(self.last, [_, '/' | '~' | '^'] | ['*', '*']);
        let role = self.script.take().unwrap_or(if binds { Role::Operand } else { Role::Font });
        let Some(group) = self.groups.get_mut(self.open) else {
            return fault("the braces are nested too deeply");
        };
        *group = Group { role, depth: self.depth, compound: false };
        self.open += 1;
        if role == Role::Exponent { '('.into() } else { Piece::Nothing }
    }

    fn open_verbatim(&mut self, delimiter: char) -> Piece {
        self.delimiter = Some(delimiter);
        self.open()
    }

    fn close(&mut self) -> Piece {
        let Some(open) = self.open.checked_sub(1) else {
            return fault("this brace closes nothing");
        };
        let group = self.groups[open];
        (self.open, self.script) = (open, None);
        match group.role {
            Role::Index => Piece::Apart,
            Role::Exponent => {
                self.ends_exponent = true;
                ')'.into()
            }
            Role::Font | Role::Operand => {
                self.after_compound |= group.compound && group.depth == self.depth;
                Piece::Nothing
            }
        }
    }

    /// A character that LaTeX only prints.
    fn escaped(&mut self, c: char) -> Piece {
        self.escaped = true;
        c.into()
    }

    /// What follows a backslash.
    fn command<'a>(&mut self, text: &'a str) -> (Piece, &'a str) {
        let rest = text.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let name = &text[..text.len() - rest.len()];
        if name.is_empty() {
            return self.control_symbol(text);
        }
        match self.control_word(name, rest) {
            Some(found) => {
                self.seen = true;
                found
            }
            // A line break as Python and JSON write it, perhaps before a generator.
            None if name == "r" || name.starts_with('n') && name.len() < 3 => {
                (Piece::Line, &text[1..])
            }
            None if name.contains("dots") => ('…'.into(), rest),
            None => (fault(UNKNOWN), rest),
        }
    }

    fn control_symbol<'a>(&mut self, text: &'a str) -> (Piece, &'a str) {
        let mut characters = text.chars();
        let (c, mut rest) = (characters.next(), characters.as_str());
        let piece = match c {
            Some(quote @ ('"' | '\'')) => return (Piece::Symbol(Symbol::Escaped(quote)), rest),
            Some(c @ ('_' | '^' | '~' | '*')) => self.escaped(c),
            Some('{') => '['.into(),
            Some('}') => ']'.into(),
            Some(',' | ';' | ':' | ' ') => Piece::Blank,
            Some('-' | '/' | '!') => Piece::Nothing,
            Some(c @ ('(' | '[' | ')' | ']')) => {
                self.formula = matches!(c, '(' | '[');
                Piece::Nothing
            }
            Some('\\') => {
                let is_length = |text: &str| {
                    let unit = text.trim_start_matches(|c| "-.0123456789".contains(c));
                    is_among("pt em ex mm cm", unit)
                };
                let space = argument(rest, '[', ']').filter(|(inside, _)| is_length(inside));
                rest = space.map_or(rest, |(_, rest)| rest);
                Piece::Row
            }
            _ => fault(UNKNOWN),
        };
        self.seen = true;
        (piece, rest)
    }

    fn control_word<'a>(&mut self, name: &str, adjacent: &'a str) -> Option<(Piece, &'a str)> {
        let rest = adjacent.trim_start_matches(is_blank);
        let piece = match name {
            "cdot" | "times" => Piece::Times,
            "quad" | "qquad" | "enspace" | "hfill" => Piece::Blank,
            "newline" | "linebreak" | "break" | "par" | "item" => Piece::Row,
            "hookrightarrow" | "hookleftarrow" => Piece::Wrap,
            "textsuperscript" => '^'.into(),
            "textsubscript" => '_'.into(),
            "left" | "right" => return Some((Piece::Nothing, rest.trim_start_matches('.'))),
            "begin" | "end" => return self.environment(name == "begin", rest),
            "verb" | "lstinline" => {
                let mut characters = adjacent.strip_prefix('*').unwrap_or(adjacent).chars();
                let delimiter = characters.next().filter(char::is_ascii_punctuation)?;
                let piece = self.open_verbatim(if delimiter == '{' { '}' } else { delimiter });
                return Some((piece, characters.as_str()));
            }
            _ if is_among(IGNORED, name) => Piece::Nothing,
            _ if is_among(IGNORED_WITH_ARGUMENT, name) => {
                let (inside, rest) = argument(rest.strip_prefix('*').unwrap_or(rest), '{', '}')?;
                let is_wide = name == "hspace" && inside != "0pt" || name.ends_with("phantom");
                return Some((if is_wide { Piece::Blank } else { Piece::Nothing }, rest));
            }
            _ => self.escaped(CHARACTERS.iter().find(|(names, _)| is_among(names, name))?.1),
        };
        Some((piece, rest))
    }

    fn environment<'a>(&mut self, begins: bool, text: &'a str) -> Option<(Piece, &'a str)> {
        let (name, mut rest) = argument(text, '{', '}')?;
        let name = name.trim_end_matches('*');
        if is_among(VERBATIM, name) {
            self.verbatim = begins;
        } else if is_among(FORMULAS, name) {
            self.formula = begins;
        } else if !is_among(LAYOUTS, name) {
            return None;
        }
        if begins && is_among("Verbatim BVerbatim lstlisting minted aligned array tabular", name) {
            let options = argument(rest, '[', ']').filter(|(inside, _)| !inside.contains('_'));
            rest = options.map_or(rest, |(_, rest)| rest);
        }
        if begins && is_among("minted alignat array tabular", name) {
            rest = skip_argument(rest, '{', '}');
        }
        Some((Piece::Row, rest))
    }
}
