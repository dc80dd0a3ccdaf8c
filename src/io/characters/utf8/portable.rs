//! Checks UTF-8 and counts its characters, on any processor.

use super::super::valid_len;

pub struct Utf8 {
    /// Returns how many leading bytes are whole characters.
    pub valid_len: fn(&[u8]) -> usize,
    /// Counts the characters that begin in the first `len` bytes. `PADDING` more bytes must follow.
    pub characters: fn(&[u8], len: usize) -> usize,
}

pub static UTF8: Utf8 = Utf8 { valid_len, characters };

fn characters(bytes: &[u8], len: usize) -> usize {
    // The sum for each chunk fits a byte, which lets the compiler vectorize it.
    let count = |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(begins_character(byte))).sum();
    bytes[..len].chunks(128).map(count).map(|count: u8| usize::from(count)).sum()
}

pub fn begins_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}
