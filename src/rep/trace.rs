//! The trace of a word, as the sum of the 196884 diagonal entries of its matrix.

use std::sync::OnceLock;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicI64, AtomicUsize};
use std::time::{Duration, Instant};

use super::kernels::circuit::{self, CONES, Cells, Circuit, Cones, MAX_STEPS};
use super::kernels::{self, Encoding, Step};
use super::{Basis, DIMENSION, Modulus};
use crate::backend::Backend;
use crate::error::{Error, Result};
use crate::local::Word;
use crate::progress::Monitor;
use crate::workers::{thread_count, with_helpers};

/// The time between two reports of progress.
const REPORT_INTERVAL: Duration = Duration::from_millis(100);

/// The trace of a word on the representation of dimension 196884, modulo p. That is 1 + χ(g), for the
/// irreducible character χ of degree 196883.
///
/// It uses a thread for each core, or as many as `RAYON_NUM_THREADS` says, and they end with the call.
/// Progress is counted in basis vectors, and is reported at the start, at the end and ten times a second.
///
/// # Cost
/// The word acts on 196884 vectors, 256 at a time if p = 3 and otherwise 64. All other moduli cost about
/// the same, so one trace modulo 105 is cheaper than three modulo 3, 5 and 7. Each thread takes 16 MiB.
///
/// # Errors
/// [`Error::Cancelled`] if the monitor asks to stop, and [`Error::OutOfMemory`].
///
/// ```
/// use mmrs::Monitor;
/// use mmrs::rep::{Modulus, trace};
///
/// let tau = mmrs::text::parse_word("t_1")?; // of class 3A, where χ is 782
/// assert_eq!(trace(&tau, Modulus::new(101)?, &mut Monitor::none())?, 76); // 783 mod 101
/// # Ok::<(), mmrs::Error>(())
/// ```
pub fn trace(word: &Word, modulus: Modulus, monitor: &mut Monitor) -> Result<u8> {
    let mut report = |done: usize| monitor.report(done as u64, Some(DIMENSION as u64));
    report(0)?;
    let diagonal = Diagonal::new(Backend::current(), word, modulus)?;
    let (mut cells, mut last_report) = (Cells::zero(modulus)?, Instant::now());
    // A helper that gets no memory leaves its share to the others.
    let help = || {
        if let Ok(mut cells) = Cells::zero(modulus) {
            diagonal.work(&mut cells, &mut || Ok(()));
        }
    };
    with_helpers(thread_count(0), &help, |recruit| {
        while recruit() {}
        diagonal.work(&mut cells, &mut || {
            if last_report.elapsed() >= REPORT_INTERVAL {
                report(diagonal.done.load(Relaxed))?;
                last_report = Instant::now();
            }
            Ok(())
        });
    });
    diagonal.failure.into_inner().map_or_else(|| report(DIMENSION), Err)?;
    Ok(modulus.residue(modulus.centre(diagonal.sum.into_inner())))
}

/// Sets a failure if its thread unwinds, so that the others do not go on to the end.
struct StopOnPanic<'a>(&'a OnceLock<Error>);

impl Drop for StopOnPanic<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.0.get_or_init(|| Error::Cancelled);
        }
    }
}

/// The sum of the diagonal entries, shared between threads.
struct Diagonal {
    backend: Backend,
    steps: Vec<Step>,
    /// The circuit of all steps, unless they are too many.
    circuit: Option<Circuit>,
    /// The number of basis vectors that go through it at once.
    width: usize,
    /// The first basis vector that no thread has taken.
    next: AtomicUsize,
    done: AtomicUsize,
    sum: AtomicI64,
    /// The first error, which stops all threads.
    failure: OnceLock<Error>,
}

/// Is called between pieces of work, and fails to stop them.
type Tick<'a> = &'a mut dyn FnMut() -> Result<()>;

impl Diagonal {
    fn new(backend: Backend, word: &Word, modulus: Modulus) -> Result<Self> {
        let steps: Vec<_> = kernels::steps(word.generators().iter()).collect();
        let circuit = (steps.len() <= MAX_STEPS).then(|| Circuit::new(backend, &steps));
        Ok(Self {
            backend,
            steps,
            circuit: circuit.transpose()?,
            width: circuit::width(Encoding::Centred(modulus)),
            next: 0.into(),
            done: 0.into(),
            sum: 0.into(),
            failure: OnceLock::new(),
        })
    }

    /// Adds entries until none is left or a thread has failed. The cells must be zero.
    fn work(&self, cells: &mut Cells, tick: Tick) {
        let _stop = StopOnPanic(&self.failure);
        let mut tick = || self.failure.get().map_or_else(&mut *tick, |error| Err(error.clone()));
        if let Err(error) = self.add_entries(cells, &mut tick) {
            self.failure.get_or_init(|| error);
        }
    }

