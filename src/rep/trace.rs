//! The trace of a word, as the sum of the 196884 diagonal entries of its matrix.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicI64, AtomicUsize};
use std::time::{Duration, Instant};

use super::kernels::{self, Encoding, Step, sliced};
use super::layout::Storage;
use super::{Basis, DIMENSION, Modulus};
use crate::backend::Backend;
use crate::error::Result;
use crate::local::Word;
use crate::progress::Monitor;

/// The time between two reports of progress.
const REPORT_INTERVAL: Duration = Duration::from_millis(100);

/// The trace of a word on the representation of dimension 196884, modulo p. That is 1 + χ(g), for the
/// irreducible character χ of degree 196883.
///
/// The work is shared by the calling thread and rayon's pool. Progress is counted in basis vectors, and
/// is reported at the start, at the end and ten times a second.
///
/// # Cost
/// The word acts on 196884 vectors, four at a time if p = 3. All other moduli cost about the same, so
/// one trace modulo 105 is much cheaper than three modulo 3, 5 and 7.
///
/// # Errors
/// [`Error::Cancelled`](crate::Error::Cancelled) if the monitor asks to stop.
pub fn trace(word: &Word, modulus: Modulus, monitor: &mut Monitor) -> Result<u8> {
    let mut report = |done: usize| monitor.report(done as u64, Some(DIMENSION as u64));
    report(0)?;
    let diagonal = Diagonal::new(word, modulus);
    if diagonal.steps.is_empty() {
        return report(DIMENSION).map(|()| (DIMENSION as u32 % modulus.get()) as u8);
    }
    let (mut outcome, mut last_report) = (Ok(()), Instant::now());
    rayon::in_place_scope(|scope| {
        // If the monitor panics, the other threads must not go on to the end.
        let _stop = StopOnDrop(&diagonal.next);
        for _ in 1..rayon::current_num_threads() {
            scope.spawn(|_| diagonal.work(&mut || {}));
        }
        diagonal.work(&mut || {
            if last_report.elapsed() >= REPORT_INTERVAL {
                outcome = report(diagonal.done.load(Relaxed));
                diagonal.cancelled.store(outcome.is_err(), Relaxed);
                last_report = Instant::now();
            }
        });
    });
    outcome.and_then(|()| report(DIMENSION))?;
    Ok(modulus.residue(modulus.centre(diagonal.sum.into_inner())))
}

/// Leaves no basis vectors to take.
struct StopOnDrop<'a>(&'a AtomicUsize);

impl Drop for StopOnDrop<'_> {
    fn drop(&mut self) {
        self.0.store(DIMENSION, Relaxed);
    }
}

/// The sum of the diagonal entries, shared between threads.
struct Diagonal {
    steps: Vec<Step>,
    encoding: Encoding,
    /// The first basis vector that no thread has taken.
    next: AtomicUsize,
    done: AtomicUsize,
    sum: AtomicI64,
    cancelled: AtomicBool,
}

impl Diagonal {
    fn new(word: &Word, modulus: Modulus) -> Self {
        let sliced = modulus == Modulus::THREE;
        Self {
            steps: kernels::steps_of_conjugate(word.generators()),
            encoding: if sliced { Encoding::Sliced } else { Encoding::Centred(modulus) },
            next: 0.into(),
            done: 0.into(),
            sum: 0.into(),
            cancelled: false.into(),
        }
    }

    /// Adds entries until none is left, and calls `tick` before each step.
    fn work(&self, tick: &mut dyn FnMut()) {
        let is_sliced = self.encoding == Encoding::Sliced;
        let (width, mut storage) = (if is_sliced { sliced::WIDTH } else { 1 }, Storage::zero());
        let mut proceed = || {
            if !self.cancelled.load(Relaxed) {
                tick();
            }
            !self.cancelled.load(Relaxed)
        };
        while proceed() {
            let first = self.next.fetch_add(width, Relaxed);
            if first >= DIMENSION {
                break;
            }
            let units = (first..DIMENSION).take(width).map(Basis::nth).enumerate();
            storage.bytes_mut().fill(0);
            units.clone().for_each(|(k, unit)| {
                storage.set(unit, if is_sliced { sliced::encode(1, k) } else { 1 })
            });
            let steps = &mut self.steps.iter().copied().take_while(|_| proceed());
            kernels::apply(Backend::current(), self.encoding, steps, &mut storage);
            for (k, unit) in units {
                let byte = storage.get(unit);
                let entry = if is_sliced { sliced::decode(byte, k) } else { byte };
                self.sum.fetch_add(entry.into(), Relaxed);
                self.done.fetch_add(1, Relaxed);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rep::Vector;

    #[test]
    fn the_last_diagonal_entries_add_up() {
        // This ends in ξ², so it is its own rotation. It has no zero on the diagonal in Y(0x7ff, i).
        let word = Word::from_atoms(&[0x3000_1000, 0x6000_0002]).unwrap();
        for (p, count) in [(3, 1), (3, 7), (7, 5), (255, 30)] {
            let (modulus, first) = (Modulus::new(p).unwrap(), DIMENSION - count);
            let entry = |unit: Basis| {
                let mut v = Vector::zero(modulus);
                v.add_at(unit, 1);
                v.apply(&word);
                i64::from(v.storage.get(unit))
            };
            let entries: Vec<_> = (first..DIMENSION).map(Basis::nth).map(entry).collect();
            assert!(!entries.contains(&0));
            let diagonal = Diagonal { next: first.into(), ..Diagonal::new(&word, modulus) };
            diagonal.work(&mut || {});
            assert_eq!(diagonal.sum.into_inner(), entries.iter().sum());
            assert_eq!(diagonal.done.into_inner(), count);
        }
    }
}
