//! Words as text: mmgroup's `M<y_4d2h*x_0a2h*t_1>`, and the ways in which people type it.
//!
//! | | |
//! |---|---|
//! | generators | `x_e`, `y_e`, `z_e`, `d_δ`, `p_n`, `q_r`, `t_k`, `l_k`, and `1` |
//! | indices | `3012`, `0bc4h`, `bc4h`, `0xBC4`; in range, except that k is taken mod 3 |
//! | powers | `a**n` for any integer n, and `a**b` = b⁻¹ab; `^` is `**`; they group to the right |
//! | inverse, products | `~a`, then `a*b` and `a/b` = ab⁻¹, which group to the left |
//! | brackets | `(..)`, `M<..>`, `M0<..>`, `<..>`, quotes, `MM(..)`, `MM0(..)`, `MonsterElement(..)` |
//! | between tokens | white space of any kind, a byte-order mark, `#` and the rest of its line |
//! | anywhere | a backslash with a line break |
//!
//! A text that this grammar refuses is read as *pasted*: from LaTeX, a PDF, Python, a notebook or
//! GAP. What is ambiguous there is refused with its cause, and errors give the line and column in
//! the text as it was pasted. `docs/words.md` lists the forms.
//!
//! One word is read by [`str::parse`], and many by [`Words`] or [`read_words`].
//!
//! Time and memory are linear in the length of the text. The whole text is checked before anything
//! is multiplied, and nothing recurses.
//!
//! ```
//! use mmrs::Element;
//!
//! let g: Element = "M<y_4d2h*t_1*l_2>".parse()?;
//! assert_eq!(g, r#"MM("y_0x4D2 / t_2") * l_1^2"#.parse()?);
//! assert_eq!(g, r"$y_{4d2h} \cdot t_1 \cdot l_1^{-1}$".parse()?);
//! assert_eq!(g, "g = mmgroup.MM([('y', 0x4d2), ('t', 1), ('l', 2)])".parse()?);
//! let error = "x_1h *\n x_2000h".parse::<Element>().unwrap_err();
//! assert_eq!(error.to_string(), "line 2, column 4: expected an index of x below 2000h");
//! # Ok::<(), mmrs::Error>(())
//! ```

mod expression;
mod file;
mod integer;
mod origin;
mod parser;
mod paste;
mod save;
pub(crate) mod scanner;

use std::str::FromStr;

use self::expression::Expression;
pub(crate) use self::file::try_write_words;
pub use self::file::{Words, read_words, write_words};
use self::integer::Integer;
pub(crate) use self::save::replace_file;
use self::scanner::Scanner;
use crate::Element;
use crate::error::{Error, Result};
use crate::local::Word;

/// The most bytes in the text of one word or vector: 64 MiB.
pub const MAX_TEXT_LENGTH: usize = 1 << 26;

/// The most bytes in a file of words: 4 GiB.
pub const MAX_FILE_LENGTH: u64 = 1 << 32;

/// The most brackets, powers and signs that may be open at once.
pub const MAX_NESTING: usize = 10_000;

/// The most generators that [`parse_word`] expands a text into.
pub const MAX_WORD_LENGTH: usize = 1_000_000;

/// Reads one word. What the grammar accepts as it stands is never unwrapped.
fn parse(text: &str) -> Result<Expression> {
    match parser::parse_all(Scanner::new(text)?) {
        Err(Error::Syntax { .. }) => paste::parse(text),
        plain => plain,
    }
}

impl FromStr for Element {
    type Err = Error;

    /// Reads a word, as [the module](crate::text) describes.
    ///
    /// # Errors
    /// [`Error::Syntax`] with the place and what was expected there; [`Error::LimitExceeded`] past
    /// [`MAX_TEXT_LENGTH`] or [`MAX_NESTING`].
    fn from_str(text: &str) -> Result<Self> {
        parse(text)?.element()
    }
}

/// Reads a word without reducing it: powers, conjugates and inverses are written out in generators.
///
/// This keeps the word as it was written, for a check in the representation that does not rely on
/// reduction. It costs time linear in the text and in the result, and no product in the Monster.
///
/// ```
/// let word = mmrs::text::parse_word("(t_1*l_1)^-2")?;
/// assert_eq!(word.to_string(), "M<l_2*t_2*l_2*t_2>");
/// # Ok::<(), mmrs::Error>(())
/// ```
///
/// # Errors
/// As for [`Element::from_str`], and [`Error::LimitExceeded`] past [`MAX_WORD_LENGTH`].
pub fn parse_word(text: &str) -> Result<Word> {
    parse(text)?.word()
}

/// The power of `g` whose exponent, of any size, is written in `exponent` with an optional sign.
///
/// It costs one pass over the digits, and at most the order of `g` and a small power.
///
/// # Errors
/// [`Error::Syntax`] unless the text is an integer; [`Error::LimitExceeded`] past
/// [`MAX_TEXT_LENGTH`].
pub fn power(g: &Element, exponent: &str) -> Result<Element> {
    let mut scanner = Scanner::new(exponent)?;
    let negative = !scanner.eat("+") && scanner.eat("-");
    scanner.skip_blanks();
    let n = Integer::read(&mut scanner)?;
    scanner.expect_end("the end of the exponent")?;
    Ok(n.negated_if(negative).raise(g))
}
