//! The Aho-Corasick automaton, which finishes the jobs that hashing gives up on.
//!
//! Its state is the longest suffix of the text so far that begins a pattern. Each byte lengthens
//! that by at most one, and each fallback shortens it, so n bytes take O(n) steps. Building it
//! takes O(M) steps in the same way, for M bytes of patterns, and 13 bytes of memory for each,
//! beside a table of up to 4 MiB.

mod trie;

use self::trie::{State, Trie};

/// The shortest states are visited most, so they get a whole row of next states. This many cells
/// hold most automata whole, and bound the memory for the others.
const TABLE_CELLS: usize = 1 << 20;
const NO_PATTERN: u32 = u32::MAX;

/// A state times the length of a row, which spares each step a shift.
#[derive(Clone, Copy)]
pub struct Cursor(u64);

pub struct Automaton {
    trie: Trie,
    /// For each state, its longest proper suffix that is a state too.
    fallbacks: Vec<State>,
    /// For each state, the index of the longest pattern that it ends with.
    longest: Vec<u32>,
    /// Each byte's column in `table`. All bytes that no pattern has share column 0.
    columns: [u16; 256],
    /// A row has 2^this cells.
    row_bits: u32,
    /// Cursors. They fit, since a state with a row has only short ones after it.
    table: Vec<u32>,
}

impl Automaton {
    pub const START: Cursor = Cursor(0);

    /// The patterns are sorted and distinct.
    pub fn new(patterns: &[&[u8]]) -> Self {
        let trie = Trie::new(patterns);
        let states = trie.labels.len();
        let mut longest = vec![NO_PATTERN; states];
        for (index, &end) in (0..).zip(&trie.ends) {
            longest[end as usize] = index;
        }
        let mut columns = [0; 256];
        let mut column_count: u16 = 1;
        for &label in &trie.labels[1..] {
            if columns[usize::from(label)] == 0 {
                columns[usize::from(label)] = column_count;
                column_count += 1;
            }
        }
        let row_bits = column_count.next_power_of_two().trailing_zeros();
        let table = vec![0; states.min(TABLE_CELLS >> row_bits) << row_bits];
        let fallbacks = vec![0; states];
        let mut automaton = Automaton { trie, fallbacks, longest, columns, row_bits, table };
        (0..states as State).for_each(|state| automaton.link_children(state));
        automaton
    }

    /// Fills in the state's row and its children's fallbacks. Those of shorter states are done.
    fn link_children(&mut self, state: State) {
        let fallback = self.cursor(self.fallbacks[state as usize]);
        let row = self.row(self.cursor(state));
        if let (Some(row), Some(inherited)) = (row, self.row(fallback)) {
            self.table.copy_within(inherited..inherited + (1 << self.row_bits), row);
        }
        for child in self.trie.children(state) {
            let label = self.trie.labels[child as usize];
            // For the root's children this is the root, since its row is still empty there.
            let suffix = self.state(self.step(fallback, label));
            self.fallbacks[child as usize] = suffix;
            if self.longest[child as usize] == NO_PATTERN {
                self.longest[child as usize] = self.longest[suffix as usize];
            }
            if let Some(row) = row {
                let cell = row + self.column(label);
                self.table[cell] = self.cursor(child).0 as u32;
            }
        }
    }

    #[inline(always)]
    pub fn step(&self, mut cursor: Cursor, byte: u8) -> Cursor {
        loop {
            #[cfg(test)]
            super::tests::count_step();
            if let Some(row) = self.row(cursor) {
                return Cursor(self.table[row + self.column(byte)].into());
            }
            let state = self.state(cursor);
            match self.trie.child(state, byte) {
                Some(child) => return self.cursor(child),
                None => cursor = self.cursor(self.fallbacks[state as usize]),
            }
        }
    }

    /// The index of the longest pattern that the text so far ends with.
    #[inline(always)]
    pub fn longest_match(&self, cursor: Cursor) -> Option<u32> {
        Some(self.longest[self.state(cursor) as usize]).filter(|&index| index != NO_PATTERN)
    }

    /// Where its row starts, if it has one.
    fn row(&self, cursor: Cursor) -> Option<usize> {
        (cursor.0 < self.table.len() as u64).then(|| cursor.0 as usize)
    }

    fn column(&self, byte: u8) -> usize {
        self.columns[usize::from(byte)].into()
    }

    fn cursor(&self, state: State) -> Cursor {
        Cursor(u64::from(state) << self.row_bits)
    }

    fn state(&self, cursor: Cursor) -> State {
        (cursor.0 >> self.row_bits) as State
    }
}
