//! The extension module `mmrs._native`. It converts arguments and errors; the mathematics is in the
//! library. Doc comments on classes and methods are their Python docstrings.

mod atlas;
mod bimonster;
mod call;
mod conjugacy;
mod construct;
mod convert;
mod element;
mod involution;
mod leech;
mod lists;
mod orbit;
mod permutations;
mod random;
mod set;
mod subgroup;
mod value;
mod vector;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        atlas::{MaximalSubgroup, SylowSubgroup, identify_maximal, maximal_subgroups},
        bimonster::Bimonster,
        call::Limits,
        conjugacy::{Centralizer, centralizer, class_names, class_representative, conjugator},
        element::{Mm, from_int},
        leech::{
            cocode_of, code_word_near, frame_element, permutation_number, q_conjugate, q_of,
            q_of_basis, q_parts, q_product, q_subtype, q_to_basis, shortest_vector,
        },
        lists::{evaluate_program, evaluate_word, orders, products, read_words, write_words},
        orbit::{Axis, Orbit},
        permutations::{OrbitAction, PermutationRepresentation},
        random::RandomStream,
        set::ElementSet,
        subgroup::Subgroup,
        vector::Vector,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
