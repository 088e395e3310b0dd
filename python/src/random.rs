//! Random elements, from Python's `random` module or from a seeded stream.

use mmrs::Element;
use mmrs::golay::{Cocode, M24};
use mmrs::group::KnownSubgroup;
use mmrs::local::{Generator, Gx0, N0, Qx0};
use mmrs::rand::SeedableRng;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyType};
use rand_chacha::ChaCha8Rng;

use crate::call::{NotOfferedError, OrRaise};
use crate::convert::key_bytes;
use crate::element::Mm;
use crate::value::Value;

/// A stream keyed by 256 bits from Python's `random`. So `random.seed` governs it, as in mmgroup, and
/// a forked child, which Python seeds anew, draws other elements than its parent.
pub fn fresh_stream(py: Python<'_>) -> PyResult<ChaCha8Rng> {
    static RANDBYTES: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let key = RANDBYTES.import(py, "random", "randbytes")?.call1((32,))?;
    Ok(ChaCha8Rng::from_seed(key_bytes(key.cast::<PyBytes>()?.as_bytes())?))
}

/// Draws from the given stream, or else from a fresh one.
pub fn with_stream<T>(
    py: Python<'_>,
    stream: Option<&mut RandomStream>,
    draw: impl FnOnce(&mut ChaCha8Rng) -> T,
) -> PyResult<T> {
    Ok(match stream {
        Some(stream) => draw(&mut stream.generator),
        None => draw(&mut fresh_stream(py)?),
    })
}

/// An intersection of the subgroups that mmgroup names, as a set of these bits.
#[derive(Clone, Copy)]
pub struct Source(u8);

const IN_G_X0: u8 = 1;
const IN_N_0: u8 = 2;
const IN_Q_X0: u8 = 4;
const IN_2_B: u8 = 8;
/// The automorphisms x_δ x_π of the Parker loop.
const IN_AUT_PL: u8 = 16;
/// The members of N_0 whose δ is even.
const EVEN: u8 = 32;

impl Source {
    /// Reads names that are joined by `&`.
    pub fn named(names: &str) -> PyResult<Self> {
        const NAMES: &str = "M, G_x0, N_0, N_x0, Q_x0, B, AutPL, N_0_e, N_x0_e and AutPL_e";
        const IN_N_X0: u8 = IN_G_X0 | IN_N_0;
        let bits = |name| match name {
            "M" | "quick" => Ok(0),
            "G_x0" | "G_1" => Ok(IN_G_X0),
            "N_0" | "G_2" => Ok(IN_N_0),
            "N_0_e" => Ok(IN_N_0 | EVEN),
            "N_x0" => Ok(IN_N_X0),
            "N_x0_e" => Ok(IN_N_X0 | EVEN),
            "Q_x0" => Ok(IN_N_X0 | IN_Q_X0),
            "AutPL" => Ok(IN_N_X0 | IN_AUT_PL),
            "AutPL_e" => Ok(IN_N_X0 | IN_AUT_PL | EVEN),
            "B" | "2.B" => Ok(IN_2_B),
            "H" => Ok(IN_G_X0 | IN_2_B),
            "2E_6" | "G_3" | "G_4" | "G_5t" | "G_5l" | "G_10" => Err(NotOfferedError::new_err(
                format!("the subgroup {name} is not offered: use Subgroup(generators).random()"),
            )),
            _ => {
                Err(PyValueError::new_err(format!("unknown subgroup {name:?}: there are {NAMES}")))
            }
        };
        names.split('&').try_fold(Self(0), |all, name| Ok(Self(all.0 | bits(name.trim())?)))
    }

    fn has(self, bit: u8) -> bool {
        self.0 & bit != 0
    }

    /// A uniform member. For a [`KnownSubgroup`] it is the one that the library draws.
    pub fn draw(self, rng: &mut ChaCha8Rng) -> Value {
        match (self.has(IN_N_0), self.has(IN_G_X0), self.has(IN_2_B)) {
            (true, ..) => self.draw_in_n0(rng).into(),
            (false, true, true) => Gx0::random_in_h(rng).into(),
            (false, true, false) => Gx0::random(rng).into(),
            (false, false, true) => KnownSubgroup::TwoB.random(rng).into(),
            (false, false, false) => Element::random(rng).into(),
        }
    }

    fn draw_in_n0(self, rng: &mut ChaCha8Rng) -> Element {
        loop {
            let n = if self.has(IN_Q_X0 | IN_AUT_PL) {
                let [x, delta] = Qx0::random(rng).generators();
                let x = (!self.has(IN_AUT_PL)).then_some(x);
                let pi = (!self.has(IN_Q_X0)).then(|| Generator::P(M24::random(rng)));
                let word = x.into_iter().chain([delta]).chain(pi).collect();
                N0::from_word(&word).expect("it has no ξ")
            } else if self.has(IN_G_X0) {
                N0::random_in_nx0(rng)
            } else {
                N0::random(rng)
            };
            // The permutation alone rules out all but one in 276.
            let moves_beta = || n.permutation().map_cocode(Cocode::BETA) != Cocode::BETA;
            if self.has(EVEN) && n.q().parts().1.is_odd() || self.has(IN_2_B) && moves_beta() {
                continue;
            }
            let g = Element::from(&n);
            if !self.has(IN_2_B) || KnownSubgroup::TwoB.contains(&g) {
                return g;
            }
        }
    }
}

/// Random elements that depend on a seed and a stream number alone.
///
/// They are the same in every release, and in Rust, C and GAP. Give each process of a search the same
/// seed and its own stream number.
#[pyclass(module = "mmrs")]
pub struct RandomStream {
    seed: u64,
    /// The generator inside [`mmrs::RandomStream`], which hides the position that a pickle needs.
    generator: ChaCha8Rng,
}

#[pymethods]
impl RandomStream {
    #[new]
    #[pyo3(signature = (seed, stream=0))]
    fn new(seed: u64, stream: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        let mut generator = ChaCha8Rng::from_seed(key);
        generator.set_stream(stream);
        Self { seed, generator }
    }

    /// A uniformly random element of the Monster, or of a subgroup with a name as in `MM('r', name)`.
    #[pyo3(signature = (subgroup="M"))]
    fn element(&mut self, subgroup: &str) -> PyResult<Mm> {
        Ok(Mm(Source::named(subgroup)?.draw(&mut self.generator)))
    }

    /// A random element of this order, which is a power of a uniformly random element.
    fn element_of_order(&mut self, py: Python<'_>, order: u32) -> PyResult<Mm> {
        let search = || mmrs::search::random_of_order(order, &mut self.generator);
        py.detach(search).map(Mm::from).or_raise()
    }

    fn __repr__(&self) -> String {
        format!("<RandomStream {} of seed {}>", self.generator.get_stream(), self.seed)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (u64, u64), u128) {
        let arguments = (self.seed, self.generator.get_stream());
        (py.get_type::<Self>(), arguments, self.generator.get_word_pos())
    }

    fn __setstate__(&mut self, position: u128) {
        self.generator.set_word_pos(position);
    }
}
