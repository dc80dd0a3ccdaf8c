//! Slices that may be read past their end, so that no loop needs a separate tail.

use crate::vector::LANES;
use std::convert::TryInto;
use std::ops::{Deref, Range};

/// Bytes followed by `LANES` more of any value. It derefs to the bytes alone.
#[derive(Clone, Copy)]
pub struct Padded<'a>(&'a [u8]);

impl<'a> Padded<'a> {
    /// `buffer` must go on for `LANES` bytes after `range`.
    #[inline(always)]
    pub fn new(buffer: &'a [u8], range: Range<usize>) -> Self {
        Padded(&buffer[range.start..range.end + LANES])
    }

    /// Appends the padding to `bytes`.
    pub fn pad(bytes: &'a mut Vec<u8>) -> Self {
        bytes.extend_from_slice(&[0; LANES]);
        Padded(bytes)
    }

    #[inline(always)]
    pub fn slice(self, range: Range<usize>) -> Self {
        Padded::new(self.0, range)
    }

    #[inline(always)]
    pub fn skip(self, count: usize) -> Self {
        self.slice(count..self.len())
    }

    #[inline(always)]
    pub fn block(self, at: usize) -> &'a [u8; LANES] {
        self.0[at..at + LANES].try_into().unwrap()
    }

    /// The `count` bytes from `at` as a base-256 number. `count` is from 1 to 8.
    #[inline(always)]
    pub fn digits(self, at: usize, count: usize) -> u64 {
        word(self.0, at).swap_bytes() >> (64 - 8 * count)
    }
}

impl Deref for Padded<'_> {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        &self.0[..self.0.len() - LANES]
    }
}

/// The eight bytes from `at`, the first of them lowest.
#[inline(always)]
pub fn word(bytes: &[u8], at: usize) -> u64 {
    u64::from_le_bytes(bytes[at..at + 8].try_into().unwrap())
}
