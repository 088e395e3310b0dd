//! Words in a recognised group G, by Ryba's method of involution centralisers.
//!
//! Take a 2B involution z of G, and conjugate so that it is x₋₁. Bray's method gives generators of
//! K = C_G(z), whose words the machine for G_x0 finds. For a member g, let y = z^g.
//!
//! 1. Conjugate y by known members until zy has even order. The central involution c of ⟨z, y⟩ is in K.
//! 2. A known involution is conjugate to z by a known member, once its product with z has odd order.
//!    Doing that for c moves y, which commutes with c, into K. So y is known.
//! 3. Doing that for y gives a known u with z^u = y. Then g·u⁻¹ is in K.

use super::pool::{Named, Pool, product};
use crate::element::Element;
use crate::error::{Error, Result};
use crate::involution::{InvolutionClass, conjugate_involution};
use crate::limits::{Job, Limits};
use crate::progress::Monitor;
use crate::random::RandomStream;
use crate::search::Program;
use crate::subgroup::machine::Machine;
use crate::subgroup::schreier::{Ledger, SchreierSims};

/// The tries for a product of odd order, which about one in five has if any does.
const ODD_TRIES: usize = 12;

/// The tries that the first two steps get when z is chosen, and when a word is wanted.
const FEW_TRIES: usize = 6;
const MANY_TRIES: usize = 2000;

/// K is taken to be complete when so many of its uniform elements in a row are found in it. If it is
/// not, words take longer but are still right.
const IDLE_SIFTS: usize = 12;

pub(super) struct Words {
    /// G^frame has z = x₋₁, and all else is in that conjugate.
    frame: Element,
    search: Search,
    machine: Machine,
}

#[derive(Clone)]
struct Search {
    pool: Pool,
    z: Named,
    rng: RandomStream,
}

fn gave_up() -> Error {
    Error::Undecided("the search for a word in the generators gave up".into())
}

impl Search {
    /// A known u with z^u = t, for a known involution t.
    fn conjugator(&mut self, t: &Named) -> Result<Option<Named>> {
        for _ in 0..ODD_TRIES {
            let r = self.pool.draw(&mut self.rng)?;
            let program = &mut self.pool.program;
            let rotation = product(program, &[(&self.z, 1), (&r, -1), (t, 1), (&r, 1)])?;
            let n = rotation.value.order();
            if n % 2 == 1 {
                return product(program, &[(&rotation, n.div_ceil(2).into()), (&r, -1)]).map(Some);
            }
        }
        Ok(None)
    }

    /// One try for a known w that moves the involution y into K, given a way to know members of K.
    fn mover(
        &mut self,
        y: &Element,
        know: impl Fn(&mut Program, Element) -> Result<Option<Named>>,
    ) -> Result<Option<Named>> {
        let r = self.pool.draw(&mut self.rng)?;
        let rotation = &self.z.value * &y.conjugate(&r.value);
        let n = rotation.order();
        let c =
            n.is_multiple_of(2).then(|| know(&mut self.pool.program, rotation.pow((n / 2).into())));
        let Some(c) = c.transpose()?.flatten() else { return Ok(None) };
        let Some(u) = self.conjugator(&c)? else { return Ok(None) };
        product(&mut self.pool.program, &[(&r, 1), (&u, -1)]).map(Some)
    }

    /// Makes z a 2B involution whose class those steps reach with ease, and returns its conjugator.
    fn choose_involution(&mut self) -> Result<Element> {
        for _ in 0..MANY_TRIES {
            let g = self.pool.draw(&mut self.rng)?;
            let n = g.value.order();
            if n % 2 == 1 {
                continue;
            }
            self.z = product(&mut self.pool.program, &[(&g, (n / 2).into())])?;
            let (InvolutionClass::B, frame) = conjugate_involution(&self.z.value)? else {
                continue;
            };
            let y = self.z.value.conjugate(&self.pool.draw(&mut self.rng)?.value);
            let (mut trial, mut successes) = (self.clone(), 0);
            for _ in 0..2 * FEW_TRIES {
                successes +=
                    trial.mover(&y, |_, value| Ok(Some(Named { value, line: 0 })))?.iter().count();
                if successes == 2 {
                    return Ok(frame);
                }
            }
        }
        Err(gave_up())
    }
}

impl Words {
    /// It takes a few thousand products.
    pub(super) fn new(pool: &Pool) -> Result<Self> {
        let mut search =
            Search { pool: pool.clone(), z: pool.slots[0].clone(), rng: RandomStream::new(0, 1) };
        let frame = search.choose_involution()?;
        for g in search.pool.slots.iter_mut().chain([&mut search.z]) {
            g.value = g.value.conjugate(&frame);
        }
        let (mut machine, limits) =
            (Machine::default(), Limits { threads: 1, ..Limits::default() });
        let (mut ledger, mut idle) = (Ledger::new(limits.chain()), 0);
        for _ in 0..MANY_TRIES {
            let z = search.z.clone();
            let Some(k) = search.conjugator(&z)? else { continue };
            let local = k.value.to_gx0().expect("it fixes x₋₁");
            idle += 1;
            if !machine.sifts(0, local) {
                idle = 0;
                std::mem::swap(&mut ledger.program, &mut search.pool.program);
                Job::run(&limits, &mut Monitor::none(), |job| {
                    machine.adopt(0, (local, k.line), &mut ledger, job.workers)
                })?;
                std::mem::swap(&mut ledger.program, &mut search.pool.program);
            } else if idle == IDLE_SIFTS {
                return Ok(Self { frame, search, machine });
            }
        }
        Err(gave_up())
    }

    /// A member of K with a line for it, if the machine has it.
    fn know(&self, program: &mut Program, value: Element) -> Result<Option<Named>> {
        let Some(position) = value.to_gx0().and_then(|k| self.machine.position(k)) else {
            return Ok(None);
        };
        Ok(Some(Named { line: program.push(&self.machine.word(position)?)?, value }))
    }

    /// A program for a member of G. It takes a few hundred products.
    pub(super) fn program(&self, g: &Element) -> Result<Program> {
        let (g, mut search) = (g.conjugate(&self.frame), self.search.clone());
        let y = search.z.value.conjugate(&g);
        for _ in 0..MANY_TRIES {
            let Some(w) = search.mover(&y, |program, c| self.know(program, c))? else { continue };
            let Some(moved) = self.know(&mut search.pool.program, y.conjugate(&w.value))? else {
                continue;
            };
            let y = product(&mut search.pool.program, &[(&w, 1), (&moved, 1), (&w, -1)])?;
            let Some(u) = search.conjugator(&y)? else { continue };
            let Some(k) = self.know(&mut search.pool.program, &g / &u.value)? else { continue };
            let word = [k.line, u.line].map(|index| crate::search::Letter { index, exponent: 1 });
            return search.pool.program.restricted_to(&word, search.pool.generators);
        }
        Err(gave_up())
    }
}
