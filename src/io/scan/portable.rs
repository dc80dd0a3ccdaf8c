//! The passes for any processor.

use super::Passes;

pub static PASSES: Passes = Passes { line_end, utf8_len, characters };

fn line_end(bytes: &[u8]) -> (usize, bool) {
    // `contains` goes by words, and `position` by bytes.
    let clear = 64 * bytes.chunks(64).take_while(|block| !block.contains(&b'\n')).count();
    let end = clear + bytes[clear..].iter().take_while(|&&byte| byte != b'\n').count();
    (end, bytes[..end].is_ascii())
}

pub fn utf8_len(bytes: &[u8]) -> usize {
    std::str::from_utf8(bytes).map_or_else(|error| error.valid_up_to(), str::len)
}

fn characters(bytes: &[u8], len: usize) -> usize {
    // Sums that fit a byte let the compiler use whatever vectors there are.
    let count = |block: &[u8]| block.iter().map(|&byte| u8::from(begins_character(byte))).sum();
    bytes[..len].chunks(128).map(count).map(|count: u8| usize::from(count)).sum()
}

pub fn begins_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}
