//! The memory that the library promises, counted at the allocator.

// On this target the tests overflow their stack. The likely cause is that `thread_local!` allocates
// there, and so calls the allocator from inside the allocator.
#![cfg(not(all(windows, target_env = "gnu")))]

#[allow(dead_code)]
#[path = "../src/testing/inputs.rs"]
mod inputs;
#[path = "support/random.rs"]
mod random;

use rabin_karp::{find, find_block, find_block_flat, find_items, find_many, Substrings};
use random::Random;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

// A thread may free what another allocated, so these can fall below zero.
thread_local!(static HELD: Cell<isize> = const { Cell::new(0) });
thread_local!(static PEAK: Cell<isize> = const { Cell::new(0) });

fn hold(bytes: isize) {
    HELD.with(|held| {
        held.set(held.get() + bytes);
        PEAK.with(|peak| peak.set(peak.get().max(held.get())));
    });
}

struct Counting;

// SAFETY: each call is passed on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        hold(layout.size() as isize);
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        hold(-(layout.size() as isize));
        System.dealloc(pointer, layout);
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The most bytes that `job` holds at once.
fn peak_of<T>(job: impl FnOnce() -> T) -> usize {
    HELD.with(Cell::take);
    PEAK.with(Cell::take);
    std::hint::black_box(job());
    PEAK.with(Cell::get) as usize
}

const MIB: usize = 1 << 20;

fn hard_texts(len: usize) -> [Vec<u8>; 3] {
    [vec![b'a'; len], inputs::fibonacci(len), Random(43).string(b"ab", len)]
}

#[test]
fn one_pattern_takes_constant_space() {
    for text in hard_texts(MIB) {
        for len in [0, 3, 100, MIB / 2] {
            let pattern = &text[..len];
            assert_eq!(peak_of(|| find_items(&text, pattern).count()), 0);
            let peak = peak_of(|| find(&text, pattern).count());
            assert!(peak <= 2048, "{peak} for length {len}");
        }
    }
}

#[test]
fn substrings_take_at_most_16_bytes_for_each_byte_and_about_9_if_long() {
    let peak = |len: usize| {
        let text = vec![b'a'; len];
        peak_of(|| Substrings::new(&text))
    };
    for len in 0..1100 {
        assert!((8 * len..=16 * len.max(16)).contains(&peak(len)), "{} for {len}", peak(len));
    }
    assert_eq!(peak(MIB) / MIB, 9);
}

/// They begin alike, and no two have one length, so the dictionary asks many questions.
#[test]
fn patterns_of_many_lengths_take_less_memory_than_their_bytes() {
    let random = &mut Random(44);
    let pattern = |len| [vec![b'>'; 20], random.string(b"abcd", len)].concat();
    let patterns: Vec<_> = (1..=2000).map(pattern).collect();
    let text = patterns[1900..].concat();
    let peak = peak_of(|| find_many(&text, &patterns).counts());
    assert!(peak <= patterns.concat().len(), "{peak}");
}

/// The near misses exhaust the budget for hashing. The others have every byte, for a wide table.
#[test]
fn an_automaton_takes_12_bytes_for_each_byte_and_a_table_of_2_mib() {
    let (random, every_byte) = (&mut Random(45), Vec::from_iter(0..=255));
    let near_misses = (100..200).map(|len| [&vec![b'a'; len][..], b"b"].concat());
    let others = (0..10_000).map(|_| random.string(&every_byte, 150));
    let patterns: Vec<_> = near_misses.chain(others).collect();
    let text = vec![b'a'; MIB];
    let peak = peak_of(|| find_many(&text, &patterns));
    let bytes = patterns.concat().len();
    // `find_many` also holds a reversed copy of the patterns.
    let most = (12 + 1) * bytes + 300 * patterns.len() + 2 * MIB;
    assert!((11 * bytes..most).contains(&peak), "{peak} for {bytes} bytes");
}

#[test]
fn counts_first_offsets_and_longest_patterns_take_no_memory_for_each_match() {
    let text = vec![b'a'; 100_000];
    for count in [12, 300] {
        let patterns: Vec<_> = (0..count).map(|len| &text[..len]).collect();
        let peak = peak_of(|| {
            let matches = find_many(&text, &patterns);
            (matches.counts(), matches.first_offsets(), matches.longest_by_offset())
        });
        assert!(peak <= 100 * text.len(), "{peak} for {count} patterns");
    }
}

#[test]
fn listing_takes_no_memory_for_each_match() {
    let text = vec![b'a'; 20_000];
    let patterns: Vec<_> = (1..=200).cycle().take(400).map(|len| &text[..len]).collect();
    let count: usize = patterns.iter().map(|pattern| text.len() + 1 - pattern.len()).sum();
    let matches = find_many(&text, &patterns);
    let by_pattern = peak_of(|| assert_eq!(matches.offsets().flatten().count(), count));
    let by_offset = peak_of(|| assert_eq!(matches.by_offset().count(), count));
    // All the lists at once would take 800 bytes for each byte of the text.
    assert!(by_pattern.max(by_offset) <= 60 * text.len(), "{by_pattern} and {by_offset}");
}

#[test]
fn one_batch_takes_four_bytes_for_each_offset_and_holds_a_repeated_pattern_once() {
    let text = vec![b'a'; 20_000];
    let matches = find_many(&text, &["a"; 10]);
    let peak = peak_of(|| matches.offsets().flatten().count());
    // The list that is being handed out takes 8 more. A copy of the matches would too.
    assert!((4 * text.len()..13 * text.len()).contains(&peak), "{peak}");
}

#[test]
fn the_last_batch_frees_the_matches_that_nothing_else_holds() {
    let text = vec![b'a'; 20_000];
    let mut lists: rabin_karp::Offsets = find_many(&text, &["a"]).offsets();
    let held_before = HELD.with(Cell::get);
    assert_eq!(lists.next().unwrap().len(), text.len());
    // The matches took 8 bytes each, and the batch takes 4.
    assert!(HELD.with(Cell::get) < held_before);
}

#[test]
fn a_flat_grid_takes_memory_only_for_a_row_and_the_block() {
    let (width, side) = (500, 50);
    for cells in hard_texts(4000 * width) {
        let block: Vec<u8> = (0..side).flat_map(|y| &cells[y * width..][..side]).copied().collect();
        let peak = peak_of(|| find_block_flat((&cells, width), (&block, side)).count());
        assert!((1..100 * width + 40 * block.len()).contains(&peak), "{peak}");
    }
}

#[test]
fn a_grid_of_rows_takes_linear_memory_even_if_it_is_ragged() {
    for cells in hard_texts(MIB) {
        for last_width in [1000, 999] {
            let mut grid: Vec<&[u8]> = cells.chunks_exact(1000).collect();
            grid.push(&cells[..last_width]);
            let mut block: Vec<Vec<u8>> = grid[..300].iter().map(|row| row[..300].into()).collect();
            block[299][150] = b'c';
            let peak = peak_of(|| assert_eq!(find_block(&grid, &block), []));
            assert!((1..2 * cells.len() + 20 * 300 * 300).contains(&peak), "{peak}");
        }
    }
}
