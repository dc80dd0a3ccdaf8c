//! Compares hits with the text, without comparing their overlaps over and over.
//!
//! If one string once matched at some distance after another, the two agree where they overlap.
//! When they meet at that distance again, only the bytes past the earlier one are in doubt.
//! A hit meets two earlier ones: the last of all, and the last of its own string. Each string
//! remembers one meeting of either kind, so memory does not grow with the text.

use super::super::compare::equal;

/// Up to this length, comparing is cheaper than remembering.
const SHORT: usize = 128;

#[derive(Clone, Copy, Default)]
struct Confirmed {
    string: usize,
    start: usize,
    end: usize,
}

/// The earlier string, and the distance to it.
type Meeting = (usize, usize);

#[derive(Clone, Default)]
struct Memory {
    last: Confirmed,
    meetings: [Option<Meeting>; 2],
}

pub struct Checker {
    last: Confirmed,
    strings: Vec<Memory>,
}

impl Checker {
    pub fn new(strings: usize, longest: usize) -> Self {
        let remembered = if longest > SHORT { strings } else { 0 };
        Checker { last: Confirmed::default(), strings: vec![Memory::default(); remembered] }
    }

    /// Whether `bytes`, the string with this index, is at `start`. Starts must rise.
    ///
    /// A meeting is recorded before it is verified. That is safe because it is trusted only by
    /// later calls, and the caller drops the checker at its first no.
    pub fn confirms(&mut self, text: &[u8], start: usize, string: usize, bytes: &[u8]) -> bool {
        let hit = Confirmed { string, start, end: start + bytes.len() };
        let mut known = start;
        if bytes.len() > SHORT {
            let memory = &mut self.strings[string];
            for (earlier, remembered) in [self.last, memory.last].iter().zip(&mut memory.meetings) {
                debug_assert!(earlier.start <= start);
                let meeting = (earlier.string, start - earlier.start);
                if earlier.end > start && remembered.replace(meeting) == Some(meeting) {
                    known = known.max(earlier.end.min(hit.end));
                }
            }
            memory.last = hit;
            self.last = hit;
        }
        equal(&text[known..hit.end], &bytes[known - start..])
    }
}
