//! Reads the input and splits it into lines, for every template. This header is not printed.
//!
//! The input is leaked, so that a solution can keep any part of it without naming a lifetime.
//! The prelude brings `Write` to a new `main`, and causes no warning if that prints nothing.
use std::io::{self, prelude::*};

pub type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

/// All of standard input, without what editors add: a byte-order mark and a final Ctrl-Z.
/// Judges send no UTF-16 or CR-only files, so those are refused.
#[allow(dead_code)]
pub fn read_input() -> Fallible<&'static [u8]> {
    let mut input = Vec::new();
    io::stdin().read_to_end(&mut input)?;
    let input = &*input.leak();
    let first_line = take_line(&mut &*input).unwrap_or(&[]);
    match input {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [1..=127, 0, _, 0, ..] | [0, 1..=127, 0, ..] => {
            Err("the input is UTF-16".into())
        }
        _ if first_line.contains(&b'\r') => Err("the input is CR-only".into()),
        [0xEF, 0xBB, 0xBF, text @ ..] | text => Ok(text.strip_suffix(b"\x1A").unwrap_or(text)),
    }
}

/// Removes the first line from `rest`, if any, and returns it without its LF and trailing CRs.
pub fn take_line<'a>(rest: &mut &'a [u8]) -> Option<&'a [u8]> {
    if rest.is_empty() {
        return None;
    }
    // A `fold` over a whole chunk becomes vector code, so it passes over a long line quickly.
    const CHUNK: usize = 32; // One or two vectors.
    let has_no_lf = |chunk: &&[u8]| chunk.iter().fold(true, |all, &byte| all & (byte != b'\n'));
    let mut len = CHUNK * rest.chunks_exact(CHUNK).take_while(has_no_lf).count();
    while len < rest.len() && rest[len] != b'\n' {
        len += 1;
    }
    let mut line = &rest[..len];
    *rest = rest.get(len + 1..).unwrap_or(&[]);
    while let [start @ .., b'\r'] = line {
        line = start;
    }
    Some(line)
}
