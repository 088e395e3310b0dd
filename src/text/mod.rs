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
//! Time and memory are linear in the length of the text. The whole text is checked before anything
//! is multiplied, and nothing recurses.
//!
//! ```
//! use mmrs::Element;
//!
//! let g: Element = "M<y_4d2h*t_1*l_2>".parse()?;
//! assert_eq!(g, r#"MM("y_0x4D2 / t_2") * l_1^2"#.parse()?);
//! let error = "x_1h *\n x_2000h".parse::<Element>().unwrap_err();
//! assert_eq!(error.to_string(), "line 2, column 4: expected an index of x below 2000h");
//! # Ok::<(), mmrs::Error>(())
//! ```

mod expression;
mod file;
mod integer;
mod parser;
pub(crate) mod scanner;

use std::str::FromStr;

pub use self::file::{Words, read_words, write_words};
pub(crate) use self::file::{replace_file, try_write_words};
use self::integer::Integer;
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

impl FromStr for Element {
    type Err = Error;

    /// Reads a word, as [the module](crate::text) describes.
    ///
    /// # Errors
    /// [`Error::Syntax`] with the place and what was expected there; [`Error::LimitExceeded`] past
    /// [`MAX_TEXT_LENGTH`] or [`MAX_NESTING`].
    fn from_str(text: &str) -> Result<Self> {
        parser::parse(text)?.element()
    }
}

/// Reads a word without reducing it: powers, conjugates and inverses are written out in generators.
///
/// # Errors
/// As for [`Element::from_str`], and [`Error::LimitExceeded`] past [`MAX_WORD_LENGTH`].
pub fn parse_word(text: &str) -> Result<Word> {
    parser::parse(text)?.word()
}

/// The power of `g` whose exponent, of any size, is written in `exponent` with an optional sign.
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
