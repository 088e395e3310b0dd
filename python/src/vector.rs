//! The coordinates behind an `MMVector`, addressed by their linear indices.

use mmrs::axis::VectorAxis;
use mmrs::rep::{self, Basis, DIMENSION, Modulus};
use pyo3::prelude::*;

use crate::call::OrRaise;
use crate::convert::{Object, byte_array};
use crate::element::Mm;
use crate::random::fresh_stream;

#[pyclass(eq, module = "mmrs._native")]
#[derive(PartialEq)]
pub struct Vector(pub rep::Vector);

pub fn modulus(p: u32) -> PyResult<Modulus> {
    Modulus::new(p).or_raise()
}

#[pymethods]
impl Vector {
    #[new]
    fn zero(p: u32) -> PyResult<Self> {
        Ok(Self(rep::Vector::zero(modulus(p)?)))
    }

    #[staticmethod]
    fn random(py: Python<'_>, p: u32) -> PyResult<Self> {
        Ok(Self(rep::Vector::random(modulus(p)?, &mut fresh_stream(py)?)))
    }

    #[staticmethod]
    fn parse(py: Python<'_>, p: u32, text: &str) -> PyResult<Self> {
        let p = modulus(p)?;
        py.detach(|| rep::Vector::parse(text, p)).map(Self).or_raise()
    }

    #[staticmethod]
    fn from_bytes(p: u32, coordinates: &[u8]) -> PyResult<Self> {
        rep::Vector::from_coordinates(modulus(p)?, coordinates).map(Self).or_raise()
    }

    #[getter]
    fn p(&self) -> u32 {
        self.0.modulus().get()
    }

    fn text(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.to_string())
    }

    fn copy(&self) -> Self {
        Self(self.0.clone())
    }

    fn coordinates<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        byte_array(py, DIMENSION, &self.0.coordinates())
    }

    fn matrix<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        byte_array(py, (24, 24), self.0.matrix().as_flattened())
    }

    fn get(&self, index: usize) -> PyResult<u8> {
        Ok(self.0.get(Basis::from_index(index).or_raise()?))
    }

    fn get_all<'py>(&self, py: Python<'py>, indices: Vec<usize>) -> PyResult<Object<'py>> {
        let values: Vec<u8> = indices.into_iter().map(|k| self.get(k)).collect::<PyResult<_>>()?;
        byte_array(py, values.len(), &values)
    }

    fn set(&mut self, index: usize, value: u8) -> PyResult<()> {
        Basis::from_index(index).and_then(|basis| self.0.set(basis, value)).or_raise()
    }

    fn set_all(&mut self, indices: Vec<usize>, values: &[u8]) -> PyResult<()> {
        indices.into_iter().zip(values).try_for_each(|(index, &value)| self.set(index, value))
    }

    fn times(&self, py: Python<'_>, g: &Mm) -> Self {
        Self(py.detach(|| self.0.times(&g.element().word())))
    }

    fn plus(&self, other: &Self) -> PyResult<Self> {
        self.0.checked_add(&other.0).map(Self).or_raise()
    }

    fn minus(&self, other: &Self) -> PyResult<Self> {
        self.0.checked_sub(&other.0).map(Self).or_raise()
    }

    fn scaled(&self, factor: i64) -> Self {
        Self(self.0.scaled(factor))
    }

    fn reduced(&self, p: u32) -> PyResult<Self> {
        self.0.reduced_mod(modulus(p)?).map(Self).or_raise()
    }

    fn dot(&self, other: &Self) -> PyResult<u8> {
        self.0.scalar_product(&other.0).or_raise()
    }

    fn axis_type(&self) -> Option<&'static str> {
        VectorAxis::new(self.0.clone()).ok().map(|axis| axis.orbit().name())
    }
}
