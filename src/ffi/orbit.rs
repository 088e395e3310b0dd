//! Orbits under generators.

use std::ffi::c_void;

use super::boundary::{assign, create, destroy, get};
use super::element::{assign_element, mm_element};
use super::point::{mm_point, signed};
use super::progress::mm_progress;
use super::search::generator_list;
use super::search_program::mm_program;
use super::status::mm_status;
use super::subgroup::{limited, mm_limits};
use crate::orbit::Orbit;
use crate::search::Program;

/// The orbit of a point, which has the number 0 in it. It never changes. An axis takes at most 32 bytes,
/// and an element 51. The numbering does not depend on the threads, but may change between releases.
pub struct mm_orbit {
    orbit: Orbit,
    generators: usize,
}

/// Lists the orbit under the group with these generators, whose order is not needed. `generators` may
/// be NULL if `count` is 0. Fails with MM_ERR_MEMORY, or with MM_ERR_LIMIT if the orbit is too long or
/// a sample shows it to be so beyond reasonable doubt.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_orbit_new(
    out: *mut *mut mm_orbit,
    point: *const mm_point,
    generators: *const *const mm_element,
    count: usize,
    limits: *const mm_limits,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    create(out, || {
        let (point, generators) = (&get(point, "point")?.0, generator_list(generators, count)?);
        let orbit = limited((limits, progress, user), |l, m| Orbit::new(point, &generators, l, m))?;
        Ok(mm_orbit { orbit, generators: count })
    })
}

/// Frees an orbit. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_orbit_free(orbit: *mut mm_orbit) {
    destroy(orbit);
}

/// The number of its points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_orbit_length(out: *mut usize, orbit: *const mm_orbit) -> mm_status {
    assign(out, || Ok(get(orbit, "orbit")?.orbit.length()))
}

/// Makes the point with this number. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_orbit_point(
    out: *mut *mut mm_point,
    orbit: *const mm_orbit,
    number: usize,
) -> mm_status {
    create(out, || Ok(mm_point(get(orbit, "orbit")?.orbit.point(number)?)))
}

/// The number of a point, or -1 if it is not there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_orbit_position(
    out: *mut i64,
    orbit: *const mm_orbit,
    point: *const mm_point,
) -> mm_status {
    assign(out, || Ok(signed(get(orbit, "orbit")?.orbit.position(&get(point, "point")?.0))))
}

/// out = an element of the group that maps point 0 to this one. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_orbit_transversal(
    out: *mut mm_element,
    orbit: *const mm_orbit,
    number: usize,
) -> mm_status {
    assign_element(out, || Ok(get(orbit, "orbit")?.orbit.transversal(number)?))
}

/// Makes the program whose one line is that element as a word in the generators. No word with only
/// positive exponents is shorter. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_orbit_program(
    out: *mut *mut mm_program,
    orbit: *const mm_orbit,
    number: usize,
) -> mm_status {
    create(out, || {
        let mm_orbit { orbit, generators } = get(orbit, "orbit")?;
        let mut program = Program::new(*generators);
        program.push(&orbit.word(number)?)?;
        Ok(mm_program(program))
    })
}
