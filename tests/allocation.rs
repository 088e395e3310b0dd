//! A product allocates nothing, and fits a small stack.

#![expect(unsafe_code, reason = "a global allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use mmrs::{Element, RandomStream};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: it forwards to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's contract is the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's contract is the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn a_product_allocates_nothing_once_the_tables_are_loaded() {
    let work = || {
        // The first random element loads the table of every orbit.
        let mut rng = RandomStream::new(1, 0);
        let elements: Vec<Element> = (0..200).map(|_| Element::random(&mut rng)).collect();
        let loading = ALLOCATIONS.replace(0);
        for pair in elements.windows(2) {
            std::hint::black_box([&pair[0] * &pair[1], &pair[0] / &pair[1]]);
        }
        (loading, ALLOCATIONS.get())
    };
    let thread = std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap();
    let (loading, multiplying) = thread.join().unwrap();
    assert!(loading > 0);
    assert_eq!(multiplying, 0);
}
