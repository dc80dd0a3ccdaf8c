//! The tree of all prefixes of some patterns.

use super::super::compare::common_prefix;
use std::ops::Range;

/// A prefix. The root, 0, is the empty one.
pub type State = u32;

/// States are numbered by length and then in sorted order, so each one's children are neighbours.
pub struct Trie {
    /// The last byte of each state.
    pub labels: Vec<u8>,
    /// Where each state's children start, and at last where they all end.
    first_child: Vec<State>,
    /// The state of each whole pattern.
    pub ends: Vec<State>,
}

impl Trie {
    /// The patterns are sorted and distinct. O(M) time for M bytes in them.
    pub fn new(patterns: &[&[u8]]) -> Self {
        // Each pattern adds a state for each byte that it does not share with the one before.
        let shared =
            |i: usize| if i == 0 { 0 } else { common_prefix(patterns[i - 1], patterns[i]) };
        let added: Vec<Range<usize>> =
            (0..patterns.len()).map(|i| shared(i)..patterns[i].len()).collect();
        let states = 1 + added.iter().map(|indices| indices.len() as u64).sum::<u64>();
        assert!(states < u64::from(State::MAX), "an automaton counts its states in 32 bits");

        // For each length, the state made last. It is a prefix of the pattern being added.
        let mut newest = last_state_before_each_length(&added);
        let mut labels = vec![0; states as usize];
        let mut first_child = vec![0; states as usize + 1];
        let mut ends = Vec::with_capacity(patterns.len());
        for (pattern, indices) in patterns.iter().zip(added) {
            for index in indices {
                let parent = newest[index];
                newest[index + 1] += 1;
                labels[newest[index + 1] as usize] = pattern[index];
                // For now, the number of children, one place on.
                first_child[parent as usize + 1] += 1;
            }
            ends.push(newest[pattern.len()]);
        }
        first_child[0] = 1;
        for state in 1..first_child.len() {
            first_child[state] += first_child[state - 1];
        }
        Trie { labels, first_child, ends }
    }

    #[inline(always)]
    pub fn children(&self, state: State) -> Range<State> {
        self.first_child[state as usize]..self.first_child[state as usize + 1]
    }

    #[inline(always)]
    pub fn child(&self, state: State, byte: u8) -> Option<State> {
        self.children(state).find(|&child| self.labels[child as usize] == byte)
    }
}

/// For each length, the number just before those of its states. For length 0, the root.
/// `ab` and `ac` make the states 1 for `a`, and 2 and 3, so the numbers begin 0, 0, 1.
fn last_state_before_each_length(added: &[Range<usize>]) -> Vec<State> {
    let longest = added.iter().map(|indices| indices.end).max().unwrap_or(0);
    let mut states = vec![0; longest + 2];
    for index in added.iter().cloned().flatten() {
        // This byte ends a state of length index + 1, which comes before all longer ones.
        states[index + 2] += 1;
    }
    for len in 1..states.len() {
        states[len] += states[len - 1];
    }
    states
}
