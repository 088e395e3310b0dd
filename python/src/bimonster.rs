//! The class `Bimonster`.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::call::OrRaise;
use crate::convert::{Object, exponent};
use crate::element::Mm;

/// An element (left, right)·s^swap of the Bimonster M wr 2, where s swaps the two Monsters.
///
/// It has `*`, `/`, `~` and `**` as MM has, and is immutable and hashable.
#[pyclass(frozen, eq, hash, module = "mmrs")]
#[derive(PartialEq, Hash)]
pub struct Bimonster(Box<mmrs::group::Bimonster>);

impl From<mmrs::group::Bimonster> for Bimonster {
    fn from(element: mmrs::group::Bimonster) -> Self {
        Self(Box::new(element))
    }
}

#[pymethods]
impl Bimonster {
    #[new]
    #[pyo3(signature = (left=None, right=None, swap=false))]
    fn new(left: Option<&Mm>, right: Option<&Mm>, swap: bool) -> Self {
        let [left, right] = [left, right].map(|g| g.map(Mm::element).cloned().unwrap_or_default());
        mmrs::group::Bimonster { left, right, swap }.into()
    }

    /// The image of a word in Y555, such as 'a*b1*c1'. The arms are b1 c1 d1 e1 f1 to b3 c3 d3 e3 f3.
    #[staticmethod]
    fn from_y555(py: Python<'_>, word: &str) -> PyResult<Self> {
        py.detach(|| mmrs::group::Bimonster::from_y555(word)).map(Self::from).or_raise()
    }

    /// The image of a word in the projective plane of order 3: points 0 to 12, and lines 13 to 25.
    #[staticmethod]
    fn from_nodes(py: Python<'_>, nodes: Vec<usize>) -> PyResult<Self> {
        py.detach(|| mmrs::group::Bimonster::from_nodes(nodes)).map(Self::from).or_raise()
    }

    fn __mul__(&self, other: &Self) -> Self {
        (&*self.0 * &other.0).into()
    }

    fn __truediv__(&self, other: &Self) -> Self {
        self.__mul__(&other.__invert__())
    }

    fn __invert__(&self) -> Self {
        self.0.inverse().into()
    }

    fn __pow__(&self, other: &Object<'_>, modulus: Option<Object<'_>>) -> PyResult<Py<PyAny>> {
        let py = other.py();
        let power = match other.cast::<Self>().map(Bound::get) {
            _ if modulus.is_some() => None,
            Ok(h) => Some(h.__invert__().__mul__(self).__mul__(h)),
            Err(_) => exponent(other, || self.order(py))?.map(|n| self.0.pow(n).into()),
        };
        power.map_or_else(|| Ok(py.NotImplemented()), |power| power.into_py_any(py))
    }

    fn __repr__(&self) -> String {
        let (left, right) = (&self.0.left, &self.0.right);
        let swap = if self.0.swap { "True" } else { "False" };
        format!("Bimonster(MM('{left}'), MM('{right}'), {swap})")
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (Mm, Mm, bool)) {
        (py.get_type::<Self>(), (self.left(), self.right(), self.swap()))
    }

    /// Its component in the first Monster.
    #[getter]
    fn left(&self) -> Mm {
        self.0.left.clone().into()
    }

    /// Its component in the second Monster.
    #[getter]
    fn right(&self) -> Mm {
        self.0.right.clone().into()
    }

    /// Whether it is outside M × M.
    #[getter]
    fn swap(&self) -> bool {
        self.0.swap
    }

    /// Its order.
    fn order(&self, py: Python<'_>) -> u32 {
        py.detach(|| self.0.order())
    }
}
