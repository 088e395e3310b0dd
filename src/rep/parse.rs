//! Reading vectors in mmgroup's form, without recursion.

use std::str::FromStr;

use super::{Basis, Modulus, Tag, Vector};
use crate::error::{Error, Result};
use crate::text::scanner::{MAX_NESTING, Scanner};

/// [`Vector::parse`] for a text that has its frame `MV<p;..>`, which gives the modulus.
impl FromStr for Vector {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        read(text, None)
    }
}

impl Vector {
    /// Reads mmgroup's text of a vector, modulo `modulus`.
    ///
    /// The frame `MV<p;..>` is optional, and p may be a multiple of the modulus. Inside are sums and
    /// differences of basis vectors, with brackets and with integer factors and divisors, or `0`.
    /// Besides the tags of [`Basis`] there are `D_i` = A(i,i), `E_k` for the linear index k, and the axes
    /// `I_i_j`, `J_i_j` = A(i,i) + A(j,j) − A(i,j) ∓ 2·B(i,j). Numbers are written as `10`, `0ah` or
    /// `0xa`. A byte-order mark, quotes around the whole, white space between tokens and a backslash
    /// with a line break anywhere are ignored. Time and memory are linear in the length of the text.
    ///
    /// ```
    /// use mmrs::rep::{Modulus, Vector};
    ///
    /// let v = Vector::parse("MV<15; 4*(I_2_3 + J_2_3)/2>", Modulus::new(5)?)?;
    /// assert_eq!(v.to_string(), "MV<5;-A_2_2+A_3_2-A_3_3>");
    /// # Ok::<(), mmrs::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Syntax`] with the place of the first fault; [`Error::ModulusMismatch`] if the frame has
    /// no multiple of the modulus; [`Error::LimitExceeded`] past [`MAX_NESTING`] open brackets or
    /// [`MAX_TEXT_LENGTH`](crate::text::MAX_TEXT_LENGTH) bytes. A dense vector has about 3 MB.
    pub fn parse(text: &str, modulus: Modulus) -> Result<Self> {
        read(text, Some(modulus))
    }
}

fn read(text: &str, wanted: Option<Modulus>) -> Result<Vector> {
    let mut scanner = Scanner::new(text)?;
    let quote = ["\"", "'"].into_iter().find(|&quote| scanner.eat(quote));
    let frame = scanner.eat_name("MV").then(|| frame_modulus(&mut scanner)).transpose()?;
    let modulus = wanted.or(frame).ok_or_else(|| scanner.expected("'MV<' and the modulus"))?;
    if let Some(found) = frame.filter(|found| !found.get().is_multiple_of(modulus.get())) {
        modulus.expect(found)?;
    }
    let mut reader = Reader { scanner, modulus, products: Vec::new(), terms: Vec::new() };
    reader.expression()?;
    for closer in frame.map(|_| ">").into_iter().chain(quote) {
        reader.scanner.require(closer)?;
    }
    reader.scanner.expect_end("the end of the vector")?;
    Ok(reader.vector())
}

/// Reads `<p;`.
fn frame_modulus(scanner: &mut Scanner) -> Result<Modulus> {
    scanner.require("<")?;
    scanner.skip_blanks();
    let start = *scanner;
    let modulus = u32::try_from(scanner.number()?).ok().and_then(|p| Modulus::new(p).ok());
    let modulus = modulus.ok_or_else(|| start.expected("an odd modulus from 3 to 255"))?;
    scanner.require(";")?;
    Ok(modulus)
}

/// A product that contains a vector. Its factor may be known only after its terms, as in `(..)*2`, so
/// the terms refer to it, and are multiplied out at the end.
#[derive(Clone, Copy)]
struct Product {
    /// The product that has this one within brackets; itself if there is none.
    parent: u32,
    factor: i8,
}

struct Term {
    basis: Basis,
    factor: i8,
    product: u32,
}

/// What has been read of a sum, of numbers or of vectors.
#[derive(Default)]
struct Sum {
    /// The sum of the finished products that are numbers, and whether there were others.
    number: i64,
    has_vector: bool,
    /// The current product: its offset in the text, its place in the list, and whether it has a vector.
    start: usize,
    product: usize,
    product_has_vector: bool,
    /// The offset of the current factor, and whether it follows `/`.
    factor_start: usize,
    divides: bool,
}

/// A factor: an integer, or a vector whose terms have been listed.
#[derive(Clone, Copy)]
enum Value {
    Number(i64),
    Vector,
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    modulus: Modulus,
    products: Vec<Product>,
    terms: Vec<Term>,
}

