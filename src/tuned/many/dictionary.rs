//! The longest pattern at a position in O(log k) look-ups: Waldvogel's binary search on prefix
//! lengths, in its mutating form.
//!
//! A question asks for the hash of the window of some length. A hit leaves only the longer patterns
//! that begin that way, and a miss only the shorter ones. That is sound only if no miss can hide a
//! pattern, so building follows the search's own path: each pattern leaves its prefix at every
//! question that the search meets on the way to it.

use super::super::{compare::equal, modulus::wide, modulus::Modulus};
use super::patterns::{lineage, Pattern, Patterns};
use super::prefix_hashes::{Length, PrefixHashes};
use super::{band::Band, sieve::GOLDEN};

/// Two different strings had the same hash.
pub struct Collision;

/// How some patterns begin: a hit for one question.
#[derive(Clone, Copy, Default)]
pub struct Prefix<'a> {
    pub bytes: &'a [u8],
    /// The longest pattern that these bytes begin with.
    pub pattern: Option<u32>,
    hash: u64,
    question: u32,
    on_hit: Option<u32>,
}

struct Question {
    len: Length,
    on_miss: Option<u32>,
}

pub struct Dictionary<'a> {
    modulus: Modulus,
    all: &'a Patterns<'a>,
    questions: Vec<Question>,
    pub prefixes: Vec<Prefix<'a>>,
    /// Indices into `prefixes`, placed by question and hash, with linear probing.
    slots: Vec<u32>,
}

impl<'a> Dictionary<'a> {
    /// The first question is the shortest length, which stops what passed the sieve by luck.
    pub fn new(modulus: Modulus, band: &'a Band) -> Result<Self, Collision> {
        let (questions, prefixes, slots) = Default::default();
        let mut new = Dictionary { modulus, all: band.all, questions, prefixes, slots };
        new.ask(&band.patterns, band.shortest, Prefix::default());
        new.slots = vec![u32::MAX; 8 * new.prefixes.len()];
        for (index, prefix) in (0..).zip(&new.prefixes) {
            let free = new.look_up(prefix.question, prefix.hash).err().ok_or(Collision)?;
            new.slots[free] = index;
        }
        Ok(new)
    }

    /// Adds the question of length `len`, and all that follow from it, for a sorted `group` of
    /// patterns that go on beyond the `known` prefix.
    fn ask(&mut self, group: &[Pattern<'a>], len: usize, known: Prefix) -> u32 {
        let (question, from) = (self.questions.len() as u32, known.bytes.len());
        self.questions.push(Question { len: Length::new(&self.modulus, len), on_miss: None });
        let (shorter, others): (Vec<_>, Vec<_>) = group.iter().partition(|p| p.bytes.len() < len);
        self.questions[question as usize].on_miss = self.ask_median(&shorter, known);
        let mut rest: &[Pattern] = &others;
        while let Some(first) = rest.first() {
            let bytes = &first.bytes[..len];
            let is_alike = |other: &&Pattern| equal(&other.bytes[from..len], &bytes[from..]);
            let (alike, unlike) = rest.split_at(1 + rest[1..].iter().take_while(is_alike).count());
            let hash = self.modulus.append(known.hash, &bytes[from..]);
            let fits = |&id: &u32| self.all.distinct[id as usize].bytes.len() <= len;
            let pattern = lineage(&self.all.parents, Some(first.id)).find(fits);
            let prefix = Prefix { bytes, pattern, hash, question, on_hit: None };
            let on_hit = self.ask_median(&alike[usize::from(first.bytes.len() == len)..], prefix);
            self.prefixes.push(Prefix { on_hit, ..prefix });
            rest = unlike;
        }
        question
    }

    /// Either answer to the median length leaves at most half of the group.
    fn ask_median(&mut self, group: &[Pattern<'a>], known: Prefix) -> Option<u32> {
        let middle = group.len().checked_sub(1)? / 2;
        let mut lens: Vec<usize> = group.iter().map(|pattern| pattern.bytes.len()).collect();
        Some(self.ask(group, *lens.select_nth_unstable(middle).1, known))
    }

    /// The prefix's index, or else the free slot where it would go.
    #[inline(always)]
    fn look_up(&self, question: u32, hash: u64) -> Result<usize, usize> {
        // A short window is its own hash, so the random prime is what keeps keys from crowding.
        let key = hash.wrapping_mul(self.modulus.q).rotate_left(32) ^ u64::from(question);
        let mut slot = (wide(key.wrapping_mul(GOLDEN), self.slots.len() as u64) >> 64) as usize;
        while let Some(prefix) = self.prefixes.get(self.slots[slot] as usize) {
            if (prefix.question, prefix.hash) == (question, hash) {
                return Ok(self.slots[slot] as usize);
            }
            slot = slot.checked_sub(1).unwrap_or(self.slots.len() - 1);
        }
        Err(slot)
    }

    /// The index of the search's last hit at `start`. Misses are always true, so if that one hit
    /// is true as well, no pattern of the band there is longer than its `pattern`.
    pub fn last_hit(&self, hashes: &mut PrefixHashes, start: usize) -> Option<usize> {
        let (mut next, mut last_hit) = (Some(0), None);
        while let Some(question) = next {
            let Question { len, on_miss } = self.questions[question as usize];
            let hit = hashes.window(start, len).and_then(|hash| self.look_up(question, hash).ok());
            next = hit.map_or(on_miss, |index| self.prefixes[index].on_hit);
            last_hit = hit.or(last_hit);
        }
        last_hit
    }
}
