//! Conjugators, centralisers and classes.

use mmrs::conjugacy::{self, Options};
use mmrs::group::ConjugacyClass;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::call::{Limits, Watcher, run};
use crate::convert::{Object, elements};
use crate::element::Mm;
use crate::subgroup::Subgroup;

pub fn options(seed: u64, budget: Option<u64>, limits: Option<&Limits>) -> Options {
    let mut options = Options::default();
    options.seed = seed;
    options.budget = budget.unwrap_or(options.budget);
    options.limits = Limits::or_default(limits);
    options
}

/// A g with `x ** g == y`, or None if it is proved that there is none.
///
/// x and y are elements, or lists of elements that one g must map entry by entry. The answer depends
/// on them and the seed alone. After `budget` steps, 10**8 by default, it raises UndecidedError.
#[pyfunction]
#[pyo3(signature = (x, y, *, seed=0, budget=None, limits=None, progress=None))]
pub fn conjugator(
    x: &Object<'_>,
    y: &Object<'_>,
    seed: u64,
    budget: Option<u64>,
    limits: Option<&Limits>,
    progress: Watcher<'_>,
) -> PyResult<Option<Mm>> {
    let (py, x, y, options) = (x.py(), elements(x)?, elements(y)?, options(seed, budget, limits));
    let answer = run(py, progress, |monitor| match (&x[..], &y[..]) {
        ([x], [y]) => conjugacy::conjugator(x, y, &options, monitor),
        (x, y) => conjugacy::tuple_conjugator(x, y, &options, monitor),
    })?;
    Ok(answer.into_conjugator().map(Mm::from))
}

/// The Subgroup that `centralizer` returns.
#[pyclass(frozen, extends = Subgroup, module = "mmrs")]
pub struct Centralizer {
    /// Whether it is proved to be the whole centraliser. If not, the chance that it is smaller is below
    /// 2**-20.
    #[pyo3(get)]
    is_proved: bool,
}

/// The centraliser in the Monster of an element, or of all in a list. The options are `conjugator`'s.
#[pyfunction]
#[pyo3(signature = (x, *, seed=0, budget=None, limits=None, progress=None))]
pub fn centralizer(
    x: &Object<'_>,
    seed: u64,
    budget: Option<u64>,
    limits: Option<&Limits>,
    progress: Watcher<'_>,
) -> PyResult<Py<Centralizer>> {
    let (py, x, options) = (x.py(), elements(x)?, options(seed, budget, limits));
    let found = run(py, progress, |monitor| conjugacy::centralizer(&x, &options, monitor))?;
    let is_proved = found.is_proved();
    let group = Subgroup { group: found.into_group(), limits: options.limits };
    Py::new(py, PyClassInitializer::from(group).add_subclass(Centralizer { is_proved }))
}

/// A fixed element of the conjugacy class with this ATLAS name, such as '29A'.
#[pyfunction]
pub fn class_representative(name: &str) -> PyResult<Mm> {
    let class = ConjugacyClass::from_name(name);
    let class =
        class.ok_or_else(|| PyValueError::new_err(format!("there is no class {name:?}")))?;
    Ok(class.representative().into())
}

/// The ATLAS names of the 194 conjugacy classes, from '1A' to '119B'.
#[pyfunction]
pub fn class_names() -> Vec<&'static str> {
    ConjugacyClass::all().map(ConjugacyClass::name).collect()
}
