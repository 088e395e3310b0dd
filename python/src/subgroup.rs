//! The class `Subgroup`.

use mmrs::group::{KnownSubgroup, standard_generators};
use mmrs::{Element, Monitor, subgroup};
use pyo3::exceptions::{PyIndexError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyString, PyType};

use crate::call::{Limits, OrRaise, Watcher, run};
use crate::convert::{Letters, Object, elements, group_order, iterate, letters, wrap_all};
use crate::element::Mm;
use crate::orbit::point;
use crate::permutations::{OrbitAction, PermutationRepresentation};
use crate::random::{RandomStream, with_stream};
use crate::set::ElementSet;

/// The subgroup with these generators, or with a name: 'M', 'G_x0', 'N_0', 'N_x0', 'Q_x0', '2.B', 'H'.
///
/// Making it finds its order, in milliseconds to seconds, or raises LimitError. Its methods, and the
/// groups that they return, keep its `limits`. It has `in`, `==`, `<=`, `&` for the intersection, and
/// is a sequence of its members, whose numbering may change between releases.
#[pyclass(frozen, subclass, module = "mmrs")]
pub struct Subgroup {
    pub group: subgroup::Subgroup,
    pub limits: subgroup::Limits,
}

fn named_generators(name: &str) -> PyResult<Vec<Element>> {
    use KnownSubgroup::{Gx0, H, N0, Nx0, Qx0, TwoB};
    match [Qx0, Nx0, N0, Gx0, H, TwoB].into_iter().find(|known| known.name() == name) {
        Some(known) => Ok(known.generators()),
        None if name == "B" => Ok(TwoB.generators()),
        None if name == "M" => Ok(standard_generators().into()),
        None => Err(PyValueError::new_err(format!(
            "unknown subgroup {name:?}: there are M, G_x0, N_0, N_x0, Q_x0, 2.B and H; see also \
             MaximalSubgroup"
        ))),
    }
}

impl Subgroup {
    fn ask<T: Send>(
        &self,
        py: Python<'_>,
        progress: Watcher<'_>,
        job: impl FnOnce(&subgroup::Subgroup, &subgroup::Limits, &mut Monitor) -> mmrs::Result<T> + Send,
    ) -> PyResult<T> {
        run(py, progress, |monitor| job(&self.group, &self.limits, monitor))
    }

    fn with_same_limits(&self, group: subgroup::Subgroup) -> Self {
        Self { group, limits: self.limits }
    }
}

#[pymethods]
impl Subgroup {
    #[new]
    #[pyo3(signature = (generators, limits=None, *, progress=None))]
    fn new(
        generators: &Object<'_>,
        limits: Option<&Limits>,
        progress: Watcher<'_>,
    ) -> PyResult<Self> {
        let (py, limits) = (generators.py(), Limits::or_default(limits));
        let generators = match generators.cast::<PyString>() {
            Ok(name) => named_generators(&name.to_cow()?)?,
            Err(_) => elements(generators)?,
        };
        let group = run(py, progress, |m| subgroup::Subgroup::new(&generators, &limits, m))?;
        Ok(Self { group, limits })
    }

    fn __repr__(&self) -> String {
        let (order, count) = (self.group.order(), self.group.generators().len());
        format!(
            "<Subgroup of order {order} with {count} generator{}>",
            ["s", ""][usize::from(count == 1)]
        )
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (Vec<Mm>, Limits)) {
        (py.get_type::<Self>(), (self.generators(), Limits(self.limits)))
    }

    fn __contains__(&self, g: &Object<'_>) -> bool {
        let contains = |member: &Mm| g.py().detach(|| self.group.contains(member.element()));
        g.cast::<Mm>().is_ok_and(|g| contains(g.get()))
    }

    fn __eq__(&self, py: Python<'_>, other: &Self) -> bool {
        self.group.order() == other.group.order() && self.__le__(py, other)
    }

    fn __le__(&self, py: Python<'_>, other: &Self) -> bool {
        py.detach(|| other.group.contains_subgroup(&self.group))
    }

    fn __lt__(&self, py: Python<'_>, other: &Self) -> bool {
        self.group.order() != other.group.order() && self.__le__(py, other)
    }

    fn __hash__(&self) -> u64 {
        crate::convert::hash(&self.group.order().to_u128())
    }

