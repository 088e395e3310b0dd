//! The C interface. `include/mmrs.h` is generated from this module, documentation included.
//!
//! # Safety
//! Every function here is unsafe for one reason, which the header states: each pointer is NULL, or
//! valid for what the call reads or writes there, and no other thread writes to it meanwhile. The
//! functions touch pointers only through [`boundary`], whose helpers say what they rest on.

#![allow(unsafe_code, reason = "C passes raw pointers")]
#![allow(unsafe_op_in_unsafe_fn, reason = "the contract above justifies every such call")]
#![allow(non_camel_case_types, reason = "these are the names in C")]

mod atlas;
mod audit;
mod axis_point;
mod batch;
mod bimonster;
mod boundary;
mod character;
mod conjugacy;
mod element;
mod involution;
mod known;
mod library;
mod list;
mod orbit;
mod point;
mod progress;
mod rng;
mod search;
mod search_program;
mod set;
mod status;
mod subgroup;
mod subgroup_action;
mod subgroup_cosets;
mod subgroup_permutations;
mod subgroup_polycyclic;
mod subgroup_structure;
mod vector;
