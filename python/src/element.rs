//! The class `MM`.

use mmrs::local::Gx0;
use mmrs::{Element, Error, Key};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{IntoPyDict, PyBytes, PyDict, PyFloat, PyInt, PyString};
use pyo3::{IntoPyObjectExt, intern};

use crate::call::{Limits, OrRaise, Watcher, run};
use crate::conjugacy::options;
use crate::construct::construct;
use crate::convert::{Object, byte_array, exponent, hash, integer, key_bytes, word_array};
use crate::involution::{
    bounded_order, characters, into_gx0, power_characters, standardise, standardise_power,
};
use crate::value::Value;

/// Bit 255, in the first byte. Neither a key nor an integer of mmgroup has it, and `as_int` sets it.
const MARK: u8 = 0x80;

/// No element has a larger order.
const NO_BOUND: f64 = 119.0;

type Quadruple = (i32, i32, i32, i32);

/// An element of the Monster. It is immutable, hashable and always reduced.
///
/// `MM()` and `MM(1)` are the identity. Otherwise give a word such as `'M<y_4d2h*t_1>'`, a tag and an
/// index such as `'t', 1`, a list of such tuples, `'a', atoms`, an `XLeech2`, or an element.
/// `MM('r')` is random, and `MM('r', 'G_x0')` is random in that subgroup.
///
/// `g * h` applies g first, `g ** h` is the conjugate h⁻¹gh, and `1 / g` and `~g` are the inverse.
#[pyclass(frozen, subclass, name = "MM", module = "mmrs")]
pub struct Mm(pub Value);

impl From<Element> for Mm {
    fn from(g: Element) -> Self {
        Self(g.into())
    }
}

impl Mm {
    pub fn element(&self) -> &Element {
        self.0.element()
    }

    fn matrix(&self) -> PyResult<[u32; 24]> {
        let g = self.0.local().ok_or(Error::NotInSubgroup("G_x0")).or_raise()?;
        Ok(g.matrix_mod2().map(|row| row.number()))
    }
}

fn is_one(value: &Object<'_>) -> bool {
    value.cast::<PyFloat>().is_ok_and(|x| x.value() == 1.0)
        || value.extract::<i64>().is_ok_and(|n| n == 1)
}

/// The result of an operator, which lets the other operand try if there is none.
fn answer(py: Python<'_>, value: Option<Value>) -> PyResult<Py<PyAny>> {
    value.map_or_else(|| Ok(py.NotImplemented()), |value| Mm(value).into_py_any(py))
}

#[pymethods]
impl Mm {
    #[new]
    #[pyo3(signature = (tag=None, i=None))]
    fn new(tag: Option<Object<'_>>, i: Option<Object<'_>>) -> PyResult<Self> {
        tag.map_or_else(|| Ok(Gx0::IDENTITY.into()), |tag| construct(&tag, i.as_ref())).map(Self)
    }

    fn __mul__(&self, py: Python<'_>, other: &Object<'_>) -> PyResult<Py<PyAny>> {
        match other.cast::<Self>() {
            Ok(h) => answer(py, Some(self.0.times(py, &h.get().0))),
            Err(_) => self.__rmul__(py, other),
        }
    }

    fn __rmul__(&self, py: Python<'_>, other: &Object<'_>) -> PyResult<Py<PyAny>> {
        answer(py, is_one(other).then(|| self.0.clone()))
    }

    fn __truediv__(&self, py: Python<'_>, other: &Object<'_>) -> PyResult<Py<PyAny>> {
        match other.cast::<Self>() {
            Ok(h) => answer(py, Some(self.0.over(py, &h.get().0))),
            Err(_) => self.__rmul__(py, other),
        }
    }

    fn __rtruediv__(&self, py: Python<'_>, other: &Object<'_>) -> PyResult<Py<PyAny>> {
        answer(py, is_one(other).then(|| self.0.power(py, -1)))
    }

