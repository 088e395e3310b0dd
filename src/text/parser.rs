//! The grammar of words, read by operator precedence with a stack on the heap.

use super::expression::{Expression, Term, push};
use super::integer::Integer;
use super::scanner::{MAX_NESTING, Scanner, check_length};
use crate::error::{Error, Result};
use crate::golay::{Cocode, M24, Parker};
use crate::local::{Exponent, Generator, Qx0};

/// The names that may stand before a bracket, each with that bracket and the one that closes it.
pub(super) const FRAMES: [(&str, &str, char); 5] = [
    ("M", "<", '>'),
    ("M0", "<", '>'),
    ("MM", "(", ')'),
    ("MM0", "(", ')'),
    ("MonsterElement", "(", ')'),
];

/// A value with the offset at which its text starts.
#[derive(Clone, Copy)]
struct Operand {
    value: Value,
    offset: usize,
}

#[derive(Clone, Copy)]
enum Value {
    /// An exponent, or the identity if it is 1.
    Integer(Integer),
    Element(Term),
}

/// What waits for the operand on its right.
#[derive(Clone, Copy)]
enum Operator {
    /// An open bracket, with the character that closes it.
    Bracket(char),
    Inverse,
    Sign {
        negative: bool,
    },
    Power(Value),
    Times(Value),
    Over(Value),
}

impl Operator {
    /// Whether it counts towards [`MAX_NESTING`]. At most one other follows each bracket.
    fn nests(self) -> bool {
        !matches!(self, Self::Times(_) | Self::Over(_))
    }
}

struct Parser<'s, 'a> {
    scanner: &'s mut Scanner<'a>,
    expression: Expression,
    /// Each with the offset at which its result starts.
    operators: Vec<(Operator, usize)>,
    nesting: usize,
}

/// Reads the rest of a text, which is one word.
pub(super) fn parse_all(mut scanner: Scanner) -> Result<Expression> {
    let expression = parse_next(&mut scanner)?;
    scanner.expect_end("an operator or the end of the word")?;
    Ok(expression)
}

/// Reads a word up to the first end of a line at which it is complete and no operator follows.
pub(super) fn parse_next(scanner: &mut Scanner) -> Result<Expression> {
    let start = scanner.offset();
    let mut parser =
        Parser { scanner, expression: Expression::default(), operators: Vec::new(), nesting: 0 };
    let mut operand = parser.operand()?;
    loop {
        check_length(parser.scanner.offset() - start)?;
        let line_ended = parser.scanner.skip_lines();
        if let Some(left) = parser.infix(operand)? {
            parser.open(left)?;
            operand = parser.operand()?;
            continue;
        }
        operand = parser.finish(operand)?;
        if !parser.operators.is_empty() {
            operand = parser.close(operand)?;
        } else if line_ended || parser.scanner.peek().is_none() {
            parser.expression.root = parser.term(operand)?;
            return Ok(parser.expression);
        } else {
            return Err(parser.scanner.expected("an operator or the end of the word"));
        }
    }
}

impl Parser<'_, '_> {
    fn open(&mut self, (operator, offset): (Operator, usize)) -> Result<()> {
        self.nesting += usize::from(operator.nests());
        if self.nesting > MAX_NESTING {
            let (line, column) = self.scanner.position(offset);
            return Err(Error::LimitExceeded(format!(
                "line {line}, column {column}: the word is nested more than {MAX_NESTING} deep"
            )));
        }
        push(&mut self.operators, (operator, offset))
    }

    /// Reads what opens before an operand, and then a generator or a number.
    fn operand(&mut self) -> Result<Operand> {
        loop {
            self.scanner.skip_blanks();
            let offset = self.scanner.offset();
            if let Some(operator) = self.prefix()? {
                self.open((operator, offset))?;
            } else if self.scanner.peek().is_some_and(|c| c.is_ascii_digit()) {
                return Ok(Operand { value: Value::Integer(Integer::read(self.scanner)?), offset });
            } else {
                return Ok(Operand { value: Value::Element(self.generator()?), offset });
            }
        }
    }

    fn prefix(&mut self) -> Result<Option<Operator>> {
        let operator = match self.scanner.peek() {
            Some('~') => Operator::Inverse,
            Some(sign @ ('+' | '-')) => Operator::Sign { negative: sign == '-' },
            Some('(') => Operator::Bracket(')'),
            Some('<') => Operator::Bracket('>'),
            Some(quote @ ('"' | '\'')) => Operator::Bracket(quote),
            Some('M') => return self.frame(),
            _ => return Ok(None),
        };
        self.scanner.advance();
        Ok(Some(operator))
    }

    fn frame(&mut self) -> Result<Option<Operator>> {
        let frame = FRAMES.into_iter().find(|(name, ..)| self.scanner.eat_name(name));
        let Some((_, open, close)) = frame else { return Ok(None) };
        self.scanner.require(open)?;
        Ok(Some(Operator::Bracket(close)))
    }

