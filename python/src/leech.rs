//! Q_x0 and the Golay code on plain numbers, for `XLeech2` and for the rare arguments of `MM`.

use mmrs::golay::{Cocode, GolayWord, M24};
use mmrs::local::{Qx0, Route};
use mmrs::rep::Basis;
use mmrs::{Element, Error};
use pyo3::prelude::*;

use crate::call::OrRaise;
use crate::element::Mm;

fn q(number: u32) -> Qx0 {
    Qx0::new(number & 0x1ff_ffff).expect("25 bits")
}

#[pyfunction]
pub fn q_of(g: &Mm) -> PyResult<u32> {
    let r = g.0.local().and_then(|g| g.to_qx0());
    r.map(Qx0::number).ok_or(Error::NotInSubgroup("Q_x0")).or_raise()
}

#[pyfunction]
pub fn q_product(r: u32, s: u32) -> u32 {
    (q(r) * q(s)).number()
}

/// The conjugate, or `None` if g is outside G_x0 and moves r out of Q_x0.
#[pyfunction]
pub fn q_conjugate(r: u32, g: &Mm) -> Option<u32> {
    let image = match g.0.local() {
        Some(g) => Some(g.conjugate(q(r))),
        None => Element::from(q(r)).conjugate(g.element()).to_qx0(),
    };
    image.map(Qx0::number)
}

/// The type and the subtype, as the digits of a decimal number.
#[pyfunction]
pub fn q_subtype(r: u32) -> u32 {
    q(r).class().subtype() as u32
}

/// The d and δ of x_d x_δ.
#[pyfunction]
pub fn q_parts(r: u32) -> (u32, u32) {
    let (d, delta) = q(r).parts();
    (d.number(), delta.number())
}

/// The linear index of the basis vector of a short element.
#[pyfunction]
pub fn q_to_basis(r: u32) -> Option<usize> {
    Basis::from_short_class(q(r).class()).map(Basis::index)
}

#[pyfunction]
pub fn q_of_basis(index: usize) -> Option<u32> {
    Basis::from_index(index).ok()?.short_class().map(|class| class.number())
}

#[pyfunction]
pub fn shortest_vector(r: u32) -> [i32; 24] {
    q(r).class().shortest_vector().coordinates()
}

/// An element of G_x0 that maps the standard frame to this class, if that has type 4.
#[pyfunction]
pub fn frame_element(r: u32) -> Option<Mm> {
    Route::to_frame(q(r).class()).map(|route| Mm(route.element().into()))
}

#[pyfunction]
pub fn cocode_of(points: u32) -> u32 {
    Cocode::from_set(points).number()
}

/// The word of the Golay code that differs from a set in at most three points.
#[pyfunction]
pub fn code_word_near(points: u32) -> Option<u32> {
    let errors = Some(Cocode::from_set(points).lightest()).filter(|set| set.count_ones() < 4)?;
    GolayWord::from_support(points ^ errors).map(GolayWord::number)
}

#[pyfunction]
pub fn permutation_number(images: Vec<i64>) -> Option<u32> {
    let points: Option<Vec<u8>> = images.iter().map(|&image| image.try_into().ok()).collect();
    M24::from_images(points?.try_into().ok()?).map(|pi| pi.number())
}
