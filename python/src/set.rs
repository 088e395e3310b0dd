//! The class `ElementSet`.

use std::path::PathBuf;

use mmrs::{Element, set};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::call::{OrRaise, Watcher, run};
use crate::convert::{Object, check_exists, iterate, position, wrong_type};
use crate::element::Mm;

/// A set that stores each element as its 32 bytes, and numbers them in the order of insertion.
///
/// It has `in`, `len`, `==`, iteration and indexing. Taking an element out costs about one product.
#[pyclass(module = "mmrs")]
pub struct ElementSet(pub set::ElementSet);

#[pymethods]
impl ElementSet {
    #[new]
    #[pyo3(signature = (elements=None))]
    fn new(py: Python<'_>, elements: Option<Object<'_>>) -> PyResult<Py<Self>> {
        let set = Bound::new(py, Self(set::ElementSet::new()))?;
        elements.map_or(Ok(()), |elements| Self::update(&set, &elements))?;
        Ok(set.unbind())
    }

    fn __repr__(&self) -> String {
        format!("<ElementSet of size {}>", self.0.len())
    }

    fn __len__(&self) -> usize {
        self.0.len()
    }

    fn __contains__(&self, g: &Object<'_>) -> bool {
        g.cast::<Mm>().is_ok_and(|g| self.0.contains(&g.get().element().key()))
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.0.len() == other.0.len() && self.0.iter().all(|key| other.0.contains(key))
    }

    fn __getitem__(&self, index: isize) -> PyResult<Mm> {
        let key = self.0.get(position(index, self.0.len())?).expect("it is in range");
        Element::from_key(key).map(Mm::from).or_raise()
    }

    fn __iter__<'py>(this: &Bound<'py, Self>) -> PyResult<Object<'py>> {
        iterate(this, this.len()?)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<(Bound<'py, PyType>, (), Vec<u8>)> {
        let mut file = Vec::new();
        run(py, None, |monitor| self.0.write(&mut file, monitor))?;
        Ok((py.get_type::<Self>(), (), file))
    }

    fn __setstate__(&mut self, py: Python<'_>, file: &[u8]) -> PyResult<()> {
        self.0 = run(py, None, |monitor| set::ElementSet::read(file, monitor))?;
        Ok(())
    }

    /// Adds an element, and returns whether it is new.
    fn add(&mut self, g: &Mm) -> PyResult<bool> {
        Ok(self.0.insert(g.element().key()).or_raise()?.1)
    }

    /// Adds all elements of an iterable.
    fn update(this: &Bound<'_, Self>, elements: &Object<'_>) -> PyResult<()> {
        // The iterable may look at this set, so that is not borrowed meanwhile.
        for item in elements.try_iter()? {
            this.py().check_signals()?;
            let item = item?;
            let g = item.cast::<Mm>().map_err(|_| wrong_type("an MM", &item))?;
            this.try_borrow_mut()?.add(g.get())?;
        }
        Ok(())
    }

    /// The number of an element.
    fn index(&self, g: &Mm) -> PyResult<usize> {
        let number = self.0.position(&g.element().key());
        number.ok_or_else(|| PyValueError::new_err("the element is not in the set"))
    }

    /// Writes a file that Rust, C and GAP read too. An old file is replaced whole or not at all.
    #[pyo3(signature = (path, *, progress=None))]
    fn save(&self, py: Python<'_>, path: PathBuf, progress: Watcher<'_>) -> PyResult<()> {
        run(py, progress, |monitor| self.0.save(path, monitor))
    }

    /// Reads a saved set.
    #[staticmethod]
    #[pyo3(signature = (path, *, progress=None))]
    fn load(py: Python<'_>, path: PathBuf, progress: Watcher<'_>) -> PyResult<Self> {
        check_exists(py, &path)?;
        run(py, progress, |monitor| set::ElementSet::load(path, monitor)).map(Self)
    }
}
