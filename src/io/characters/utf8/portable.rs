//! The two passes over UTF-8, for any processor.

use super::super::valid_len;

pub struct Utf8 {
    /// How many leading bytes are whole characters.
    pub valid_len: fn(&[u8]) -> usize,
    /// How many of so many leading bytes begin a character. `PADDING` more must follow them.
    pub characters: fn(&[u8], usize) -> usize,
}

pub static UTF8: Utf8 = Utf8 { valid_len, characters };

fn characters(bytes: &[u8], len: usize) -> usize {
    // Sums that fit a byte let the compiler use whatever vectors there are.
    let count = |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(begins_character(byte))).sum();
    bytes[..len].chunks(128).map(count).map(|count: u8| usize::from(count)).sum()
}

pub fn begins_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}