    fn __and__(&self, py: Python<'_>, other: &Self) -> PyResult<Self> {
        self.intersection(py, other, None)
    }

    fn __bool__(&self) -> bool {
        true
    }

    fn __len__(&self, py: Python<'_>) -> PyResult<usize> {
        self.order(py)?.extract()
    }

    fn __iter__<'py>(this: &Bound<'py, Self>) -> PyResult<Object<'py>> {
        iterate(this, this.get().order(this.py())?)
    }

    fn __getitem__(&self, py: Python<'_>, index: i128) -> PyResult<Mm> {
        let order = self.group.order().to_u128().unwrap_or(u128::MAX);
        let number = if index < 0 { order.checked_add_signed(index) } else { Some(index as u128) };
        let number = number.filter(|&number| number < order);
        let number = number.ok_or_else(|| PyIndexError::new_err("no member has this number"))?;
        py.detach(|| self.group.element(number)).map(Mm::from).or_raise()
    }

    /// The number of a member, which is 0 for the identity.
    fn index(&self, py: Python<'_>, g: &Mm) -> PyResult<u128> {
        py.detach(|| self.group.position(g.element())).or_raise()
    }

    /// The generators as they were given.
    #[getter]
    fn generators(&self) -> Vec<Mm> {
        wrap_all(self.group.generators())
    }

    /// Its exact order.
    fn order<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        group_order(py, self.group.order())
    }

    /// A random member, drawn from a RandomStream or else by Python's `random`.
    #[pyo3(signature = (stream=None))]
    fn random(&self, py: Python<'_>, stream: Option<&mut RandomStream>) -> PyResult<Mm> {
        with_stream(py, stream, |rng| py.detach(|| self.group.random(rng)).into())
    }

    /// All members, as an ElementSet.
    #[pyo3(signature = (*, progress=None))]
    fn elements(&self, py: Python<'_>, progress: Watcher<'_>) -> PyResult<ElementSet> {
        self.ask(py, progress, subgroup::Subgroup::elements).map(ElementSet)
    }

    /// A member as a word in the generators: pairs of an index and an exponent, for `evaluate_word`.
    ///
    /// It raises LimitError past `max_length` letters. A `program` is always short.
    #[pyo3(signature = (g, max_length=1_000_000))]
    fn word(&self, py: Python<'_>, g: &Mm, max_length: usize) -> PyResult<Letters> {
        let word = py.detach(|| self.group.program(g.element())?.word(max_length));
        Ok(letters(&word.or_raise()?))
    }

    /// A member as a straight line program, for `evaluate_program`.
    fn program(&self, py: Python<'_>, g: &Mm) -> PyResult<Vec<Letters>> {
        let program = py.detach(|| self.group.program(g.element())).or_raise()?;
        Ok(program.lines().map(letters).collect())
    }

    /// A faithful permutation representation of small degree.
    #[pyo3(signature = (*, progress=None))]
    fn permutation_representation(
        &self,
        py: Python<'_>,
        progress: Watcher<'_>,
    ) -> PyResult<PermutationRepresentation> {
        let job = subgroup::Subgroup::permutation_representation;
        self.ask(py, progress, job).map(PermutationRepresentation)
    }

    /// Its action on the union of the orbits of a list of points, which are as for Orbit.
    #[pyo3(signature = (points, *, progress=None))]
    fn action(&self, points: &Object<'_>, progress: Watcher<'_>) -> PyResult<OrbitAction> {
        let list: Vec<_> = points.try_iter()?.map(|x| point(&x?)).collect::<PyResult<_>>()?;
        let action = self.ask(points.py(), progress, |g, l, m| g.action(&list, l, m))?;
        Ok(OrbitAction { action, limits: self.limits })
    }

    /// The members that fix a point: the centraliser of an element or a tuple, the normaliser of a set.
    #[pyo3(signature = (x, *, progress=None))]
    fn stabiliser(&self, x: &Object<'_>, progress: Watcher<'_>) -> PyResult<Self> {
        let (py, x) = (x.py(), point(x)?);
        Ok(self.with_same_limits(self.ask(py, progress, |g, l, m| g.stabiliser(&x, l, m))?))
    }

    /// A member that maps the point x to y, or None if it is proved that there is none.
    #[pyo3(signature = (x, y, *, progress=None))]
    fn transporter(
        &self,
        x: &Object<'_>,
        y: &Object<'_>,
        progress: Watcher<'_>,
    ) -> PyResult<Option<Mm>> {
        let (py, x, y) = (x.py(), point(x)?, point(y)?);
        Ok(self.ask(py, progress, |g, l, m| g.transporter(&x, &y, l, m))?.map(Mm::from))
    }

    /// The members that are in another subgroup too.
    #[pyo3(signature = (other, *, progress=None))]
    fn intersection(&self, py: Python<'_>, other: &Self, progress: Watcher<'_>) -> PyResult<Self> {
        let group = self.ask(py, progress, |g, l, m| g.intersection(&other.group, l, m))?;
        Ok(self.with_same_limits(group))
    }

    /// The least normal subgroup that contains a member, or all in a list.
    #[pyo3(signature = (members, *, progress=None))]
    fn normal_closure(&self, members: &Object<'_>, progress: Watcher<'_>) -> PyResult<Self> {
        let (py, members) = (members.py(), elements(members)?);
        let group = self.ask(py, progress, |g, l, m| g.normal_closure(&members, l, m))?;
        Ok(self.with_same_limits(group))
    }

    /// Its commutator subgroup.
    #[pyo3(signature = (*, progress=None))]
    fn derived_subgroup(&self, py: Python<'_>, progress: Watcher<'_>) -> PyResult<Self> {
        Ok(self.with_same_limits(self.ask(py, progress, subgroup::Subgroup::derived_subgroup)?))
    }

    /// Its centre.
    #[pyo3(signature = (*, progress=None))]
    fn centre(&self, py: Python<'_>, progress: Watcher<'_>) -> PyResult<Self> {
        Ok(self.with_same_limits(self.ask(py, progress, subgroup::Subgroup::centre)?))
    }

    /// The names of its composition factors from the largest, such as ['A5', 'C2', 'C2'].
    #[pyo3(signature = (*, progress=None))]
    fn composition_factors(&self, py: Python<'_>, progress: Watcher<'_>) -> PyResult<Vec<String>> {
        let factors = self.ask(py, progress, subgroup::Subgroup::composition_factors)?;
        Ok(factors.iter().map(ToString::to_string).collect())
    }

    /// One member from each right coset of a subgroup, beginning with the identity.
    #[pyo3(signature = (subgroup, *, progress=None))]
    fn right_transversal(
        &self,
        py: Python<'_>,
        subgroup: &Self,
        progress: Watcher<'_>,
    ) -> PyResult<Vec<Mm>> {
        self.ask(py, progress, |group, limits, monitor| {
            let cosets = group.right_transversal(&subgroup.group, limits, monitor)?;
            let member = |number: usize| {
                monitor.report(number as u64, Some(cosets.index() as u64))?;
                cosets.element(number).map(Mm::from)
            };
            (0..cosets.index()).map(member).collect()
        })
    }

    /// Few members that generate it, though not always the fewest.
    #[pyo3(signature = (*, progress=None))]
    fn small_generating_set(&self, py: Python<'_>, progress: Watcher<'_>) -> PyResult<Vec<Mm>> {
        Ok(wrap_all(&self.ask(py, progress, subgroup::Subgroup::small_generating_set)?))
    }

    /// Whether it lies in another subgroup and is normal there.
    fn is_normal_in(&self, py: Python<'_>, group: &Self) -> bool {
        py.detach(|| group.group.has_normal_subgroup(&self.group))
    }

    /// Whether its members commute.
    fn is_abelian(&self, py: Python<'_>) -> bool {
        py.detach(|| self.group.is_abelian())
    }

    /// Whether it is its own commutator subgroup.
    #[pyo3(signature = (*, progress=None))]
    fn is_perfect(&self, py: Python<'_>, progress: Watcher<'_>) -> PyResult<bool> {
        self.ask(py, progress, subgroup::Subgroup::is_perfect)
    }

    /// Whether it is soluble.
    #[pyo3(signature = (*, progress=None))]
    fn is_soluble(&self, py: Python<'_>, progress: Watcher<'_>) -> PyResult<bool> {
        self.ask(py, progress, subgroup::Subgroup::is_soluble)
    }
}
