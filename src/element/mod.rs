//! Elements of the Monster.

mod action;
mod conjugates;
mod lists;
mod order;
mod product;
mod random;

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Div, Mul};
use std::sync::LazyLock;

pub(crate) use self::conjugates::ShortConjugate;
pub use self::product::Product;
use crate::axis::CosetAxis;
use crate::error::{Error, Result};
use crate::golay::M24;
use crate::local::{Exponent, Generator, Gx0, N0, PackedGx0, Qx0, Word};
use crate::random::RandomStream;
use crate::reduce::{BaseImages, Key, MOST_STEPS, NormalForm, PackedImages};

/// An element of the Monster, always in normal form.
///
/// `&g * &h` applies `g` first, and g^h is h⁻¹gh. Equality, order and hash are those of the
/// [`Key`]. It prints as a word that mmgroup reads, and parses mmgroup's words. It holds no heap memory
/// and has about 1 KB; store keys when there are millions.
///
/// ```
/// use mmrs::{Element, RandomStream};
///
/// let mut rng = RandomStream::new(1, 0);
/// let (g, h) = (Element::random(&mut rng), Element::random(&mut rng));
/// assert_eq!((&g * &h).order(), (&h * &g).order());
/// assert_eq!(Element::from_key(&g.key())?, g);
/// # Ok::<(), mmrs::Error>(())
/// ```
#[derive(Clone)]
pub struct Element {
    key: Key,
    /// What a left factor needs.
    images: PackedImages,
    /// What a right factor needs: the normal form is `factors[m]`·τ^`exponents[0]`·…·`factors[0]`.
    factors: [PackedGx0; MOST_STEPS + 1],
    exponents: [Option<Exponent>; MOST_STEPS],
}

const _: () = assert!(size_of::<Element>() <= 1088);

impl Element {
    /// The identity.
    pub fn identity() -> Self {
        static IDENTITY: LazyLock<Element> = LazyLock::new(|| Product::new().reduce());
        IDENTITY.clone()
    }

    fn from_images(images: &BaseImages) -> Self {
        let mut factors = [PackedGx0::new(&Gx0::IDENTITY); MOST_STEPS + 1];
        let mut slots = factors.iter_mut();
        let form =
            images.reduce(|g| *slots.next().expect("at most seven steps") = PackedGx0::new(g));
        let exponents = form.steps.map(|step| step.map(|(k, _)| k));
        Self { key: form.key(), images: PackedImages::new(images), factors, exponents }
    }

    /// The product of a word. The time is linear in its length.
    pub fn from_word(word: &Word) -> Self {
        Product::new().times_word(word).reduce()
    }

    /// The product of mmgroup's 32-bit atoms, in linear time and constant memory.
    ///
    /// # Errors
    /// [`Error::IllegalAtom`] for the first atom that names no generator.
    pub fn from_atoms(atoms: &[u32]) -> Result<Self> {
        let mut product = Product::new();
        for generator in Word::read_atoms(atoms) {
            product.times_generator(&generator?);
        }
        Ok(product.reduce())
    }

    /// The element with this key. It costs about one product.
    ///
    /// # Errors
    /// [`Error::NotAnElement`] unless [`Element::key`] can give these bytes.
    pub fn from_key(key: &Key) -> Result<Self> {
        let element = Product::new().times_key(key)?.reduce();
        if element.key == *key {
            Ok(element)
        } else {
            Err(Error::NotAnElement("they spell a word that is not in normal form"))
        }
    }

    /// Its 32 bytes.
    pub fn key(&self) -> Key {
        self.key
    }

    /// Its normal form: a word with at most 7 powers of τ that depends on the element alone.
    pub fn word(&self) -> Word {
        NormalForm::read(&self.key).expect("the key of an element").word()
    }

