//! The Monster's maximal subgroups and Sylow subgroups, from a stored table, and the naming of a
//! given subgroup.
//!
//! Names, orders and generators are there at once, and are the same in every release. A [`Subgroup`]
//! is made on request. An element of each class is in
//! [`ConjugacyClass::representative`](crate::group::ConjugacyClass::representative).
//! `docs/atlas.md` lists the groups.
//!
//! ```
//! use mmrs::atlas::{MaximalSubgroup, SylowSubgroup};
//! use mmrs::{Monitor, subgroup::Limits};
//!
//! let entry = MaximalSubgroup::from_name("S3 × Th")?;
//! assert_eq!((entry.position(), entry.name()), (9, "S3xTh"));
//! let group = entry.subgroup(&Limits::default(), &mut Monitor::none())?;
//! assert!(group.contains(&entry.generators()[0].inverse()));
//! assert_eq!(SylowSubgroup::new(13)?.order(), 13 * 13 * 13);
//! # Ok::<(), mmrs::Error>(())
//! ```
//!
//! [`Subgroup`]: crate::subgroup::Subgroup

mod cosets;
mod identify;
mod names;
mod table;

pub use self::identify::{Maximality, Proof, identify};
pub use self::table::{MaximalSubgroup, SylowSubgroup};

#[cfg(doctest)]
#[doc = include_str!("../../docs/atlas.md")]
struct Manual;
