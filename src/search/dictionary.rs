//! Hashes of the patterns' prefixes, laid out for a binary search over the patterns' lengths.
//!
//! Each distinct length is a level. A pattern leaves its prefix at every level that the search
//! passes on the way up to it, so a hit says "try longer" and a miss says "try shorter".

use crate::search::compare::starts_with;
use crate::search::hash::{Factor, Hash, Modulus};
use crate::search::patterns::Patterns;
use crate::search::sieve::Sieve;
use crate::search::table::Table;
use crate::vector::padded::Padded;
use std::ops::Range;

pub const NO_PATTERN: u32 = u32::MAX;

/// Two different strings had the same hash.
pub struct Collision;

pub type Result<T> = std::result::Result<T, Collision>;

pub struct Prefix<'a> {
    pub bytes: Padded<'a>,
    /// The longest pattern that these bytes begin with, or `NO_PATTERN`.
    pub pattern: u32,
}

pub struct Level {
    pub len: usize,
    pub leaving: Factor,
    /// From a hash to an index into `Dictionary::prefixes`.
    pub prefixes: Table<u32>,
}

pub struct Dictionary<'a> {
    pub levels: Vec<Level>,
    pub prefixes: Vec<Prefix<'a>>,
    pub sieve: Sieve,
}

/// The level to try next. It gallops up from the shortest, where most positions already fail.
pub fn pivot(levels: &Range<usize>) -> usize {
    ((levels.start + levels.end) / 2).min(2 * levels.start)
}

impl<'a> Dictionary<'a> {
    /// Leaves out the patterns longer than `max_len`. None is empty.
    pub fn new(modulus: &Modulus, patterns: &Patterns<'a>, max_len: usize) -> Result<Self> {
        let fitting =
            || patterns.distinct.iter().zip(0..).filter(|(bytes, _)| bytes.len() <= max_len);
        let mut lens: Vec<usize> = fitting().map(|(bytes, _)| bytes.len()).collect();
        lens.sort_unstable();
        lens.dedup();
        let level = |len| Level { len, leaving: modulus.leaving(len), prefixes: Table::default() };
        let mut levels: Vec<Level> = lens.into_iter().map(level).collect();
        let mut prefixes: Vec<Prefix> = Vec::new();
        for (&whole, id) in fitting() {
            let (mut open, mut hash, mut hashed) = (0..levels.len(), Hash::default(), 0);
            while hashed < whole.len() {
                let at = pivot(&open);
                let Level { len, prefixes: table, .. } = &mut levels[at];
                if *len > whole.len() {
                    open.end = at;
                    continue;
                }
                open.start = at + 1;
                hash = modulus.append(hash, whole.slice(hashed..*len));
                hashed = *len;
                let bytes = whole.slice(0..hashed);
                let index = *table.entry(modulus.residue(hash)).or_insert(prefixes.len() as u32);
                match prefixes.get(index as usize) {
                    Some(known) if starts_with(known.bytes, bytes) => {}
                    Some(_) => return Err(Collision),
                    None => {
                        let fits = |&id: &usize| patterns.distinct[id].len() <= bytes.len();
                        let pattern =
                            patterns.chain(Some(id)).find(fits).map_or(NO_PATTERN, |id| id as u32);
                        prefixes.push(Prefix { bytes, pattern });
                    }
                }
            }
        }
        let sieve = Sieve::new(prefixes.iter().map(|prefix| prefix.bytes), max_len);
        Ok(Dictionary { levels, prefixes, sieve })
    }
}
