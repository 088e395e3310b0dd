//! Axes, points and orbits.

use mmrs::group::InvolutionAxis;
use mmrs::orbit::{self, AxisKey, Point};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyFrozenSet, PyList, PySet, PyTuple, PyType};

use crate::call::{Limits, OrRaise, Watcher, run};
use crate::convert::{
    Letters, Object, elements, iterate, key_bytes, letters, position, wrong_type,
};
use crate::element::Mm;
use crate::subgroup::Subgroup;
use crate::vector::{Vector, modulus};

/// The axis of a 2A involution, as a point on which the Monster acts: `axis * g`.
///
/// Give the involution, its vector modulo 15 or 255, or its key. `Axis()` is the standard axis, that of
/// `MM('d', 0x200)`. An image costs a tenth of a conjugate. It is immutable and hashable.
#[pyclass(frozen, eq, hash, module = "mmrs")]
#[derive(PartialEq, Hash)]
pub struct Axis(Box<mmrs::Axis>);

impl From<mmrs::Axis> for Axis {
    fn from(axis: mmrs::Axis) -> Self {
        Self(Box::new(axis))
    }
}

#[pymethods]
impl Axis {
    #[new]
    #[pyo3(signature = (source=None))]
    fn new(py: Python<'_>, source: Option<Object<'_>>) -> PyResult<Self> {
        let Some(source) = source else { return Ok(mmrs::Axis::standard().into()) };
        let axis = if let Ok(t) = source.cast::<Mm>() {
            let t = t.get().element();
            py.detach(|| mmrs::Axis::of_involution(t))
        } else if let Ok(key) = source.cast::<PyBytes>() {
            mmrs::Axis::from_key(AxisKey::from_bytes(key_bytes(key.as_bytes())?))
        } else if let Ok(vector) = source.getattr("_vector") {
            let v = vector.cast::<Vector>()?.try_borrow()?.0.clone();
            py.detach(|| mmrs::Axis::of_involution(&InvolutionAxis::from_vector(&v)?.involution()))
        } else {
            return Err(wrong_type("an MM, an MMVector or 16 bytes", &source));
        };
        axis.map(Self::from).or_raise()
    }

    fn __mul__(&self, g: &Mm) -> Self {
        self.0.image(g.element()).into()
    }

    fn __repr__(&self) -> String {
        format!("<Axis {} of type {}>", self.0.key(), self.axis_type())
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, ([u8; 16],)) {
        (py.get_type::<Self>(), (self.key(),))
    }

    /// Its 16 bytes, which are the same in every release.
    fn key(&self) -> [u8; 16] {
        self.0.key().to_bytes()
    }

    /// Its involution.
    fn involution(&self) -> Mm {
        self.0.involution().into()
    }

    /// An element g for which it is `Axis() * g`.
    fn element(&self) -> Mm {
        self.0.element().into()
    }

    /// Its orbit under G_x0, such as '6C': the class of its involution times `MM('x', 0x1000)`.
    fn axis_type(&self) -> &'static str {
        self.0.orbit().name()
    }

    /// Its MMVector modulo p.
    #[pyo3(signature = (p=15))]
    fn vector<'py>(&self, py: Python<'py>, p: u32) -> PyResult<Object<'py>> {
        let p = modulus(p)?;
        let vector = Vector(py.detach(|| self.0.vector(p)));
        py.import("mmrs._vector")?.call_method1("wrap", (vector,))
    }
}

/// The library's own limit, which also stops a list that contains itself.
const MOST_NESTING: usize = 16;

pub fn point(value: &Object<'_>) -> PyResult<Point> {
    nested_point(value, MOST_NESTING)
}

