//! Homomorphisms to permutations, which Python sees as lists of the images of 0, 1, 2 and so on.

use mmrs::subgroup::{self, Limits, Permutation};
use pyo3::prelude::*;

use crate::call::OrRaise;
use crate::convert::{Object, group_order};
use crate::element::Mm;
use crate::orbit::point_object;
use crate::subgroup::Subgroup;

fn list(permutation: &Permutation) -> Vec<u32> {
    permutation.images().to_vec()
}

/// An isomorphism from a Subgroup to permutations, which are lists of the images of 0, 1, 2, ...
#[pyclass(frozen, module = "mmrs")]
pub struct PermutationRepresentation(pub subgroup::PermutationRepresentation);

#[pymethods]
impl PermutationRepresentation {
    fn __repr__(&self) -> String {
        format!("<PermutationRepresentation of degree {}>", self.degree())
    }

    /// The number of points.
    #[getter]
    fn degree(&self) -> usize {
        self.0.degree()
    }

    /// The images of the subgroup's generators.
    #[getter]
    fn generators(&self) -> Vec<Vec<u32>> {
        self.0.generators().iter().map(list).collect()
    }

    /// The permutation by a member.
    fn image(&self, py: Python<'_>, g: &Mm) -> PyResult<Vec<u32>> {
        Ok(list(&py.detach(|| self.0.image(g.element())).or_raise()?))
    }

    /// The member with this image.
    fn preimage(&self, py: Python<'_>, permutation: Vec<u32>) -> PyResult<Mm> {
        py.detach(|| self.0.preimage(&Permutation::new(&permutation)?)).map(Mm::from).or_raise()
    }
}

/// The action of a Subgroup on some orbits. Permutations are lists of the images of 0, 1, 2, ...
#[pyclass(frozen, module = "mmrs")]
pub struct OrbitAction {
    pub action: subgroup::OrbitAction,
    pub limits: Limits,
}

#[pymethods]
impl OrbitAction {
    fn __repr__(&self) -> String {
        format!("<OrbitAction of degree {}>", self.degree())
    }

    /// The number of points.
    #[getter]
    fn degree(&self) -> usize {
        self.action.degree()
    }

    /// The point with this number. The points that were given come first.
    fn point<'py>(&self, py: Python<'py>, number: usize) -> PyResult<Object<'py>> {
        point_object(py, &self.action.point(number).or_raise()?)
    }

    /// The members that fix every point.
    fn kernel(&self) -> Subgroup {
        Subgroup { group: self.action.kernel().clone(), limits: self.limits }
    }

    /// The order of the group of permutations.
    fn image_order<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        group_order(py, self.action.image_order())
    }

    /// The permutation by a member.
    fn image(&self, py: Python<'_>, g: &Mm) -> PyResult<Vec<u32>> {
        Ok(list(&py.detach(|| self.action.image(g.element())).or_raise()?))
    }

    /// Some member with this image.
    fn preimage(&self, py: Python<'_>, permutation: Vec<u32>) -> PyResult<Mm> {
        let member = py.detach(|| self.action.preimage(&Permutation::new(&permutation)?));
        member.map(Mm::from).or_raise()
    }
}
