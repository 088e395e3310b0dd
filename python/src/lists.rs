//! Calls on whole lists of elements.

use std::ops::{ControlFlow, Range};
use std::path::PathBuf;

use mmrs::search::{self, Letter, Program};
use mmrs::{Element, Monitor, Progress, text};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::call::{OrRaise, Watcher, run};
use crate::convert::{Letters, Object, check_exists, elements, shared_elements};
use crate::element::Mm;

/// The library takes slices of elements. So many are copied for it at once.
const PART: usize = 8192;

/// The results of a job on each part of 0..`count`, with progress counted over all of them.
fn in_parts<T, U: From<T>>(
    count: usize,
    monitor: &mut Monitor,
    job: impl Fn(Range<usize>, &mut Monitor) -> mmrs::Result<Vec<T>>,
) -> mmrs::Result<Vec<U>> {
    let mut results = Vec::new();
    results.try_reserve_exact(count)?;
    for start in (0..count).step_by(PART) {
        let mut relay = |part: Progress| {
            let report = monitor.report(start as u64 + part.done, Some(count as u64));
            if report.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        let part = job(start..count.min(start + PART), &mut Monitor::new(&mut relay))?;
        results.extend(part.into_iter().map(U::from));
    }
    Ok(results)
}

/// A part of a list, where a list of one element stands for every part.
fn copy(list: &[Py<Mm>], part: Range<usize>) -> Vec<Element> {
    let part = if list.len() == 1 { list } else { &list[part] };
    part.iter().map(|g| g.get().element().clone()).collect()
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
    let job = |part: Range<usize>, monitor: &mut Monitor| {
        Element::products(&copy(&left, part.clone()), &copy(&right, part), threads, monitor)
    };
    run(py, progress, |monitor| in_parts(m.or(n).unwrap_or(1), monitor, job))
}

/// The list of the orders of some elements, on all cores or on `threads`.
#[pyfunction]
#[pyo3(signature = (elements, *, threads=0, progress=None))]
pub fn orders(elements: &Object<'_>, threads: usize, progress: Watcher<'_>) -> PyResult<Vec<u32>> {
    let list = shared_elements(elements)?;
    let job = |part, monitor: &mut Monitor| Element::orders(&copy(&list, part), threads, monitor);
    run(elements.py(), progress, |monitor| in_parts(list.len(), monitor, job))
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
