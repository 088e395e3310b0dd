//! Conjugacy and centralisers.

use std::ffi::{c_char, c_void};

use super::boundary::{
    assign, assign_text, create, destroy, get, get_mut, get_slice, guard, put_slice, require,
};
use super::element::{assign_element, element, mm_element};
use super::progress::{mm_progress, monitored};
use super::status::{Outcome, mm_status};
use super::subgroup::{mm_limits, mm_subgroup, read_limits};
use crate::conjugacy::{
    Conjugacy, Meeting, Options, Point, Proof, centralizer, class_of, points, tuple_conjugator,
};
use crate::memory::try_push;
use crate::{Element, Error};

/// The bytes of a distinguished point.
pub const MM_MEETING_POINT_BYTES: usize = 44;

const _: () = assert!(MM_MEETING_POINT_BYTES == Point::BYTES);

/// The seed of a search for a conjugator, and what it may use. A field that is 0 has its default,
/// and NULL stands for all the defaults. Progress is in steps, out of the budget.
#[repr(C)]
pub struct mm_conjugacy_options {
    /// The answer depends on the input, this seed and the release alone.
    pub seed: u64,
    /// The most steps to take before the call ends with MM_ERR_UNDECIDED: 10^8 by default. A step is
    /// about 4 microseconds on one core.
    pub budget: u64,
    /// The number of threads, and the limits on memory and on the subgroups that are built.
    pub limits: mm_limits,
}

/// Why two elements or tuples are not conjugate. The numbers never change; later releases may add more.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum mm_proof {
    /// They are conjugate.
    MM_PROOF_NONE = 0,
    /// Some word has different orders in the two.
    MM_PROOF_ORDERS = 1,
    /// Some word lies in different conjugacy classes in the two.
    MM_PROOF_CLASSES = 2,
    /// A complete search in the centraliser of some word found no conjugator.
    MM_PROOF_EXHAUSTION = 3,
    /// No conjugator fits the involutions that centralise or invert the two.
    MM_PROOF_INVOLUTIONS = 4,
}

/// The distinguished points of two elements that have been collected so far.
pub struct mm_meeting(Meeting);

/// Input options, which may be NULL; see [`get`].
pub(super) unsafe fn read_options(options: *const mm_conjugacy_options) -> Options {
    let default = Options::default();
    get(options, "options").map_or(default, |options| Options {
        seed: options.seed,
        budget: if options.budget == 0 { default.budget } else { options.budget },
        limits: read_limits(&options.limits),
    })
}

/// An input array of elements; see [`get_slice`].
unsafe fn tuple(list: *const *const mm_element, count: usize, name: &str) -> Outcome<Vec<Element>> {
    let (mut all, entry) = (Vec::new(), format!("{name}[i]"));
    for &g in get_slice(list, count, name)? {
        try_push(&mut all, element(g, &entry)?.clone())?;
    }
    Ok(all)
}

/// The body of a function that says whether it has an element, and writes that to `out` if so.
unsafe fn assign_if_found(
    (found, name): (*mut bool, &str),
    out: *mut mm_element,
    result: impl FnOnce() -> Outcome<Option<Element>>,
) -> mm_status {
    guard(|| {
        require(found, name)?;
        require(out, "out")?;
        let g = result()?;
        found.write(g.is_some());
        if let Some(g) = g {
            get_mut(out, "out")?.0 = g;
        }
        Ok(())
    })
}

/// Decides whether x and y are conjugate. If so, out = a g with x^g = y, which has been multiplied
/// out. If not, that is proved, `out` is unchanged, and `proof` says how; it may be NULL. Anything else
/// is MM_ERR_UNDECIDED, whose message estimates the steps needed. It takes under a second for most
/// classes of even order, and about ten seconds of CPU time for the hardest of odd order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_conjugator(
    conjugate: *mut bool,
    out: *mut mm_element,
    proof: *mut mm_proof,
    x: *const mm_element,
    y: *const mm_element,
    options: *const mm_conjugacy_options,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    match guard(|| require(x, "x").and(require(y, "y"))) {
        mm_status::MM_OK => {
            mm_tuple_conjugator(conjugate, out, proof, &x, &y, 1, options, progress, user)
        }
        failure => failure,
    }
}

/// As mm_conjugator, for one g that conjugates each of `count` elements x to its y. The arrays may be
/// NULL if `count` is 0. If some short word in the x has a power in 2B, it takes from milliseconds to
/// seconds. If not, and no involution centralises or inverts the x, a "no" may be out of reach.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_tuple_conjugator(
    conjugate: *mut bool,
    out: *mut mm_element,
    proof: *mut mm_proof,
    x: *const *const mm_element,
    y: *const *const mm_element,
    count: usize,
    options: *const mm_conjugacy_options,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    assign_if_found((conjugate, "conjugate"), out, || {
        let (x, y, options) = (tuple(x, count, "x")?, tuple(y, count, "y")?, read_options(options));
        let answer = monitored(progress, user, |m| tuple_conjugator(&x, &y, &options, m))?;
        if !proof.is_null() {
            proof.write(match answer {
                Conjugacy::Yes(_) => mm_proof::MM_PROOF_NONE,
                Conjugacy::No(Proof::Orders) => mm_proof::MM_PROOF_ORDERS,
                Conjugacy::No(Proof::Classes) => mm_proof::MM_PROOF_CLASSES,
                Conjugacy::No(Proof::Exhaustion) => mm_proof::MM_PROOF_EXHAUSTION,
                Conjugacy::No(Proof::Involutions) => mm_proof::MM_PROOF_INVOLUTIONS,
            });
        }
        Ok(answer.into_conjugator())
    })
}

