//! Colouring classes of Λ/2Λ by invariants: the 98280 short ones, and a few more.

use std::sync::{Arc, LazyLock};

use crate::conjugacy::effort::Digest;
use crate::leech::Leech2;
use crate::local::{Gx0, Qx0};
use crate::random::RandomStream;
use crate::sample::below;

/// Colours that agree in this many leading bits form a cell. Cells that merge so are still invariant.
const CELL_BITS: u32 = 15;

struct Shorts {
    classes: Vec<[u32; 8]>,
    /// A bit for each class of Λ/2Λ.
    is_short: Vec<u64>,
}

static SHORTS: LazyLock<Shorts> = LazyLock::new(|| {
    let all: Vec<u32> = Leech2::shorts().map(Leech2::number).collect();
    let mut is_short = vec![0; 1 << 18];
    all.iter().for_each(|&s| is_short[s as usize >> 6] |= 1 << (s & 63));
    Shorts { classes: all.as_chunks().0.to_vec(), is_short }
});

impl Shorts {
    /// A number for the type: 0 for type 4, 1 for type 2, 2 for type 3, and 4 for zero.
    #[inline(always)]
    fn kind(&self, class: u32) -> u32 {
        let short = (self.is_short[class as usize >> 6] >> (class & 63)) as u32 & 1;
        short | (u32::from(Leech2(class).has_odd_type()) << 1) | (u32::from(class == 0) << 2)
    }
}

/// A number that depends on the type of a class alone, and is quicker to get.
pub(super) fn kind(class: Leech2) -> u32 {
    SHORTS.kind(class.number())
}

pub(in crate::conjugacy) fn is_short(class: Leech2) -> bool {
    kind(class) == 1
}

pub(in crate::conjugacy) fn random_short(rng: &mut RandomStream) -> Leech2 {
    let all = SHORTS.classes.as_flattened();
    Leech2(all[below(all.len(), rng)])
}

/// All short classes with their numbers, in an order in which the first few are unrelated.
pub(super) fn scattered() -> impl Iterator<Item = (usize, Leech2)> {
    /// It is prime to 98280, and near its golden section.
    const STRIDE: usize = 60737;
    let all = SHORTS.classes.as_flattened();
    (1..=all.len()).map(|k| k * STRIDE % all.len()).map(|i| (i, Leech2(all[i])))
}

/// The classes that have one colour, or a few.
#[derive(Clone, Copy, Default)]
pub(super) struct Cell {
    pub(super) size: u32,
    pub(super) sum: Leech2,
}

/// A colour for each class of a set that includes the short ones.
#[derive(Clone, Default)]
pub(super) struct Colouring {
    /// The classes, padded with zeros.
    classes: Arc<Vec<[u32; 8]>>,
    colours: Vec<u32>,
}

#[inline(always)]
fn mix(colour: &mut u32, value: u32) {
    *colour = (colour.rotate_left(7) ^ (value + 1)).wrapping_mul(0x9e37_79b1);
}

impl Colouring {
    /// Colours the short classes and these by their types.
    pub(super) fn new(others: impl Iterator<Item = Leech2>) -> Self {
        let mut others: Vec<u32> = others.filter(|&v| !is_short(v)).map(Leech2::number).collect();
        others.sort_unstable();
        others.dedup();
        others.resize(others.len().next_multiple_of(8), 0);
        let classes = [&SHORTS.classes[..], others.as_chunks().0].concat();
        let mut colouring =
            Self { colours: vec![0; 8 * classes.len()], classes: Arc::new(classes) };
        colouring.by_class(Leech2::ZERO);
        colouring
    }

    fn coloured(&self) -> impl Iterator<Item = (Leech2, u32)> {
        self.classes.as_flattened().iter().zip(&self.colours).map(|(&s, &c)| (Leech2(s), c))
    }

    /// Refines the colour of s by the type of s + v.
    pub(super) fn by_class(&mut self, v: Leech2) {
        let shorts = &*SHORTS;
        for (colour, s) in self.colours.iter_mut().zip(self.classes.as_flattened()) {
            mix(colour, shorts.kind(s ^ v.number()));
        }
    }

    /// Refines the colour of s by the type of s + s·g, and by the sign of g on it if that is zero.
    pub(super) fn by_element(&mut self, g: &Gx0) {
        let (shorts, mut images) = (&*SHORTS, self.classes.to_vec());
        g.map_classes(&mut images);
        let pairs = self.classes.as_flattened().iter().zip(images.as_flattened());
        for (colour, (&s, &image)) in self.colours.iter_mut().zip(pairs) {
            let negated = s == image && g.conjugate(Qx0(s)).is_negative();
            mix(colour, shorts.kind(s ^ image) | (u32::from(negated) << 3));
        }
    }

    fn cell_number(colour: u32) -> usize {
        (colour >> (32 - CELL_BITS)) as usize
    }

    /// The cells in the order of their colours, the empty ones included.
    pub(super) fn cells(&self) -> Vec<Cell> {
        let mut cells = vec![Cell::default(); 1 << CELL_BITS];
        for (s, colour) in self.coloured() {
            let cell = &mut cells[Self::cell_number(colour)];
            *cell = Cell { size: cell.size + 1, sum: cell.sum + s };
        }
        cells
    }

    /// A hash of how often each colour occurs.
    pub(super) fn histogram(&self) -> u64 {
        self.colours.iter().fold(0, |sum: u64, &colour| {
            let mut digest = Digest(0);
            digest.absorb(colour);
            sum.wrapping_add(digest.0)
        })
    }

    /// A wanted class in as small a cell as possible, and its colour.
    pub(super) fn rarest(&self, wanted: impl Fn(Leech2) -> bool) -> Option<(Leech2, u32)> {
        let (cells, mut least, mut best) = (self.cells(), u32::MAX, None);
        for (s, colour) in self.coloured() {
            let size = cells[Self::cell_number(colour)].size;
            if size < least && wanted(s) {
                (least, best) = (size, Some((s, colour)));
            }
        }
        best
    }

    /// A wanted short class that is in no special position, and its colour.
    pub(super) fn typical(&self, wanted: impl Fn(Leech2) -> bool) -> Option<(Leech2, u32)> {
        scattered().find(|&(_, s)| wanted(s)).map(|(i, s)| (s, self.colours[i]))
    }

    pub(super) fn with_colour(&self, colour: u32) -> impl Iterator<Item = Leech2> {
        self.coloured().filter(move |&(_, c)| c == colour).map(|(s, _)| s)
    }
}