    /// A word for it that is cheap to apply to so many vectors. It is not the normal form.
    ///
    /// For a permutation π, which costs no pass of its own, x_π times the normal form of x_π⁻¹g is such
    /// a word. A search that grows with the number of vectors saves up to a quarter of the time.
    pub fn word_for_vectors(&self, vectors: usize) -> Word {
        let mut rng = RandomStream::new(0, 0);
        let others = (0..(vectors / 8).min(vectors.isqrt()).min(512)).map(|_| {
            let pi = M24::random(&mut rng);
            let rest =
                Product::new().times_gx0(&Gx0::permutation(&pi).inverse()).times(self).reduce();
            std::iter::once(Generator::P(pi)).chain(rest.word()).collect()
        });
        others.fold(self.word(), |best, word| std::cmp::min_by_key(best, word, Word::xi_count))
    }

    /// The number of powers of τ in its normal form, which is 0 exactly in G_x0.
    pub fn triality_count(&self) -> usize {
        self.exponents.iter().flatten().count()
    }

    /// The first factor of the normal form, and then each k_i with W(u_i).
    fn factors(&self) -> (Gx0, impl DoubleEndedIterator<Item = (Exponent, Gx0)> + '_) {
        let m = self.triality_count();
        let step = move |i: usize| Some((self.exponents[i]?, self.factors[m - 1 - i].unpack()));
        (self.factors[m].unpack(), (0..m).filter_map(step))
    }

    /// Whether it is the identity.
    pub fn is_identity(&self) -> bool {
        self.to_gx0().is_some_and(|g| g.is_identity())
    }

    /// The same element in G_x0, if it is there.
    pub fn to_gx0(&self) -> Option<Gx0> {
        self.exponents[0].is_none().then(|| self.factors[0].unpack())
    }

    /// The axis v⁺g.
    pub(crate) fn image_of_v_plus(&self) -> CosetAxis {
        self.images.first()
    }

    /// Its inverse. It costs one product.
    pub fn inverse(&self) -> Self {
        Product::new().times_inverse(self).reduce()
    }

    /// The conjugate g^h = h⁻¹gh. It costs two products.
    pub fn conjugate(&self, h: &Self) -> Self {
        Product::new().times_inverse(h).times(self).times(h).reduce()
    }

    /// The conjugate by h·τ, for little more than one product. With random h this is a random walk.
    pub(crate) fn conjugate_by_step(&self, h: &Gx0) -> Self {
        let [tau, back] = Exponent::BOTH.map(Generator::T);
        let mut product = Product::new();
        product.times_generator(&back).times_gx0(&h.inverse()).times(self);
        product.times_gx0(h).times_generator(&tau).reduce()
    }

    /// The commutator g⁻¹h⁻¹gh.
    pub fn commutator(&self, h: &Self) -> Self {
        Product::new().times_inverse(self).times_inverse(h).times(self).times(h).reduce()
    }
}

impl Default for Element {
    fn default() -> Self {
        Self::identity()
    }
}

impl From<&Gx0> for Element {
    fn from(g: &Gx0) -> Self {
        Product::new().times_gx0(g).reduce()
    }
}

impl From<Qx0> for Element {
    fn from(r: Qx0) -> Self {
        Self::from(&Gx0::from(r))
    }
}

impl From<&N0> for Element {
    fn from(n: &N0) -> Self {
        Self::from_word(&n.generators().collect())
    }
}

impl From<Generator> for Element {
    fn from(g: Generator) -> Self {
        Product::new().times_generator(&g).reduce()
    }
}

impl Mul for &Element {
    type Output = Element;

    fn mul(self, other: Self) -> Element {
        Product::from(self).times(other).reduce()
    }
}

impl Div for &Element {
    type Output = Element;

    /// g·h⁻¹, for the cost of one product.
    fn div(self, other: Self) -> Element {
        Product::from(self).times_inverse(other).reduce()
    }
}

impl PartialEq for Element {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Eq for Element {}

impl PartialOrd for Element {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Element {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key.cmp(&other.key)
    }
}

impl Hash for Element {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key.hash(state);
    }
}

impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.word().fmt(f)
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
