//! Calls on whole lists of elements.

use std::num::NonZero;
use std::path::PathBuf;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

use mmrs::search::{self, Letter, Program};
use mmrs::{Monitor, text};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::call::{OrRaise, Watcher, run};
use crate::convert::{Letters, Object, check_exists, elements, shared_elements};
use crate::element::Mm;

/// The results of the tasks 0 to `count` − 1. The threads end with the call, so forking stays safe.
fn on_all_cores<T: Send + Sync>(
    count: usize,
    threads: usize,
    monitor: &mut Monitor,
    task: impl Fn(usize) -> T + Sync,
) -> mmrs::Result<Vec<T>> {
    let threads = NonZero::new(threads)
        .or_else(|| std::env::var("RAYON_NUM_THREADS").ok()?.parse().ok())
        .or_else(|| thread::available_parallelism().ok());
    let results: Vec<OnceLock<T>> = (0..count).map(|_| OnceLock::new()).collect();
    let next = AtomicUsize::new(0);
    let work = |monitor: &mut Monitor| loop {
        let k = next.fetch_add(1, Relaxed);
        let Some(result) = results.get(k) else { return Ok(()) };
        monitor.report(k as u64, Some(count as u64)).inspect_err(|_| next.store(count, Relaxed))?;
        result.get_or_init(|| task(k));
    };
    thread::scope(|scope| -> mmrs::Result<()> {
        for _ in 1..threads.map_or(1, NonZero::get).min(count / 2).min(1024) {
            // A thread that does not start leaves its share to the others.
            drop(thread::Builder::new().spawn_scoped(scope, || work(&mut Monitor::none())));
        }
        work(monitor)
    })?;
    Ok(results.into_iter().map(|result| result.into_inner().expect("every task ran")).collect())
}

/// The list of `left[i] * right[i]`, on all cores or on `threads`. Either side may be one element.
#[pyfunction]
#[pyo3(signature = (left, right, *, threads=0, progress=None))]
pub fn products(
    left: &Object<'_>,
    right: &Object<'_>,
    threads: usize,
    progress: Watcher<'_>,
) -> PyResult<Vec<Mm>> {
    let side = |side: &Object<'_>| match side.cast::<Mm>() {
        Ok(g) => PyResult::Ok((None, vec![g.clone().unbind()])),
        Err(_) => shared_elements(side).map(|list| (Some(list.len()), list)),
    };
    let (py, (m, left), (n, right)) = (left.py(), side(left)?, side(right)?);
    if let Some((m, n)) = m.zip(n).filter(|(m, n)| m != n) {
        return Err(PyValueError::new_err(format!("the lists have {m} and {n} elements")));
    }
    let product = |k: usize| {
        let [g, h] = [&left, &right].map(|list| list[k % list.len()].get().element());
        Mm::from(g * h)
    };
    run(py, progress, |monitor| on_all_cores(m.or(n).unwrap_or(1), threads, monitor, product))
}

/// The list of the orders of some elements, on all cores or on `threads`.
#[pyfunction]
#[pyo3(signature = (elements, *, threads=0, progress=None))]
pub fn orders(elements: &Object<'_>, threads: usize, progress: Watcher<'_>) -> PyResult<Vec<u32>> {
    let list = shared_elements(elements)?;
    let order = |k: usize| list[k].get().element().order();
    run(elements.py(), progress, |monitor| on_all_cores(list.len(), threads, monitor, order))
}

fn line(word: Letters) -> Vec<Letter> {
    word.into_iter().map(|(index, exponent)| Letter { index, exponent }).collect()
}

/// The product of `generators[i] ** e` over the pairs (i, e) of a word.
#[pyfunction]
#[pyo3(signature = (word, generators, *, progress=None))]
pub fn evaluate_word(
    word: Letters,
    generators: &Object<'_>,
    progress: Watcher<'_>,
) -> PyResult<Mm> {
    let (py, word, generators) = (generators.py(), line(word), elements(generators)?);
    run(py, progress, |monitor| search::evaluate_word(&word, &generators, monitor)).map(Mm::from)
}

/// The value of the last word in a list, where each may use the earlier ones as further generators.
#[pyfunction]
#[pyo3(signature = (lines, generators, *, progress=None))]
pub fn evaluate_program(
    lines: Vec<Letters>,
    generators: &Object<'_>,
    progress: Watcher<'_>,
) -> PyResult<Mm> {
    let (py, generators) = (generators.py(), elements(generators)?);
    let mut program = Program::new(generators.len());
    lines.into_iter().try_for_each(|word| program.push(&line(word)).map(drop)).or_raise()?;
    run(py, progress, |monitor| program.evaluate(&generators, monitor)).map(Mm::from)
}

/// The elements in a text file: one word to a line, or a list as Python or GAP prints it.
#[pyfunction]
#[pyo3(signature = (path, *, progress=None))]
pub fn read_words(py: Python<'_>, path: PathBuf, progress: Watcher<'_>) -> PyResult<Vec<Mm>> {
    check_exists(py, &path)?;
    run(py, progress, |monitor| {
        let take = |(done, g): (u64, mmrs::Result<_>)| monitor.report(done, None).and(g);
        (0..).zip(text::read_words(path)?).map(take).map(|g| g.map(Mm::from)).collect()
    })
}

/// Writes elements as words, one to a line. An old file is replaced whole or not at all.
#[pyfunction]
pub fn write_words(path: PathBuf, elements: &Object<'_>) -> PyResult<()> {
    let list = shared_elements(elements)?;
    let write = || text::write_words(path, list.iter().map(|g| g.get().element()));
    elements.py().detach(write).or_raise()
}