impl Reader<'_> {
    /// Reads a sum. The sums whose brackets are open are on a stack.
    fn expression(&mut self) -> Result<()> {
        let (mut outer, mut sum) = (Vec::new(), self.start_product(None)?);
        loop {
            while let Some(sign) = ["+", "-"].into_iter().find(|&sign| self.scanner.eat(sign)) {
                self.scale(&sum, if sign == "-" { -1 } else { 1 });
            }
            sum.factor_start = self.scanner.offset();
            if self.scanner.eat("(") {
                if outer.len() == MAX_NESTING {
                    let fault = format!("at most {MAX_NESTING} brackets may be open at once");
                    return Err(Error::LimitExceeded(fault));
                }
                let inner = self.start_product(Some(&sum))?;
                outer.push(std::mem::replace(&mut sum, inner));
                continue;
            }
            // Each closing bracket makes its sum a factor of the enclosing one.
            let mut value = self.atom(sum.product as u32)?;
            loop {
                self.take_factor(&mut sum, value)?;
                sum.divides = self.scanner.eat("/");
                if sum.divides || self.scanner.eat("*") {
                    break;
                }
                value = self.finish_product(&mut sum)?;
                if matches!(self.scanner.peek(), Some('+' | '-')) {
                    let Sum { number, has_vector, .. } = sum;
                    sum = Sum { number, has_vector, ..self.start_product(outer.last())? };
                    break;
                }
                match (outer.pop(), value) {
                    (Some(enclosing), _) => sum = enclosing,
                    (None, Value::Vector | Value::Number(0)) => return Ok(()),
                    (None, Value::Number(_)) => {
                        return Err(self.scanner.expected("'*' and a vector"));
                    }
                }
                self.scanner.require(")")?;
            }
        }
    }

    /// A sum with nothing but an empty product.
    fn start_product(&mut self, outer: Option<&Sum>) -> Result<Sum> {
        self.scanner.skip_blanks();
        let product = self.products.len();
        let parent = outer.map_or(product, |sum| sum.product) as u32;
        self.products.try_reserve(1)?;
        self.products.push(Product { parent, factor: 1 });
        Ok(Sum { start: self.scanner.offset(), product, ..Sum::default() })
    }

    fn scale(&mut self, sum: &Sum, by: i64) {
        let factor = &mut self.products[sum.product].factor;
        *factor = self.modulus.centre(i64::from(*factor) * by);
    }

    fn take_factor(&mut self, sum: &mut Sum, value: Value) -> Result<()> {
        let fault = |message: &str| self.scanner.error_at(sum.factor_start, message);
        match value {
            Value::Number(n) if sum.divides => {
                let p = i64::from(self.modulus.get());
                let inverse = (1..p).find(|k| (k * n).rem_euclid(p) == 1);
                let not_a_unit = || fault(&format!("expected a divisor that is prime to {p}"));
                self.scale(sum, inverse.ok_or_else(not_a_unit)?);
            }
            Value::Number(n) => self.scale(sum, n),
            Value::Vector if sum.divides || sum.product_has_vector => {
                return Err(fault("expected a number, found a vector"));
            }
            Value::Vector => sum.product_has_vector = true,
        }
        Ok(())
    }

    /// Adds the current product to its sum, and returns the value of the sum so far.
    fn finish_product(&mut self, sum: &mut Sum) -> Result<Value> {
        if sum.product_has_vector {
            sum.has_vector = true;
        } else {
            let factor = i64::from(self.products[sum.product].factor);
            sum.number = self.modulus.centre(sum.number + factor).into();
            self.products.truncate(sum.product);
        }
        match (sum.has_vector, sum.number) {
            (true, 0) => Ok(Value::Vector),
            (true, _) => Err(self.scanner.error_at(sum.start, "a number and a vector have no sum")),
            (false, number) => Ok(Value::Number(number)),
        }
    }

    /// Reads a number, or a tag with its indices.
    fn atom(&mut self, product: u32) -> Result<Value> {
        let (start, first) = (self.scanner.offset(), self.scanner.peek());
        if first.is_some_and(|c| c.is_ascii_digit()) {
            return Ok(Value::Number(self.scanner.number_mod(self.modulus.get() as u8)?.into()));
        }
        let letter = self.scanner.next_if(|c| "ABCTXZYDEIJ".contains(c)).ok_or_else(|| {
            self.scanner.expected("a number, '(' or one of the tags A B C T X Z Y D E I J")
        })?;
        let i = self.index()?;
        let j = if "DE".contains(letter) { i } else { self.index()? };
        self.terms.try_reserve(4)?;
        let mut push = |basis: Result<Basis>, factor| {
            let basis = basis.map_err(|fault| self.scanner.error_at(start, fault))?;
            self.terms.push(Term { basis, factor, product });
            Ok(Value::Vector)
        };
        match "ABCTXZY".find(letter) {
            Some(tag) => push(Basis::new(Tag::ALL[tag], i, j), 1),
            None if letter == 'D' => push(Basis::new(Tag::A, i, i), 1),
            None if letter == 'E' => push(Basis::from_index(i), 1),
            None => {
                push(Basis::new(Tag::B, i, j), if letter == 'I' { -2 } else { 2 })?;
                push(Basis::new(Tag::A, i, i), 1)?;
                push(Basis::new(Tag::A, j, j), 1)?;
                push(Basis::new(Tag::A, i, j), -1)
            }
        }
    }

    fn index(&mut self) -> Result<usize> {
        if !self.scanner.eat_adjacent('_') {
            return Err(self.scanner.expected("'_' and an index"));
        }
        Ok(self.scanner.number()?.try_into().unwrap_or(usize::MAX))
    }

    /// Multiplies out. A product comes after the one that contains it.
    fn vector(mut self) -> Vector {
        for n in 0..self.products.len() {
            let Product { parent, factor } = self.products[n];
            if parent as usize != n {
                let outer = self.products[parent as usize].factor;
                self.products[n].factor = self.modulus.centre(i64::from(factor) * i64::from(outer));
            }
        }
        let mut vector = Vector::zero(self.modulus);
        for Term { basis, factor, product } in self.terms {
            vector.add_at(
                basis,
                i64::from(factor) * i64::from(self.products[product as usize].factor),
            );
        }
        vector
    }
}
