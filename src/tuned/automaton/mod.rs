//! The Aho-Corasick automaton, which finishes the jobs that hashing gives up on.
//!
//! Its state is the longest suffix of the text so far that is a prefix of some pattern. Each byte
//! makes that suffix at most one longer, and each fallback makes it shorter, so n bytes take O(n)
//! steps. For the same reason, building it for M bytes of patterns takes O(M) steps. It takes 12
//! bytes of memory for each of those bytes, a little more for each pattern, and a table of up to 2
//! MiB.

mod trie;

pub use self::trie::ROOT;

use self::trie::{Edge, State, Trie};
use std::mem::swap;

/// A table gives the next state for each short state and each byte. It has at most this many cells.
const TABLE_CELLS: usize = 1 << 19;
/// Rows help most near the root, where the trie forks, and that part grows with the number of
/// patterns. So the table gets up to this many rows for each pattern.
const ROWS_PER_PATTERN: usize = 4;
/// This many more rows are quick to fill, and hold a small automaton whole.
const EXTRA_ROWS: usize = 1 << 12;
const NO_PATTERN: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Links {
    /// The state's longest proper suffix that is a state too.
    fallback: State,
    /// The index of the longest pattern that the state ends with.
    longest: u32,
}

pub struct Automaton {
    trie: Trie<Links>,
    /// The table is stored column after column. It has a column for each byte that occurs in the
    /// patterns, and a row for each short state. All other bytes share the first column, which is
    /// all `ROOT`.
    table: Vec<State>,
    /// Each byte's column starts at this index of `table`.
    columns: [u32; 256],
}

impl Automaton {
    /// The patterns are sorted and distinct.
    pub fn new(patterns: &[&[u8]]) -> Self {
        let tails = trie::tails(patterns);
        let mut columns = [0; 256];
        let mut column_count = 1;
        for &byte in tails.iter().flat_map(|tail| tail.bytes) {
            if columns[usize::from(byte)] == 0 {
                columns[usize::from(byte)] = column_count;
                column_count += 1;
            }
        }
        let useful_rows =
            patterns.len().saturating_mul(ROWS_PER_PATTERN).saturating_add(EXTRA_ROWS);
        let max_short = useful_rows.min(TABLE_CELLS / column_count as usize);
        let mut trie = Trie::new(&tails, max_short, Links { fallback: ROOT, longest: NO_PATTERN });
        for index in 0..patterns.len() {
            let end = trie.ends[index];
            trie[end].longest = index as u32;
        }
        let table = vec![ROOT; (column_count * trie.short_states) as usize];
        let columns = columns.map(|column| column * trie.short_states);
        let mut automaton = Automaton { trie, table, columns };
        automaton.link_all();
        automaton
    }

    /// Links the states breadth first, since a state's fallback is shorter and must be linked
    /// before it.
    fn link_all(&mut self) {
        self.fill_row(ROOT);
        let mut level: Vec<Edge> = self.trie.edges(ROOT).collect();
        let mut next_level = Vec::new();
        while !level.is_empty() {
            for edge in level.drain(..) {
                self.link(edge);
                self.trie.edges(edge.child).for_each(|edge| next_level.push(edge));
            }
            swap(&mut level, &mut next_level);
        }
    }

    fn link(&mut self, Edge { parent, byte, child }: Edge) {
        let fallback =
            if parent == ROOT { ROOT } else { self.step(self.trie[parent].fallback, byte) };
        self.trie[child].fallback = fallback;
        if self.trie[child].longest == NO_PATTERN {
            self.trie[child].longest = self.trie[fallback].longest;
        }
        if child < self.trie.short_states {
            self.fill_row(child);
        }
    }

    /// A short state goes where its fallback would, except along its own edges.
    fn fill_row(&mut self, state: State) {
        let fallback = self.trie[state].fallback;
        let height = self.trie.short_states as usize;
        let mut column = height;
        while column < self.table.len() {
            self.table[column + state as usize] = self.table[column + fallback as usize];
            column += height;
        }
        for edge in self.trie.edges(state) {
            self.table[(self.columns[usize::from(edge.byte)] + state) as usize] = edge.child;
        }
    }

    /// Returns the state after one more byte of text. The state before the first byte is `ROOT`.
    #[inline(always)]
    pub fn step(&self, mut state: State, byte: u8) -> State {
        loop {
            #[cfg(test)]
            super::tests::count_step();
            if state < self.trie.short_states {
                return self.table[(self.columns[usize::from(byte)] + state) as usize];
            }
            match self.trie.child(state, byte) {
                Some(child) => return child,
                None => state = self.trie[state].fallback,
            }
        }
    }

    /// Returns the index of the longest pattern that the text so far ends with.
    #[inline(always)]
    pub fn longest_match(&self, state: State) -> Option<u32> {
        Some(self.trie[state].longest).filter(|&index| index != NO_PATTERN)
    }
}
