//! Compares the hits of many strings with the text, without comparing overlaps over and over.
//!
//! If a string once matched at some distance after another, they agree where they overlap. When
//! the two meet at that distance again, only the bytes past the earlier one are in doubt. Each hit
//! is held against two earlier ones: its string's own last, and the one that reaches farthest.

use crate::search::compare::starts_with;
use crate::search::table::Spread;
use crate::vector::padded::Padded;
use std::collections::HashSet;

/// Up to this length, comparing is cheaper than remembering.
const SHORT: usize = 256;

#[derive(Clone, Copy, Default)]
struct Confirmed {
    index: usize,
    start: usize,
    end: usize,
}

pub struct Checker {
    lasts: Vec<Confirmed>,
    farthest: Confirmed,
    /// The earlier string, the later one, and the distance.
    meetings: HashSet<(u64, u64, u64), Spread>,
}

impl Checker {
    pub fn new(strings: usize) -> Self {
        let none = Confirmed::default();
        Checker { lasts: vec![none; strings], farthest: none, meetings: HashSet::default() }
    }

    /// Whether `bytes`, the string with this index, is at `start`. Starts must rise, and the
    /// checker is spent once it says no.
    #[inline(always)]
    pub fn confirms(&mut self, text: Padded, start: usize, index: usize, bytes: Padded) -> bool {
        let mut known = start;
        if bytes.len() > SHORT {
            let hit = Confirmed { index, start, end: start + bytes.len() };
            let own = std::mem::replace(&mut self.lasts[index], hit);
            // Meeting the same hit twice would vouch for an overlap not yet compared.
            let other = Some(self.farthest).filter(|other| other.index != index);
            for earlier in other.iter().chain(&[own]).filter(|earlier| earlier.end > start) {
                let meeting = (earlier.index as u64, index as u64, (start - earlier.start) as u64);
                if !self.meetings.insert(meeting) {
                    known = known.max(earlier.end.min(hit.end));
                }
            }
            if hit.end > self.farthest.end {
                self.farthest = hit;
            }
        }
        starts_with(text.skip(known), bytes.skip(known - start))
    }
}
