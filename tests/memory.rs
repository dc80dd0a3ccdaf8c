//! The memory that the library promises, counted at the allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local!(static ALLOCATED: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: each call is passed on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.with(|allocated| allocated.set(allocated.get() + layout.size()));
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        System.dealloc(pointer, layout);
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn substrings_allocate_at_most_16_bytes_for_each_byte() {
    for len in (0..1100).chain([100_000]) {
        let text = vec![b'a'; len];
        ALLOCATED.set(0);
        std::hint::black_box(rabin_karp::Substrings::new(&text));
        let allocated = ALLOCATED.get();
        assert!((8 * len..=16 * len.max(16)).contains(&allocated), "{allocated} for {len}");
    }
}