    fn add_entries(&self, cells: &mut Cells, tick: Tick) -> Result<()> {
        let share = CONES * self.width;
        loop {
            let first = self.next.fetch_add(share, Relaxed);
            let units: Vec<_> = (first..DIMENSION).take(share).map(Basis::nth).collect();
            if units.is_empty() {
                return Ok(());
            }
            let sets: Vec<_> = units.chunks(self.width).collect();
            let cones = self.circuit.as_ref().map(|circuit| Cones::new(circuit, &sets));
            for (n, set) in sets.iter().enumerate() {
                tick()?;
                let sum = match &cones {
                    Some(cones) => cones.sum(n, cells),
                    None => self.sum_by_pieces(set, cells, tick)?,
                };
                self.sum.fetch_add(sum, Relaxed);
                self.done.fetch_add(set.len(), Relaxed);
            }
        }
    }

    /// The sum of some entries for a long word, whose circuit is compiled anew piece by piece.
    fn sum_by_pieces(&self, units: &[Basis], cells: &mut Cells, tick: Tick) -> Result<i64> {
        cells.set_units(units);
        let mut circuit = Circuit::new(self.backend, &[])?;
        for piece in self.steps.chunks(MAX_STEPS) {
            tick()?;
            circuit = circuit.followed_by(piece)?;
            circuit.run(cells);
        }
        let sum = circuit.diagonal_sum(cells, units);
        cells.clear();
        Ok(sum)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::golay::M24;
    use crate::local::{Exponent, Generator};
    use crate::random::RandomStream;
    use crate::rep::{Tag, Vector};

    /// A word with 3·rounds + 2 steps. With no rounds it is ξ², and from three on its matrix is dense.
    fn word(rounds: usize) -> Word {
        let rng = &mut RandomStream::new(1, 0);
        let mut round = || {
            let [a, b, c] = [(); 3].map(|()| Generator::P(M24::random(rng)));
            let [one, two] = Exponent::BOTH.map(Generator::L);
            [a, two, b, one, c, two, Generator::T(Exponent::One)]
        };
        (0..rounds).flat_map(|_| round()).chain([Generator::L(Exponent::Two)]).collect()
    }

    /// The sum of diagonal entries, by a pass for each, and the number of those that are not zero.
    fn entries(word: &Word, modulus: Modulus, units: &[Basis]) -> (i64, usize) {
        let entry = |&unit: &Basis| {
            let mut v = Vector::zero(modulus);
            v.add_at(unit, 1);
            v.apply(word);
            i64::from(v.storage.get(unit))
        };
        let entries: Vec<_> = units.iter().map(entry).filter(|&x| x != 0).collect();
        (entries.iter().sum(), entries.len())
    }

    #[test]
    fn cones_hold_all_gates_that_matter_in_every_part_of_the_basis() {
        let units = Tag::ALL.map(|tag| [Basis::at(tag, 7, 3), Basis::at(tag, 22, 13)]);
        let mut sets: Vec<&[Basis]> = units.iter().map(|pair| &pair[..]).collect();
        sets.push(units.as_flattened());
        let mut nonzero = 0;
        for (rounds, p) in [(0, 3), (1, 5), (2, 251), (4, 3), (4, 251)] {
            let (word, modulus) = (word(rounds), Modulus::new(p).unwrap());
            let diagonal = Diagonal::new(Backend::current(), &word, modulus).unwrap();
            let cones = Cones::new(diagonal.circuit.as_ref().unwrap(), &sets);
            let mut cells = Cells::zero(modulus).unwrap();
            for (n, set) in sets.iter().enumerate() {
                let (sum, count) = entries(&word, modulus, set);
                assert_eq!(cones.sum(n, &mut cells), sum, "{set:?} mod {p}");
                nonzero += count;
            }
        }
        assert!(nonzero > 40, "{nonzero}");
    }

    #[test]
    fn the_last_diagonal_entries_add_up_for_short_and_long_words() {
        for (rounds, p, count) in [(0, 3, 2100), (3, 7, 530), (11, 255, 66)] {
            let (word, modulus) = (word(rounds), Modulus::new(p).unwrap());
            let units: Vec<_> = (DIMENSION - count..DIMENSION).map(Basis::nth).collect();
            let (sum, nonzero) = entries(&word, modulus, &units);
            assert!(nonzero > count / 2);
            let diagonal = Diagonal::new(Backend::current(), &word, modulus).unwrap();
            assert_eq!(diagonal.circuit.is_none(), rounds == 11);
            diagonal.next.store(DIMENSION - count, Relaxed);
            diagonal.work(&mut Cells::zero(modulus).unwrap(), &mut || Ok(()));
            assert_eq!((diagonal.sum.into_inner(), diagonal.done.into_inner()), (sum, count));
        }
    }
}
