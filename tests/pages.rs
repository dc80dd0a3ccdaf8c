//! No search reads from a page that its input does not touch. Each input lies at one end of a page
//! between two protected pages, so a stray load kills the test.
//!
//! Most processors forgive a masked load that overhangs a page, and QEMU does not. So `.ci/run`
//! also runs these tests under QEMU.

#![cfg(all(target_os = "linux", target_arch = "x86_64"))]

#[allow(dead_code)]
#[path = "support/random.rs"]
mod random;

use rabin_karp::{find, find_block_flat, find_many};
use random::Random;
use std::ffi::c_int;

const PAGE: usize = 4096;

/// A page that can be read and written, between two that cannot. It is never freed.
fn guarded_page() -> &'static mut [u8] {
    const PROT_NONE: c_int = 0;
    extern "C" {
        fn mprotect(start: *mut u8, len: usize, protection: c_int) -> c_int;
    }
    let memory = vec![0u8; 4 * PAGE].leak();
    let to_boundary = memory.as_ptr().align_offset(PAGE);
    let (before, rest) = memory[to_boundary..].split_at_mut(PAGE);
    let (page, after) = rest.split_at_mut(PAGE);
    for guard in [before, after] {
        // SAFETY: each guard starts with a whole page of leaked memory, which is not used again.
        assert_eq!(unsafe { mprotect(guard.as_mut_ptr(), PAGE, PROT_NONE) }, 0);
    }
    page
}

/// Calls `check` with texts of many lengths, each with patterns and with its naive matches. Both
/// lie at the start of their page, at its end, or a little before its end.
fn at_the_ends_of_pages(check: impl Fn(&[u8], &[u8], Vec<usize>)) {
    let random = &mut Random(42);
    let [texts, patterns] = [guarded_page(), guarded_page()];
    for text_len in (1..200).chain(600..730).chain(PAGE - 130..=PAGE) {
        for len in [1, 3, 7, 8, 17, 64, text_len].map(|len| len.min(text_len)) {
            let text = random.string(b"ab", text_len);
            let pattern = &text[text_len - len..];
            for gap in [PAGE, 0, 1 + random.below(64)] {
                let matches = (0..text_len).filter(|&at| text[at..].starts_with(pattern));
                check(placed(texts, &text, gap), placed(patterns, pattern, gap), matches.collect());
            }
        }
    }
}

/// A copy of `bytes` that ends `gap` bytes before the end of the page, or else starts the page.
fn placed<'a>(page: &'a mut [u8], bytes: &[u8], gap: usize) -> &'a [u8] {
    let start = PAGE.saturating_sub(bytes.len() + gap);
    let copy = &mut page[start..start + bytes.len()];
    copy.copy_from_slice(bytes);
    copy
}

#[test]
fn one_pattern() {
    at_the_ends_of_pages(|text, pattern, expected| assert!(find(text, pattern).eq(expected)));
}

#[test]
fn a_few_patterns_and_many() {
    let others = Vec::from_iter((0..20).map(|index| [b'A' + index; 9]));
    at_the_ends_of_pages(|text, pattern, expected| {
        for count in [0, others.len()] {
            let mut patterns = vec![pattern];
            patterns.extend(others[..count].iter().map(|other| &other[..pattern.len().min(9)]));
            assert_eq!(find_many(text, &patterns).offsets().next().unwrap(), expected);
        }
    });
}

#[test]
fn a_block_in_a_row_and_in_a_column() {
    at_the_ends_of_pages(|text, pattern, expected| {
        let in_a_row = find_block_flat((text, text.len()), (pattern, pattern.len()));
        assert!(in_a_row.eq(expected.iter().map(|&left| (0, left))));
        let in_a_column = find_block_flat((text, 1), (pattern, 1));
        assert!(in_a_column.eq(expected.iter().map(|&top| (top, 0))));
    });
}

#[test]
#[ignore = "for .ci/run, where a QEMU without AVX2 would leave the vector loads untested"]
fn the_processor_has_avx2() {
    assert!(is_x86_feature_detected!("avx2"));
}