    fn __pow__(&self, other: &Object<'_>, modulus: Option<Object<'_>>) -> PyResult<Py<PyAny>> {
        let py = other.py();
        let power = match other.cast::<Self>() {
            _ if modulus.is_some() => return Err(PyTypeError::new_err("a power has no modulus")),
            Ok(h) => Some(self.0.conjugate(py, &h.get().0)),
            Err(_) => exponent(other, || self.0.order(py))?.map(|n| self.0.power(py, n)),
        };
        answer(py, power)
    }

    fn __invert__(&self, py: Python<'_>) -> Self {
        Self(self.0.power(py, -1))
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.0 == other.0
    }

    fn __hash__(&self) -> u64 {
        hash(self.element())
    }

    fn __repr__(&self) -> String {
        self.element().to_string()
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<(&Object<'py>, (Object<'py>,))> {
        static FROM_INT: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        Ok((FROM_INT.import(py, "mmrs", "MM_from_int")?, (self.as_int(py)?,)))
    }

    fn __copy__(&self) -> Self {
        self.copy()
    }

    fn __deepcopy__(&self, _memo: &Object<'_>) -> Self {
        self.copy()
    }

    /// An equal element.
    fn copy(&self) -> Self {
        Self(self.0.clone())
    }

    /// The element itself, which is always reduced.
    fn reduce(this: Py<Self>) -> Py<Self> {
        this
    }

    /// True.
    fn is_reduced(&self) -> bool {
        true
    }

    /// Its word, as `str` gives it. That depends on the element alone, and mmgroup reads it.
    fn str(&self) -> String {
        self.__repr__()
    }

    /// Its word without the frame `M<..>`.
    fn raw_str(&self) -> String {
        self.__repr__().trim_start_matches("M<").trim_end_matches('>').into()
    }

    /// Its order. With a bound it is 0 unless a power up to `max_order` is in G_x0, as in mmgroup.
    ///
    /// So an order up to the bound is always found, and a larger one sometimes.
    #[pyo3(signature = (max_order=NO_BOUND))]
    fn order(&self, py: Python<'_>, max_order: f64) -> u32 {
        let outside = || py.detach(|| bounded_order(self.element(), max_order));
        self.0.local().map_or_else(outside, Gx0::order)
    }

    /// Its order o, and its power by o/2 if o is even or else None. The bound is as for `order`.
    #[pyo3(signature = (max_order=NO_BOUND))]
    fn half_order(&self, py: Python<'_>, max_order: f64) -> (u32, Option<Self>) {
        let order = self.order(py, max_order);
        let is_even = order > 0 && order.is_multiple_of(2);
        (order, is_even.then(|| Self(self.0.power(py, (order / 2).into()))))
    }

    /// A pair (I, h): I is 0, 1 or 2 for the class 1A, 2A or 2B, and `self ** h` is standard.
    ///
    /// The standard involutions are `MM('d', 0x200)` and `MM('x', 0x1000)`. It raises ValueError for
    /// any other order. h depends on the element alone and is always checked, so the arguments do
    /// nothing.
    #[pyo3(signature = (check=None, ntrials=None, verbose=None))]
    fn conjugate_involution(
        &self,
        py: Python<'_>,
        check: Option<Object<'_>>,
        ntrials: Option<Object<'_>>,
        verbose: Option<Object<'_>>,
    ) -> PyResult<(u8, Self)> {
        let _ = (check, ntrials, verbose);
        py.detach(|| standardise(self.element())).map(|(class, h)| (class, h.into())).or_raise()
    }

    /// The characters of degrees 196883, 299, 24 and 4096 at an element of G_x0.
    ///
    /// Given a 2B involution that commutes with it, they are those of its conjugate in G_x0.
    /// Otherwise it raises ValueError outside G_x0.
    #[pyo3(name = "chi_G_x0", signature = (involution=None))]
    fn chi_gx0(&self, py: Python<'_>, involution: Option<&Self>) -> PyResult<Quadruple> {
        let g = self.element();
        let Some(t) = involution else { return characters(g).or_raise() };
        py.detach(|| characters(&into_gx0(g, t.element())?)).or_raise()
    }

