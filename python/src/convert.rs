//! Python's values to and from the library's.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use mmrs::Element;
use mmrs::search::Letter;
use mmrs::subgroup::GroupOrder;
use pyo3::exceptions::{PyIndexError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyByteArray, PyInt};

use crate::element::Mm;

pub type Object<'py> = Bound<'py, PyAny>;

/// A word in some generators, as pairs of an index and an exponent.
pub type Letters = Vec<(usize, i64)>;

pub fn letters(word: &[Letter]) -> Letters {
    word.iter().map(|letter| (letter.index, letter.exponent)).collect()
}

/// A TypeError that names what was wanted and what was given.
pub fn wrong_type(wanted: &str, found: &Object<'_>) -> PyErr {
    match found.get_type().name() {
        Ok(name) => PyTypeError::new_err(format!("expected {wanted}, not {name}")),
        Err(error) => error,
    }
}

/// The elements of any iterable, which are shared and not copied.
pub fn shared_elements(iterable: &Object<'_>) -> PyResult<Vec<Py<Mm>>> {
    let share = |item: PyResult<Object<'_>>| {
        iterable.py().check_signals()?;
        let item = item?;
        Ok(item.cast::<Mm>().map_err(|_| wrong_type("an MM", &item))?.clone().unbind())
    };
    iterable.try_iter()?.map(share).collect()
}

/// One element, or those of an iterable.
pub fn elements(value: &Object<'_>) -> PyResult<Vec<Element>> {
    match value.cast::<Mm>() {
        Ok(g) => Ok(vec![g.get().element().clone()]),
        Err(_) => Ok(shared_elements(value)?.iter().map(|g| g.get().element().clone()).collect()),
    }
}

pub fn wrap_all(elements: &[Element]) -> Vec<Mm> {
    elements.iter().cloned().map(Mm::from).collect()
}

/// An integer of any size, or `None` for what is no integer. The order is asked for only past 64 bits.
pub fn exponent(n: &Object<'_>, order: impl FnOnce() -> u32) -> PyResult<Option<i64>> {
    if let Ok(small) = n.extract() {
        return Ok(Some(small));
    }
    match integer(n) {
        Ok(large) => large.rem(order())?.extract().map(Some),
        Err(_) => Ok(None),
    }
}

/// The `int` of anything that can be an index, such as NumPy's and Sage's integers.
pub fn integer<'py>(n: &Object<'py>) -> PyResult<Object<'py>> {
    static INDEX: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    INDEX.import(n.py(), "operator", "index")?.call1((n,))
}

pub fn group_order(py: Python<'_>, order: GroupOrder) -> PyResult<Object<'_>> {
    py.get_type::<PyInt>().call1((order.to_string(),))
}

/// The bytes of a key.
pub fn key_bytes<const N: usize>(key: &[u8]) -> PyResult<[u8; N]> {
    let refusal = |_| PyValueError::new_err(format!("a key has {N} bytes, not {}", key.len()));
    key.try_into().map_err(refusal)
}

/// A hash that is the same in every process, so that a set is walked in the same order in every run.
pub fn hash(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// A position in a sequence, where a negative index counts from the end.
pub fn position(index: isize, length: usize) -> PyResult<usize> {
    let position = if index < 0 { length.checked_add_signed(index) } else { Some(index as usize) };
    let position = position.filter(|&position| position < length);
    position.ok_or_else(|| PyIndexError::new_err(format!("no index {index} among {length}")))
}

/// An iterator over `sequence[0]` to `sequence[length - 1]`.
pub fn iterate<'py>(
    sequence: &Object<'py>,
    length: impl IntoPyObject<'py>,
) -> PyResult<Object<'py>> {
    let builtins = sequence.py().import("builtins")?;
    let range = builtins.call_method1("range", (length,))?;
    builtins.call_method1("map", (sequence.getattr("__getitem__")?, range))
}

/// Raises FileNotFoundError and its like, which the library's one error for files does not tell apart.
pub fn check_exists(py: Python<'_>, path: &Path) -> PyResult<()> {
    py.import("os")?.call_method1("stat", (path.as_os_str(),)).map(drop)
}

/// A new, writable NumPy array of bytes. NumPy is imported on first use, as that takes a while.
pub fn byte_array<'py>(
    py: Python<'py>,
    shape: impl IntoPyObject<'py>,
    bytes: &[u8],
) -> PyResult<Object<'py>> {
    static UINT8: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    ndarray(py)?.call1((shape, UINT8.import(py, "numpy", "uint8")?, PyByteArray::new(py, bytes)))
}

/// A new, writable NumPy array of `uint32`.
pub fn word_array<'py>(py: Python<'py>, words: &[u32]) -> PyResult<Object<'py>> {
    static UINT32: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let bytes: Vec<[u8; 4]> = words.iter().map(|word| word.to_ne_bytes()).collect();
    let buffer = PyByteArray::new(py, bytes.as_flattened());
    ndarray(py)?.call1((words.len(), UINT32.import(py, "numpy", "uint32")?, buffer))
}

fn ndarray(py: Python<'_>) -> PyResult<&Object<'_>> {
    static NDARRAY: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    NDARRAY.import(py, "numpy", "ndarray")
}