    fn generator(&mut self) -> Result<Term> {
        let scanner = &mut *self.scanner;
        let Some(tag) = scanner.peek().filter(|&c| "xyzdpqtlc".contains(c)) else {
            return Err(scanner.expected("a generator (x_, y_, z_, d_, p_, q_, t_ or l_) or 1"));
        };
        let start = scanner.offset();
        scanner.advance();
        if !scanner.eat_adjacent('_') {
            return Err(scanner.expected(format_args!("'_' after {tag}")));
        }
        if tag == 'c' {
            let message = "expected another generator than c_, which names only a coset of N_x0: \
                           let mmgroup choose the element, and use the word that it prints";
            return Err(scanner.error_at(start, message));
        }
        let offset = scanner.offset();
        let index = if "tl".contains(tag) {
            scanner.number_mod(3)?
        } else {
            scanner.number()?.try_into().unwrap_or(u32::MAX)
        };
        let range =
            |bound| scanner.error_at(offset, format!("expected an index of {tag} below {bound}"));
        let parker = || Parker::new(index).ok_or_else(|| range("2000h"));
        let alone = |generator| [Some(generator), None];
        let generators = match tag {
            'x' => alone(Generator::X(parker()?)),
            'y' => alone(Generator::Y(parker()?)),
            'z' => [Generator::X(parker()?.inverse()), Generator::Y(parker()?.inverse())].map(Some),
            'd' => alone(Generator::D(Cocode::new(index).ok_or_else(|| range("1000h"))?)),
            'p' => alone(Generator::P(M24::from_number(index).ok_or_else(|| range("244823040"))?)),
            'q' => Qx0::new(index).ok_or_else(|| range("2000000h"))?.generators().map(Some),
            't' => [Exponent::new(index).map(Generator::T), None],
            _ => [Exponent::new(index).map(Generator::L), None],
        };
        generators.into_iter().flatten().try_fold(None, |product, generator| {
            let factor = self.expression.generator(generator)?;
            self.expression.product(product, factor)
        })
    }

    /// Reads the binary operator after `operand`, if there is one.
    fn infix(&mut self, operand: Operand) -> Result<Option<(Operator, usize)>> {
        let Some(symbol @ ('*' | '/' | '^')) = self.scanner.peek() else { return Ok(None) };
        self.scanner.advance();
        if symbol == '^' || (symbol == '*' && self.scanner.eat_adjacent('*')) {
            return Ok(Some((Operator::Power(operand.value), operand.offset)));
        }
        let Operand { value, offset } = self.finish(operand)?;
        Ok(Some((
            if symbol == '*' { Operator::Times(value) } else { Operator::Over(value) },
            offset,
        )))
    }

    /// Applies the operators since the innermost open bracket.
    fn finish(&mut self, mut operand: Operand) -> Result<Operand> {
        let is_ready = |entry: &mut (Operator, usize)| !matches!(entry.0, Operator::Bracket(_));
        while let Some((operator, offset)) = self.operators.pop_if(is_ready) {
            self.nesting -= usize::from(operator.nests());
            operand = Operand { value: self.apply(operator, offset, operand)?, offset };
        }
        Ok(operand)
    }

    /// Reads the bracket that closes the innermost open one.
    fn close(&mut self, operand: Operand) -> Result<Operand> {
        let Some((bracket @ Operator::Bracket(close), offset)) = self.operators.pop() else {
            unreachable!("all other operators have been applied");
        };
        if !self.scanner.eat_adjacent(close) {
            let (line, column) = self.scanner.position(offset);
            return Err(self.scanner.expected(format_args!(
                "an operator, or {close:?} to close what opens at line {line}, column {column}"
            )));
        }
        self.nesting -= 1;
        Ok(Operand { value: self.apply(bracket, offset, operand)?, offset })
    }

    fn apply(&mut self, operator: Operator, offset: usize, right: Operand) -> Result<Value> {
        let inverse = |term: Term| term.map(|factor| factor.inverted_if(true));
        let left = |value| Operand { value, offset };
        let term = match (operator, right.value) {
            (Operator::Bracket('>'), _) => self.term(right)?,
            (Operator::Bracket(_), value) => return Ok(value),
            // mmgroup reads `g**~1` as Python does, as `g**-2`.
            (Operator::Inverse, Value::Integer(_)) if self.is_in_exponent() => {
                return Err(self.scanner.error_at(right.offset, "expected an element after '~'"));
            }
            (Operator::Inverse, _) => inverse(self.term(right)?),
            (Operator::Sign { negative }, Value::Integer(n)) => {
                return Ok(Value::Integer(n.negated_if(negative)));
            }
            (Operator::Sign { .. }, Value::Element(_)) => {
                let message = "expected an integer after the sign; the inverse of g is ~g or g^-1";
                return Err(self.scanner.error_at(right.offset, message));
            }
            (Operator::Power(Value::Integer(m)), Value::Integer(n)) => {
                let message = "expected the exponent of an integer to be from 0 to 10^21";
                let power = m.pow(n).ok_or_else(|| self.scanner.error_at(right.offset, message));
                return power.map(Value::Integer);
            }
            (Operator::Times(Value::Integer(m)), Value::Integer(n)) => {
                return Ok(Value::Integer(m.times(n)));
            }
            (Operator::Power(a), Value::Integer(n)) => {
                self.expression.power(self.term(left(a))?, n)?
            }
            (Operator::Power(a), Value::Element(b)) => {
                self.expression.conjugate(self.term(left(a))?, b)?
            }
            (Operator::Times(a), _) => {
                self.expression.product(self.term(left(a))?, self.term(right)?)?
            }
            (Operator::Over(a), _) => {
                self.expression.product(self.term(left(a))?, inverse(self.term(right)?))?
            }
        };
        Ok(Value::Element(term))
    }

    fn is_in_exponent(&self) -> bool {
        let mut operators = self.operators.iter().map(|(operator, _)| operator);
        let innermost = operators.rfind(|operator| !matches!(operator, Operator::Bracket(_)));
        matches!(innermost, Some(Operator::Power(_)))
    }

    fn term(&self, operand: Operand) -> Result<Term> {
        match operand.value {
            Value::Element(term) => Ok(term),
            Value::Integer(Integer::ONE) => Ok(None),
            Value::Integer(_) => {
                let message = "expected an element, found an integer other than 1";
                Err(self.scanner.error_at(operand.offset, message))
            }
        }
    }
}
