//! Finds the end of a line, with AVX2 if the processor has it.

#[cfg(target_arch = "x86_64")]
pub mod avx2; // optional

/// A scan reads this many bytes at a time, so it may read this far past the bytes that matter.
pub const PADDING: usize = 64;

/// Returns the offset of the first LF, and whether everything before it is ASCII. The bytes must
/// have an LF, and at least `PADDING` bytes from that LF on.
pub type LineEnd = fn(&[u8]) -> (usize, bool);

pub fn fastest_line_end() -> LineEnd {
    // The first entry is not compiled on other processors, and src/submit/join.rs may delete its
    // line. In a list, `None` then comes first, and the code still compiles.
    let best_first: &[Option<LineEnd>] = &[
        #[cfg(target_arch = "x86_64")]
        avx2::line_end_if_detected(), // optional
        None,
    ];
    best_first[0].unwrap_or(portable_line_end)
}

pub fn portable_line_end(bytes: &[u8]) -> (usize, bool) {
    // `contains` checks a word at a time, so it finds the right chunk sooner than a loop over
    // bytes.
    let chunks_before = bytes.chunks(PADDING).take_while(|chunk| !chunk.contains(&b'\n')).count();
    let from = PADDING * chunks_before;
    let end = from + bytes[from..].iter().take_while(|&&byte| byte != b'\n').count();
    (end, bytes[..end].is_ascii())
}
