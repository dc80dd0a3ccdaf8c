//! The reader's three passes over every byte, each with AVX2 if the processor has it.

#[cfg(target_arch = "x86_64")]
mod avx2;
pub mod portable;

/// A pass may read this far beyond the bytes that it is asked about.
pub const PADDING: usize = 64;

pub struct Passes {
    /// The offset of the first LF, and whether all before it is ASCII. There must be an LF, and
    /// `PADDING` bytes from it on.
    pub line_end: fn(&[u8]) -> (usize, bool),
    /// How many leading bytes are whole UTF-8 characters.
    pub utf8_len: fn(&[u8]) -> usize,
    /// How many of so many leading bytes begin a character. `PADDING` more must follow them.
    pub characters: fn(&[u8], usize) -> usize,
}

pub fn fastest() -> &'static Passes {
    #[cfg(target_arch = "x86_64")]
    if let Some(passes) = avx2::passes() {
        return passes;
    }
    &portable::PASSES
}
