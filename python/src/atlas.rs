//! The stored maximal subgroups and Sylow subgroups.

use mmrs::atlas::{self, Maximality};
use mmrs::subgroup;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyString, PyType};

use crate::call::{Limits, OrRaise, Watcher, run};
use crate::conjugacy::options;
use crate::convert::{Object, elements, integer, wrap_all, wrong_type};
use crate::element::Mm;
use crate::subgroup::Subgroup;

/// An integer argument, with the words of its refusal.
fn small_number(n: &Object<'_>, wanted: &str) -> PyResult<u32> {
    let n = integer(n).map_err(|_| wrong_type(wanted, n))?;
    n.extract().map_err(|_| PyValueError::new_err(format!("expected {wanted}, not {n}")))
}

/// The stored maximal subgroup with a name such as '3.Fi24', or a position from 1 for the largest to 46.
///
/// The name may be spelt as in papers, LaTeX or GAP's libraries. Nothing is computed before `subgroup`.
#[pyclass(frozen, eq, hash, module = "mmrs")]
#[derive(PartialEq, Hash)]
pub struct MaximalSubgroup(atlas::MaximalSubgroup);

#[pymethods]
impl MaximalSubgroup {
    #[new]
    fn new(which: &Object<'_>) -> PyResult<Self> {
        let entry = match which.cast::<PyString>() {
            Ok(name) => atlas::MaximalSubgroup::from_name(&name.to_cow()?),
            Err(_) => {
                let position = small_number(which, "a name, or a position from 1 to 46")?;
                atlas::MaximalSubgroup::from_position(position as usize)
            }
        };
        entry.map(Self).or_raise()
    }

    fn __repr__(&self) -> String {
        format!("MaximalSubgroup('{}')", self.0)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (&'static str,)) {
        (py.get_type::<Self>(), (self.name(),))
    }

    /// Its shape in the notation of the ATLAS.
    #[getter]
    fn name(&self) -> &'static str {
        self.0.name()
    }

    /// Its position, from 1 to 46.
    #[getter]
    fn position(&self) -> usize {
        self.0.position()
    }

    /// Two or three generators, which are the same in every release.
    #[getter]
    fn generators(&self) -> Vec<Mm> {
        wrap_all(&self.0.generators())
    }

    /// Its order.
    fn order(&self) -> u128 {
        self.0.order()
    }

    /// The Subgroup of its generators, in milliseconds to seconds.
    #[pyo3(signature = (limits=None, *, progress=None))]
    fn subgroup(
        &self,
        py: Python<'_>,
        limits: Option<&Limits>,
        progress: Watcher<'_>,
    ) -> PyResult<Subgroup> {
        let limits = Limits::or_default(limits);
        Ok(Subgroup { group: run(py, progress, |m| self.0.subgroup(&limits, m))?, limits })
    }
}

/// The stored Sylow subgroup for a prime, which is trivial for all but 15 primes.
///
/// Nothing is computed before `subgroup`.
#[pyclass(frozen, eq, hash, module = "mmrs")]
#[derive(PartialEq, Hash)]
pub struct SylowSubgroup(atlas::SylowSubgroup);

#[pymethods]
impl SylowSubgroup {
    #[new]
    fn new(prime: &Object<'_>) -> PyResult<Self> {
        atlas::SylowSubgroup::new(small_number(prime, "a prime below 2**32")?).map(Self).or_raise()
    }

    fn __repr__(&self) -> String {
        format!("SylowSubgroup({})", self.prime())
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (u32,)) {
        (py.get_type::<Self>(), (self.prime(),))
    }

    /// Its prime.
    #[getter]
    fn prime(&self) -> u32 {
        self.0.prime()
    }

    /// Generators, which are the same in every release.
    #[getter]
    fn generators(&self) -> Vec<Mm> {
        wrap_all(&self.0.generators())
    }

    /// Its order.
    fn order(&self) -> u128 {
        self.0.order()
    }

    /// The Subgroup of its generators, in milliseconds to seconds.
    #[pyo3(signature = (limits=None, *, progress=None))]
    fn subgroup(
        &self,
        py: Python<'_>,
        limits: Option<&Limits>,
        progress: Watcher<'_>,
    ) -> PyResult<Subgroup> {
        let limits = Limits::or_default(limits);
        Ok(Subgroup { group: run(py, progress, |m| self.0.subgroup(&limits, m))?, limits })
    }
}

/// The 46 stored maximal subgroups, from the largest. That at position n has index n - 1.
#[pyfunction]
pub fn maximal_subgroups() -> Vec<MaximalSubgroup> {
    atlas::MaximalSubgroup::all().map(MaximalSubgroup).collect()
}

/// Names a Subgroup, or the group of some generators; or gives None if it is proved not to be maximal.
///
/// The answer is the MaximalSubgroup that it is conjugate to, and a g that conjugates it there. That
/// mostly takes under a second, and up to about ten. The options are `conjugator`'s.
#[pyfunction]
#[pyo3(signature = (group, *, seed=0, budget=None, limits=None, progress=None))]
pub fn identify_maximal(
    group: &Object<'_>,
    seed: u64,
    budget: Option<u64>,
    limits: Option<&Limits>,
    progress: Watcher<'_>,
) -> PyResult<Option<(MaximalSubgroup, Mm)>> {
    let (py, mut options) = (group.py(), options(seed, budget, limits));
    let group = match group.cast::<Subgroup>() {
        Ok(given) => {
            options.limits = limits.map_or(given.get().limits, |limits| limits.0);
            given.get().group.clone()
        }
        Err(_) => {
            let generators = elements(group)?;
            let make =
                |m: &mut mmrs::Monitor| subgroup::Subgroup::new(&generators, &options.limits, m);
            run(py, progress.clone(), make)?
        }
    };
    Ok(match run(py, progress, |monitor| atlas::identify(&group, &options, monitor))? {
        Maximality::Yes(entry, g) => Some((MaximalSubgroup(entry), Mm::from(*g))),
        Maximality::No(_) => None,
    })
}
