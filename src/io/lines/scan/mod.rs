//! Finding the end of a line, with AVX2 if the processor has it.

#[cfg(target_arch = "x86_64")]
pub mod avx2;

/// Bytes are read so many at a time, so a pass may go this far beyond those that it is asked about.
pub const PADDING: usize = 64;

/// Gives the offset of the first LF, and whether all before it is ASCII. There must be an LF, and
/// `PADDING` bytes from it on.
pub type LineEnd = fn(&[u8]) -> (usize, bool);

pub fn fastest_line_end() -> LineEnd {
    // A list, so that it stays valid where its first entry is not compiled.
    let best_first: &[Option<LineEnd>] = &[
        #[cfg(target_arch = "x86_64")]
        avx2::line_end_if_detected(),
        None,
    ];
    best_first[0].unwrap_or(portable_line_end)
}

pub fn portable_line_end(bytes: &[u8]) -> (usize, bool) {
    // `contains` goes by words, and `position` by bytes.
    let chunks_before = bytes.chunks(PADDING).take_while(|chunk| !chunk.contains(&b'\n')).count();
    let from = PADDING * chunks_before;
    let end = from + bytes[from..].iter().take_while(|&&byte| byte != b'\n').count();
    (end, bytes[..end].is_ascii())
}