    /// A triple (o, chi, h): its order, the character of degree 196883 at its powers, and an element.
    ///
    /// `chi[e]`, for a divisor e of o, is the value at the e-th power, or None. All are known in G_x0
    /// and if a power is in 2B, except those for e above `max_e`, which is 60 by default. For an even o,
    /// `chi[o // 2]` is always known, and h conjugates that power to a standard involution.
    /// `character` has no gaps.
    #[pyo3(signature = (max_e=None, ntrials=None, mp=None))]
    fn chi_powers<'py>(
        &self,
        py: Python<'py>,
        max_e: Option<u32>,
        ntrials: Option<Object<'_>>,
        mp: Option<Object<'_>>,
    ) -> PyResult<(u32, Bound<'py, PyDict>, Self)> {
        let _ = (ntrials, mp);
        let compute = || power_characters(self.element(), max_e.filter(|&e| e > 0).unwrap_or(60));
        let (order, values, h) = py.detach(compute).or_raise()?;
        Ok((order, values.into_py_dict(py)?, h.into()))
    }

    /// The older form of `chi_powers`: (o, chi, h), where chi is `chi_G_x0` of `self ** h`.
    ///
    /// chi is None unless a power is in 2B, and h is None if o is odd.
    #[pyo3(signature = (ntrials=None))]
    fn half_order_chi(
        &self,
        py: Python<'_>,
        ntrials: Option<Object<'_>>,
    ) -> PyResult<(u32, Option<Quadruple>, Option<Self>)> {
        let (_, g) = (ntrials, self.element());
        let (order, half) = py.detach(|| standardise_power(g)).or_raise()?;
        let in_2b = half.as_ref().filter(|(class, _)| *class == 2);
        let chi = in_2b.map(|(_, h)| characters(&g.conjugate(h))).transpose().or_raise()?;
        Ok((order, chi, half.map(|(_, h)| h.into())))
    }

    /// Whether it is in G_x0 = 2^(1+24).Co1.
    #[pyo3(name = "in_G_x0")]
    fn in_gx0(&self) -> bool {
        self.0.local().is_some()
    }

    /// Whether it is in N_x0 = 2^(1+24).2^11.M24.
    #[pyo3(name = "in_N_x0")]
    fn in_nx0(&self) -> bool {
        self.0.local().is_some_and(Gx0::is_in_nx0)
    }

    /// Whether it is in Q_x0 = 2^(1+24).
    #[pyo3(name = "in_Q_x0")]
    fn in_qx0(&self) -> bool {
        self.0.local().is_some_and(|g| g.to_qx0().is_some())
    }

    /// Its word as a list of pairs of a tag and an index. It depends on the element alone.
    fn as_tuples<'py>(&self, py: Python<'py>) -> Vec<(&Bound<'py, PyString>, u32)> {
        let [d, p, x] = [intern!(py, "d"), intern!(py, "p"), intern!(py, "x")];
        let tags = [d, p, x, intern!(py, "y"), intern!(py, "t"), intern!(py, "l")];
        let pair = |atom: u32| (tags[(atom >> 28) as usize - 1], atom & 0xfff_ffff);
        self.element().word().into_iter().map(|g| pair(g.atom())).collect()
    }

    /// Its word as a NumPy array of 32-bit atoms, which `MM('a', atoms)` reads.
    #[getter]
    fn mmdata<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        word_array(py, &self.element().word().atoms())
    }

    /// An integer from 2**255 to 2**256 that depends on the element alone, in every release.
    ///
    /// `MM_from_int` reads it. It is not mmgroup's integer, which is below 2**255.
    fn as_int<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        static FROM_BYTES: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let find = || py.get_type::<PyInt>().getattr("from_bytes").map(Bound::unbind);
        let mut bytes = *self.element().key().as_bytes();
        bytes[0] |= MARK;
        let arguments = (PyBytes::new(py, &bytes), intern!(py, "big"));
        FROM_BYTES.get_or_try_init(py, find)?.bind(py).call1(arguments)
    }

    /// Its image in Co1 as a 24×24 array of bits, which acts on `as_Leech2_bitvector` from the right.
    ///
    /// It raises ValueError outside G_x0.
    #[pyo3(name = "as_Co1_bitmatrix")]
    fn co1_matrix<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let bits = |row: u32| std::array::from_fn::<_, 24, _>(|j| (row >> j) as u8 & 1);
        byte_array(py, (24, 24), self.matrix()?.map(bits).as_flattened())
    }

    /// The rows of `as_Co1_bitmatrix` as an array of 24 integers, with column j in bit j.
    #[pyo3(name = "as_compressed_Co1_bitmatrix")]
    fn compressed_co1_matrix<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        word_array(py, &self.matrix()?)
    }

    /// Its image in M24, as the list of the images of 0 to 23. It raises ValueError outside N_0.
    #[pyo3(name = "as_M24_permutation")]
    fn m24_permutation(&self) -> PyResult<[u32; 24]> {
        Ok(self.element().image_in_m24().or_raise()?.images().map(u32::from))
    }

    /// The commutator g⁻¹h⁻¹gh.
    fn commutator(&self, py: Python<'_>, h: &Self) -> Self {
        Self(self.0.commutator(py, &h.0))
    }

    /// Its 32 bytes, which are the same in Rust, C and GAP.
    fn key(&self) -> [u8; 32] {
        *self.element().key().as_bytes()
    }

    /// The element with these 32 bytes.
    #[staticmethod]
    fn from_key(py: Python<'_>, key: &[u8]) -> PyResult<Self> {
        let key = Key::from_bytes(key_bytes(key)?);
        py.detach(|| Element::from_key(&key)).map(Self::from).or_raise()
    }

    /// The character of degree 196883 at any element. It may take seconds if no power is in 2B.
    #[pyo3(signature = (*, progress=None))]
    fn character(&self, py: Python<'_>, progress: Watcher<'_>) -> PyResult<i32> {
        run(py, progress, |monitor| mmrs::group::character_value(self.element(), monitor))
    }

    /// The ATLAS name of its conjugacy class, such as '29A'. The options are those of `conjugator`.
    #[pyo3(signature = (*, seed=0, budget=None, limits=None, progress=None))]
    fn class_name(
        &self,
        py: Python<'_>,
        seed: u64,
        budget: Option<u64>,
        limits: Option<&Limits>,
        progress: Watcher<'_>,
    ) -> PyResult<&'static str> {
        let options = options(seed, budget, limits);
        let find = |monitor: &mut mmrs::Monitor| {
            mmrs::conjugacy::class_of(self.element(), &options, monitor)
        };
        Ok(run(py, progress, find)?.name())
    }
}

/// The element whose `as_int` is n. It raises ValueError for any other integer, also for mmgroup's.
#[pyfunction(name = "MM_from_int")]
pub fn from_int(n: &Object<'_>) -> PyResult<Mm> {
    let py = n.py();
    let bytes = integer(n)?.call_method1(intern!(py, "to_bytes"), (32, intern!(py, "big")));
    let bytes = bytes.map_err(|_| PyValueError::new_err("no element has this integer"))?;
    let mut key: [u8; 32] = key_bytes(bytes.cast::<PyBytes>()?.as_bytes())?;
    if key[0] & MARK == 0 {
        return Err(PyValueError::new_err(
            "an integer below 2**255 is not from as_int of mmrs. If it is mmgroup's, convert it with \
             MM(str(mmgroup.MM_from_int(n))); if it is GAP's MonsterInteger, add 2**255",
        ));
    }
    key[0] ^= MARK;
    Mm::from_key(py, &key)
}