/// Makes the centraliser of `count` elements in the Monster. `proved` says whether it is proved to be
/// complete, as it is for one element and nearly always for a group with a 2B involution; otherwise
/// the chance that it is too small is below 2^-20. Fails with MM_ERR_UNDECIDED, or as
/// mm_subgroup_new does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_centralizer(
    out: *mut *mut mm_subgroup,
    proved: *mut bool,
    elements: *const *const mm_element,
    count: usize,
    options: *const mm_conjugacy_options,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    let mut is_proved = false;
    let status = create(out, || {
        require(proved, "proved")?;
        let (elements, options) = (tuple(elements, count, "elements")?, read_options(options));
        let found = monitored(progress, user, |m| centralizer(&elements, &options, m))?;
        is_proved = found.is_proved();
        Ok(mm_subgroup(found.into_group()))
    });
    if status == mm_status::MM_OK {
        proved.write(is_proved);
    }
    status
}

/// The number of generators of a subgroup.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_generator_count(
    out: *mut usize,
    group: *const mm_subgroup,
) -> mm_status {
    assign(out, || Ok(get(group, "group")?.0.generators().len()))
}

/// out = generator number `index` of a subgroup, from 0. Fails with MM_ERR_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_subgroup_generator(
    out: *mut mm_element,
    group: *const mm_subgroup,
    index: usize,
) -> mm_status {
    assign_element(out, || {
        let all = get(group, "group")?.0.generators();
        let refusal = || format!("a generator has a number below {}, not {index}", all.len());
        Ok(all.get(index).ok_or_else(|| Error::OutOfRange(refusal()))?.clone())
    })
}

/// Writes the one ATLAS class of g, such as "46B". Where mm_class_names gives two, it conjugates g to
/// the representative of one, and so costs and fails as mm_conjugator does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_class_of(
    out: *mut c_char,
    size: usize,
    g: *const mm_element,
    options: *const mm_conjugacy_options,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    assign_text(out, size, || {
        let (g, options) = (element(g, "g")?, read_options(options));
        Ok(monitored(progress, user, |monitor| class_of(g, &options, monitor))?.to_string())
    })
}

/// Writes `count` distinguished points of x, of MM_MEETING_POINT_BYTES bytes each, for mm_meeting_add. They
/// depend on x, the seed, the stream and the release alone. Ask for a thousand or more at once, which
/// takes about a second. Fails with MM_ERR_UNDECIDED if the budget is too small.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_conjugacy_points(
    out: *mut u8,
    count: usize,
    x: *const mm_element,
    stream: u64,
    options: *const mm_conjugacy_options,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    guard(|| {
        require(out, "out")?;
        let (x, options) = (element(x, "x")?, read_options(options));
        let found = monitored(progress, user, |m| points(x, count, stream, &options, m))?;
        for (k, point) in found.iter().enumerate() {
            put_slice(
                out.add(k * MM_MEETING_POINT_BYTES),
                MM_MEETING_POINT_BYTES,
                &point.to_bytes(),
            )?;
        }
        Ok(())
    })
}

/// Makes a search for a g with x^g = y that many processes can supply with points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_meeting_new(
    out: *mut *mut mm_meeting,
    x: *const mm_element,
    y: *const mm_element,
) -> mm_status {
    create(out, || Ok(mm_meeting(Meeting::new(element(x, "x")?, element(y, "y")?))))
}

/// Frees a meeting. It accepts NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_meeting_free(meeting: *mut mm_meeting) {
    destroy(meeting);
}

/// Adds distinguished points of x and of y; an array may be NULL if its count is 0. If all points so
/// far give a g with x^g = y, then `found` is true and out = g, which has been multiplied out. False
/// proves nothing. Fails with MM_ERR_RANGE or MM_ERR_NOT_ELEMENT for bytes that are no point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mm_meeting_add(
    found: *mut bool,
    out: *mut mm_element,
    meeting: *mut mm_meeting,
    of_x: *const u8,
    count_x: usize,
    of_y: *const u8,
    count_y: usize,
    options: *const mm_conjugacy_options,
    progress: mm_progress,
    user: *mut c_void,
) -> mm_status {
    let read = |bytes: *const u8, count, name| -> Outcome<Vec<Point>> {
        let mut all = Vec::new();
        for point in get_slice(bytes.cast::<[u8; MM_MEETING_POINT_BYTES]>(), count, name)? {
            try_push(&mut all, Point::from_bytes(point)?)?;
        }
        Ok(all)
    };
    assign_if_found((found, "found"), out, || {
        let (of_x, of_y) = (read(of_x, count_x, "of_x")?, read(of_y, count_y, "of_y")?);
        let (meeting, options) = (&mut get_mut(meeting, "meeting")?.0, read_options(options));
        Ok(monitored(progress, user, |monitor| meeting.add(&of_x, &of_y, &options, monitor))?)
    })
}