fn nested_point(value: &Object<'_>, room: usize) -> PyResult<Point> {
    let parts = || {
        let room = room.checked_sub(1);
        let room = room.ok_or_else(|| PyValueError::new_err("the point is nested too deeply"))?;
        value.try_iter()?.map(|part| nested_point(&part?, room)).collect::<PyResult<Vec<_>>>()
    };
    if let Ok(axis) = value.cast::<Axis>() {
        Ok(Point::from(&*axis.get().0))
    } else if let Ok(g) = value.cast::<Mm>() {
        Ok(Point::from(g.get().element()))
    } else if value.is_instance_of::<PyTuple>() || value.is_instance_of::<PyList>() {
        Point::tuple(&parts()?).or_raise()
    } else if value.is_instance_of::<PySet>() || value.is_instance_of::<PyFrozenSet>() {
        Point::set(&parts()?).or_raise()
    } else {
        Err(wrong_type("an Axis, an MM, or a tuple or set of them", value))
    }
}

pub fn point_object<'py>(py: Python<'py>, point: &Point) -> PyResult<Object<'py>> {
    if let Some(axis) = point.to_axis() {
        return Axis::from(axis).into_bound_py_any(py);
    }
    if let Some(g) = point.to_element() {
        return Mm::from(g).into_bound_py_any(py);
    }
    let parts: Vec<_> =
        point.parts().iter().map(|x| point_object(py, x)).collect::<PyResult<_>>()?;
    if point.is_set() {
        PyFrozenSet::new(py, parts).map(Bound::into_any)
    } else {
        PyTuple::new(py, parts).map(Bound::into_any)
    }
}

/// The orbit of a point under some generators or a Subgroup, as a sequence that begins with the point.
///
/// A point is an Axis, an element (which is conjugated), or a tuple or set of points. An orbit that is
/// too long for `limits` raises LimitError. The numbering may change between releases.
#[pyclass(frozen, module = "mmrs")]
pub struct Orbit(orbit::Orbit);

#[pymethods]
impl Orbit {
    #[new]
    #[pyo3(signature = (x, generators, limits=None, *, progress=None))]
    fn new(
        x: &Object<'_>,
        generators: &Object<'_>,
        limits: Option<&Limits>,
        progress: Watcher<'_>,
    ) -> PyResult<Self> {
        let (generators, inherited) = match generators.cast::<Subgroup>().map(Bound::get) {
            Ok(group) => (group.group.generators().to_vec(), Some(Limits(group.limits))),
            Err(_) => (elements(generators)?, None),
        };
        let (py, x, limits) =
            (x.py(), point(x)?, Limits::or_default(limits.or(inherited.as_ref())));
        run(py, progress, |monitor| orbit::Orbit::new(&x, &generators, &limits, monitor)).map(Self)
    }

    fn __repr__(&self) -> String {
        format!("<Orbit of length {}>", self.__len__())
    }

    fn __len__(&self) -> usize {
        self.0.length()
    }

    fn __getitem__<'py>(&self, py: Python<'py>, index: isize) -> PyResult<Object<'py>> {
        point_object(py, &self.0.point(position(index, self.__len__())?).or_raise()?)
    }

    fn __iter__<'py>(this: &Bound<'py, Self>) -> PyResult<Object<'py>> {
        iterate(this, this.get().__len__())
    }

    fn __contains__(&self, x: &Object<'_>) -> bool {
        self.index(x).is_ok()
    }

    /// The number of a point.
    fn index(&self, x: &Object<'_>) -> PyResult<usize> {
        let number = self.0.position(&point(x)?);
        number.ok_or_else(|| PyValueError::new_err("the point is not in the orbit"))
    }

    /// An element of the group that maps the first point to the one with this number.
    fn transversal(&self, index: isize) -> PyResult<Mm> {
        self.0.transversal(position(index, self.__len__())?).map(Mm::from).or_raise()
    }

    /// That element as a word in the generators, for `evaluate_word`.
    fn word(&self, index: isize) -> PyResult<Letters> {
        Ok(letters(&self.0.word(position(index, self.__len__())?).or_raise()?))
    }
}
