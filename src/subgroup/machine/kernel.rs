//! A subgroup of Q_x0, held as a basis in echelon form.

use crate::error::Result;
use crate::leech::Leech2;
use crate::local::{Gx0, Qx0};
use crate::search::{Letter, Program};

/// Elements with their lines. None has the lowest bit of the class of an earlier one.
#[derive(Default)]
pub(super) struct Kernel {
    basis: Vec<(Qx0, usize)>,
    /// The line of x₋₁, if that is a member.
    minus_one: Option<usize>,
}

fn has_pivot(class: Leech2, of: Qx0) -> bool {
    class.number() & of.number() & of.number().wrapping_neg() != 0
}

fn letter(index: usize, exponent: i64) -> Letter {
    Letter { index, exponent }
}

impl Kernel {
    pub(super) fn order(&self) -> u128 {
        1 << (self.basis.len() + usize::from(self.has_minus_one()))
    }

    pub(super) fn has_minus_one(&self) -> bool {
        self.minus_one.is_some()
    }

    /// Members that generate it, together with x₋₁.
    pub(super) fn basis(&self) -> impl Iterator<Item = Qx0> {
        self.basis.iter().map(|&(b, _)| b)
    }

    /// Divides r by members of the basis, and returns what is left and a bit for each that was used.
    pub(super) fn reduce(&self, mut r: Qx0) -> (Qx0, u32) {
        let mut used = 0;
        for (k, &(b, _)) in self.basis.iter().enumerate() {
            if has_pivot(r.class(), b) {
                (r, used) = (r * b.inverse(), used | (1 << k));
            }
        }
        (r, used)
    }

    /// The number of a member: a bit for each of the basis, and then one for x₋₁.
    pub(super) fn position(&self, r: Qx0) -> Option<u128> {
        match self.reduce(r) {
            (Qx0::IDENTITY, used) => Some(used.into()),
            (Qx0::MINUS_ONE, used) => self.minus_one.map(|_| u128::from(used) | (self.order() / 2)),
            _ => None,
        }
    }

    /// The factors of the member with this number, each with its line.
    pub(super) fn factors(&self, position: u128) -> impl Iterator<Item = (Qx0, usize)> {
        let all: Vec<_> =
            self.basis.iter().copied().chain(self.minus_one.map(|k| (Qx0::MINUS_ONE, k))).collect();
        (0..all.len()).rev().filter(move |k| (position >> k) & 1 == 1).map(move |k| all[k])
    }

    /// Adds the value of a word, and closes under products.
    pub(super) fn insert(&mut self, r: Qx0, word: &[Letter], program: &mut Program) -> Result<()> {
        if self.position(r).is_some() {
            return Ok(());
        }
        let (rest, used) = self.reduce(r);
        let divisors = self.basis.iter().enumerate().filter(|(k, _)| (used >> k) & 1 == 1);
        let divisors = divisors.map(|(_, &(_, line))| letter(line, -1));
        let line = program.push(&word.iter().copied().chain(divisors).collect::<Vec<_>>())?;
        if rest == Qx0::MINUS_ONE {
            self.minus_one = Some(line);
            return Ok(());
        }
        let anticommuting = self.basis.iter().find(|(b, _)| b.class().dot(rest.class())).copied();
        self.basis.push((rest, line));
        if rest * rest == Qx0::MINUS_ONE {
            self.insert(Qx0::MINUS_ONE, &[letter(line, 2)], program)?;
        }
        anticommuting.map_or(Ok(()), |(_, other)| {
            let commutator = [(line, -1), (other, -1), (line, 1), (other, 1)];
            self.insert(Qx0::MINUS_ONE, &commutator.map(|(k, e)| letter(k, e)), program)
        })
    }

    /// Closes under conjugation by elements with these lines.
    pub(super) fn spin(
        &mut self,
        by: &[Gx0],
        lines: &[usize],
        program: &mut Program,
    ) -> Result<()> {
        let mut next = 0;
        while let Some(&(b, line)) = self.basis.get(next) {
            for (g, &k) in by.iter().zip(lines) {
                self.insert(
                    g.conjugate(b),
                    &[letter(k, -1), letter(line, 1), letter(k, 1)],
                    program,
                )?;
            }
            next += 1;
        }
        Ok(())
    }
}
