//! Polycyclic sequences of soluble subgroups, through a normal series with elementary abelian factors.

use super::draft::Draft;
use super::race::prime_factors;
use super::{NOT_A_MEMBER, Subgroup};
use crate::element::{Element, Product};
use crate::error::Result;
use crate::limits::{Job, Limits};
use crate::progress::Monitor;

/// An elementary abelian factor E/F of the series.
struct Layer {
    /// E, on generators of F and then a basis of E/F.
    group: Subgroup,
    prime: u32,
    rank: usize,
}

impl Layer {
    fn basis(&self) -> &[Element] {
        &self.group.generators()[self.group.generators().len() - self.rank..]
    }

    /// The coordinates of a member of E: the value of its program in E/F.
    fn coordinates(&self, g: &Element) -> Result<Vec<u32>> {
        let (p, skipped) = (self.prime, self.group.generators().len() - self.rank);
        let unit = |k: usize| (skipped..skipped + self.rank).map(|j| u32::from(j == k)).collect();
        let images: Vec<Vec<u32>> = (0..skipped + self.rank).map(unit).collect();
        let add = |v: &Vec<u32>, w: &Vec<u32>| v.iter().zip(w).map(|(a, b)| (a + b) % p).collect();
        let negate = |v: &Vec<u32>| v.iter().map(|a| (p - a) % p).collect();
        self.group.program(g)?.evaluate_in(&images, vec![0; self.rank], add, negate)
    }
}

/// Elements g₁, .., gₙ of a soluble group such that each ⟨gᵢ₊₁, .., gₙ⟩ is normal of prime index pᵢ in
/// ⟨gᵢ, .., gₙ⟩. Every member is g₁^e₁·…·gₙ^eₙ for one list of exponents with 0 ≤ eᵢ < pᵢ.
///
/// ```
/// use mmrs::subgroup::{Limits, Subgroup};
/// use mmrs::{Element, Monitor};
///
/// let generators: [Element; 2] = ["x_1000h".parse()?, "t_1".parse()?];
/// let (limits, monitor) = (Limits::default(), &mut Monitor::none());
/// let a4 = Subgroup::new(&generators, &limits, monitor)?;
/// let sequence = a4.polycyclic_sequence(&limits, monitor)?.expect("it is soluble");
/// assert_eq!(sequence.relative_orders(), [3, 2, 2]);
/// assert_eq!(sequence.exponents(&sequence.elements()[1])?, [0, 1, 0]);
/// # Ok::<(), mmrs::Error>(())
/// ```
pub struct PolycyclicSequence {
    layers: Vec<Layer>,
    elements: Vec<Element>,
    relative_orders: Vec<u32>,
}

impl PolycyclicSequence {
    /// The gᵢ. They pass through a series of normal subgroups with elementary abelian factors.
    pub fn elements(&self) -> &[Element] {
        &self.elements
    }

    /// The primes pᵢ.
    pub fn relative_orders(&self) -> &[u32] {
        &self.relative_orders
    }

    /// The exponents of a member. It costs a test of membership for each factor of that series.
    ///
    /// # Errors
    /// [`Error::NotInSubgroup`](crate::Error::NotInSubgroup).
    pub fn exponents(&self, g: &Element) -> Result<Vec<u32>> {
        let (mut rest, mut exponents) = (g.clone(), Vec::new());
        for layer in &self.layers {
            if rest.is_identity() {
                break;
            }
            let (coordinates, mut product) = (layer.coordinates(&rest)?, Product::new());
            for (a, &e) in layer.basis().iter().zip(&coordinates).rev().filter(|&(_, &e)| e != 0) {
                product.times_inverse(&a.pow(e.into()));
            }
            if coordinates.iter().any(|&e| e != 0) {
                rest = product.times(&rest).reduce();
            }
            exponents.extend(coordinates);
        }
        exponents.resize(self.elements.len(), 0);
        if rest.is_identity() { Ok(exponents) } else { Err(NOT_A_MEMBER) }
    }
}

impl std::fmt::Debug for PolycyclicSequence {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "PolycyclicSequence with relative orders {:?}", self.relative_orders)
    }
}

impl Subgroup {
    /// A polycyclic sequence, or `None` if it is not soluble. It costs a few orders for each layer.
    ///
    /// # Errors
    /// Those of [`Subgroup::new`].
    pub fn polycyclic_sequence(
        &self,
        limits: &Limits,
        monitor: &mut Monitor,
    ) -> Result<Option<PolycyclicSequence>> {
        Job::run(limits, monitor, |job| {
            // Layers are central in `head` while there are any. Collection in a presentation along
            // the derived series would be a hundred times as slow.
            let (mut head, mut group, mut layers) = (self.clone(), self.clone(), Vec::new());
            while group.order().to_u128() != Some(1) {
                match group.top_layer(&head, job)? {
                    Some((layer, next)) => {
                        layers.push(layer);
                        group = next;
                    }
                    None if head.order() == group.order() => return Ok(None),
                    None => head = group.clone(),
                }
            }
            let elements = layers.iter().flat_map(Layer::basis).cloned().collect();
            let orders =
                layers.iter().flat_map(|layer| std::iter::repeat_n(layer.prime, layer.rank));
            Ok(Some(PolycyclicSequence { relative_orders: orders.collect(), elements, layers }))
        })
    }

    /// Its largest elementary abelian quotient that `head` centralises, for the least prime that has
    /// one, with the kernel. It must be normal in `head`.
    fn top_layer(&self, head: &Self, job: &mut Job) -> Result<Option<(Layer, Self)>> {
        let Some(held) = self.framed_chain() else { return Ok(None) };
        let (generators, actors) = (self.few_generators(), head.few_generators());
        let pairs: Vec<_> =
            generators.iter().flat_map(|g| actors.iter().map(move |h| (g, h))).collect();
        let derived = head.closure(&job.workers.map(&pairs, |(g, h)| g.commutator(h))?, job)?;
        let mut order = derived.order().to_u128().expect("a proper subgroup");
        let Some(prime) = prime_factors(held.chain.order(0) / order).next() else {
            return Ok(None);
        };
        // Each generator normalises the group so far, so the next order is known: no proof is needed.
        let mut draft = Draft::inside(held, job)?;
        derived.generators().iter().try_for_each(|g| draft.add(g, job).map(drop))?;
        draft.prove(Some(order), job)?;
        for power in generators.iter().map(|g| g.pow(prime.into())) {
            let is_member = |n: &u32| draft.finds(&power.pow((*n).into()));
            order *= u128::from((1..).find(is_member).expect("its order is one"));
            draft.add(&power, job)?;
            draft.prove(Some(order), job)?;
        }
        let (kernel, kernel_order) = (draft.generators().to_vec(), order);
        for g in &generators {
            if draft.add(g, job)? {
                order *= u128::from(prime);
                draft.prove(Some(order), job)?;
            }
        }
        let rank = draft.generators().len() - kernel.len();
        let next = match derived.order().to_u128() == Some(kernel_order) {
            true => derived,
            false => Draft::of_sample(&kernel, self, job)?.finish(Some(kernel_order), job)?,
        };
        Ok(Some((Layer { group: draft.finish(Some(order), job)?, prime, rank }, next)))
    }
}
