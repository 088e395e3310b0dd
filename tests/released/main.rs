//! The public items of release 0.1.0, with their signatures. If this does not compile, a program
//! written for that release breaks. Lines may be added, but none may ever change.

#![allow(clippy::type_complexity, clippy::match_like_matches_macro)]

use std::fmt::{Debug, Display};
use std::fs::File;
use std::hash::Hash;
use std::ops::{Add, Div, Mul, Neg};
use std::str::FromStr;

use mmrs::axis::{FeasibleOrbit, Orbit, VectorAxis};
use mmrs::golay::{Cocode, GolayWord, LoopAutomorphism, M24, Parker};
use mmrs::group::{
    Bimonster, Characters, ConjugacyClass, InvolutionAxis, InvolutionClass, KnownSubgroup,
};
use mmrs::leech::{Leech2, Leech3, LeechVector, Subspace, Subtype};
use mmrs::local::{Exponent, Generator, Gx0, N0, Qx0, Route, Word};
use mmrs::rep::{Basis, Batch, Modulus, Tag, Vector};
use mmrs::search::{Letter, ProductReplacement, Program};
use mmrs::set::ElementSet;
use mmrs::subgroup::{GroupOrder, Limits, Permutation, PermutationRepresentation, Subgroup};
use mmrs::text::Words;
use mmrs::{Backend, Element, Error, Key, Monitor, Product, Progress, RandomStream, Result};

macro_rules! implements {
    ($type:ty: $($bounds:tt)*) => {{
        fn check<T: $($bounds)*>() {}
        check::<$type>();
    }};
}

mod groups;
mod layers;
