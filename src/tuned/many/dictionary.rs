//! Finds the longest pattern at an offset in O(log k) look-ups. This is Waldvogel's binary search
//! on prefix lengths, in the variant called mutating binary search.
//!
//! A *question* asks whether the window of some length has the hash of a pattern's prefix. A yes
//! leaves only the longer patterns that begin that way, and a no leaves only the shorter ones. That
//! is sound only if a no never hides a pattern. So each pattern stores its prefix for every
//! question that the search asks on its way to that pattern.
//!
//! With `a`, `abc` and `abcde`, the search asks about the lengths 1, 3 and 5, each after a yes.
//! With `a`, `ab`, `abc` and `abcd`, a yes at 1 leads to 3. From 3, a yes leads to 4, and a no
//! leads to 2.

use super::super::budget::{Budget, GaveUp};
use super::super::compare::equal;
use super::super::modulus::Modulus;
use super::filter::GOLDEN;
use super::patterns::{Pattern, Patterns};
use super::prefix_hashes::{Length, PrefixHashes};
use std::iter::successors;

/// These are what a `Budget` is charged for a look-up, and for each byte that is hashed for it.
pub const LOOK_UP: u64 = 256;
const HASHED_BYTE: u64 = 4;
/// With this many slots for each prefix, a look-up seldom has to try a second slot, which would be
/// a mispredicted branch.
const SLOTS_PER_PREFIX: usize = 8;
const FREE: u32 = u32::MAX;

/// A prefix of some patterns, which is one way to answer yes to a question.
#[derive(Clone, Copy, Default)]
pub struct Prefix<'a> {
    pub bytes: &'a [u8],
    /// The longest pattern of the band that these bytes begin with.
    pub pattern: Option<u32>,
    hash: u64,
    question: u32,
    next_question: Option<u32>,
}

struct Question {
    len: Length,
    if_no: Option<u32>,
}

pub struct Dictionary<'a> {
    modulus: &'a Modulus,
    all: &'a Patterns<'a>,
    questions: Vec<Question>,
    prefixes: Vec<Prefix<'a>>,
    /// This is a hash table of indices into `prefixes`, keyed by question and hash, with linear
    /// probing.
    slots: Vec<u32>,
}

impl<'a> Dictionary<'a> {
    /// Gives up if two prefixes for one question collide.
    pub fn new(
        modulus: &'a Modulus,
        all: &'a Patterns<'a>,
        band: &[Pattern<'a>],
    ) -> Result<Self, GaveUp> {
        let mut new = Dictionary {
            modulus,
            all,
            questions: Vec::new(),
            prefixes: Vec::new(),
            slots: Vec::new(),
        };
        // The first question asks about the shortest length, which stops the windows that passed
        // the filter by luck.
        let shortest = band.iter().map(|pattern| pattern.bytes.len()).min().unwrap_or(0);
        new.ask(band, shortest, Prefix::default());
        new.slots = vec![FREE; SLOTS_PER_PREFIX * new.prefixes.len()];
        for (index, prefix) in (0..).zip(&new.prefixes) {
            match new.look_up(prefix.question, prefix.hash) {
                Ok(_) => return Err(GaveUp),
                Err(free_slot) => new.slots[free_slot] = index,
            }
        }
        Ok(new)
    }

    /// Adds the question of length `len` and all the questions that follow from it, and returns its
    /// index. `patterns` must be sorted, and must all extend the `known` prefix.
    fn ask(&mut self, patterns: &[Pattern<'a>], len: usize, known: Prefix) -> u32 {
        let question = self.questions.len() as u32;
        self.questions.push(Question { len: Length::new(self.modulus, len), if_no: None });
        let (shorter, long_enough): (Vec<_>, Vec<_>) =
            patterns.iter().partition(|pattern| pattern.bytes.len() < len);
        self.questions[question as usize].if_no = self.ask_median(&shorter, known);

        let mut rest: &[Pattern] = &long_enough;
        while let Some((first, others)) = rest.split_first() {
            let bytes = &first.bytes[..len];
            let new_bytes = &bytes[known.bytes.len()..];
            let is_alike =
                |other: &&Pattern| equal(&other.bytes[known.bytes.len()..len], new_bytes);
            let (alike, unlike) = rest.split_at(1 + others.iter().take_while(is_alike).count());
            let mut prefix = Prefix {
                bytes,
                pattern: self.longest_within(first.id, len),
                hash: self.modulus.append(known.hash, new_bytes),
                question,
                next_question: None,
            };
            // If one of these patterns is the prefix itself, it sorts first.
            let longer = if first.bytes.len() == len { &alike[1..] } else { alike };
            prefix.next_question = self.ask_median(longer, prefix);
            self.prefixes.push(prefix);
            rest = unlike;
        }
        question
    }

    /// Either answer to the median length leaves at most half of the patterns.
    fn ask_median(&mut self, patterns: &[Pattern<'a>], known: Prefix) -> Option<u32> {
        let middle = patterns.len().checked_sub(1)? / 2;
        let mut lens: Vec<usize> = patterns.iter().map(|pattern| pattern.bytes.len()).collect();
        // Selecting the median would do, but std's selection can be quadratic on old compilers.
        lens.sort_unstable();
        Some(self.ask(patterns, lens[middle], known))
    }

    /// Returns the longest pattern of at most `len` bytes that is a prefix of pattern `id`.
    fn longest_within(&self, id: u32, len: usize) -> Option<u32> {
        let mut ancestors = successors(Some(id), |&id| self.all.parents[id as usize]);
        ancestors.find(|&id| self.all.distinct[id as usize].bytes.len() <= len)
    }

    /// Returns the prefix, or else the free slot where it would go.
    #[inline(always)]
    fn look_up(&self, question: u32, hash: u64) -> Result<&Prefix<'a>, usize> {
        // A short window's hash is just its bytes, which a prepared test can choose. Multiplying by
        // the random prime makes its slot unpredictable.
        let key = hash.wrapping_mul(self.modulus.q).rotate_left(32) ^ u64::from(question);
        let fraction = u128::from(key.wrapping_mul(GOLDEN));
        let mut slot = ((fraction * self.slots.len() as u128) >> 64) as usize;
        while let Some(prefix) = self.prefixes.get(self.slots[slot] as usize) {
            if prefix.hash == hash && prefix.question == question {
                return Ok(prefix);
            }
            slot = slot.checked_sub(1).unwrap_or(self.slots.len() - 1);
        }
        Err(slot)
    }

    /// Returns the prefix of the last yes in the search at `start`. A yes may be a collision, but a
    /// no is always true. So if this prefix really is there, its `pattern` is the band's longest at
    /// `start`.
    #[inline(always)]
    pub fn longest_hit(
        &self,
        hashes: &mut PrefixHashes,
        start: usize,
        budget: &mut Budget,
    ) -> Option<&Prefix<'a>> {
        let mut next = Some(0);
        let mut longest = None;
        while let Some(question) = next {
            let Question { len, if_no } = self.questions[question as usize];
            budget.spend(LOOK_UP + HASHED_BYTE * len.cost() as u64);
            let hit = hashes.window(start, len).and_then(|hash| self.look_up(question, hash).ok());
            next = hit.map_or(if_no, |prefix| prefix.next_question);
            longest = hit.or(longest);
        }
        longest
    }
}
