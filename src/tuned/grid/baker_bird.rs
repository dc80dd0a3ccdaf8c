//! The Baker-Bird algorithm, which takes O(1) steps for each cell whatever the cells are.
//!
//! Each distinct row of the block gets a number, its *name*. Along each row of the grid, an
//! automaton tells which name ends at each cell. Down each column, Knuth-Morris-Pratt then looks
//! for the block's sequence of names.

use super::super::automaton::{Automaton, ROOT};

/// An iterator of the corners of a block. The rows of the grid may differ in width.
pub struct BakerBird<Rows> {
    /// The rows of the grid that have not been read yet.
    rows: Rows,
    /// The index of the next of those rows.
    row: usize,
    block_height: usize,
    block_width: usize,
    automaton: Automaton,
    names: Names,
    /// For each column of the last row read, how many of the block's first rows end there.
    matched: Vec<usize>,
    /// The columns of the matches that end in the last row read and are not handed out yet. They
    /// are in falling order, so that `pop` gives the leftmost.
    lefts: Vec<usize>,
    /// Corners before this one are not handed out.
    first: (usize, usize),
}

impl<'a, Rows: Iterator<Item = &'a [u8]>> BakerBird<Rows> {
    /// Finds the corners from `first` on, so `rows` starts with the row of that corner. The block
    /// has at least one cell, and all its rows have one width.
    pub fn new(rows: Rows, block: &[&[u8]], first: (usize, usize)) -> Self {
        let mut distinct = block.to_vec();
        distinct.sort_unstable();
        distinct.dedup();
        let name = |row: &&[u8]| distinct.partition_point(|other| other < row) as u32;
        BakerBird {
            rows,
            row: first.0,
            block_height: block.len(),
            block_width: block[0].len(),
            automaton: Automaton::new(&distinct),
            names: Names::new(block.iter().map(name).collect()),
            matched: Vec::new(),
            lefts: Vec::new(),
            first,
        }
    }

    #[inline(never)]
    fn read_row(&mut self, cells: &[u8]) {
        let automaton = &self.automaton;
        let height = self.block_height;
        let (before_any_end, ends) = cells.split_at(cells.len().min(self.block_width - 1));
        // A narrower row breaks off the matches in the columns that it lacks.
        self.matched.resize(ends.len(), 0);
        let mut state = ROOT;
        for &cell in before_any_end {
            state = automaton.step(state, cell);
        }
        for (left, (matched, &cell)) in self.matched.iter_mut().zip(ends).enumerate() {
            state = automaton.step(state, cell);
            *matched = match automaton.longest_match(state) {
                Some(name) => self.names.advance(*matched, name),
                None => 0,
            };
            if *matched == height && (self.row + 1 - height, left) >= self.first {
                self.lefts.push(left);
            }
        }
        self.lefts.reverse();
        self.row += 1;
    }
}

impl<'a, Rows: Iterator<Item = &'a [u8]>> Iterator for BakerBird<Rows> {
    type Item = (usize, usize);

    #[inline(always)]
    fn next(&mut self) -> Option<(usize, usize)> {
        while self.lefts.is_empty() {
            let cells = self.rows.next()?;
            self.read_row(cells);
        }
        self.lefts.pop().map(|left| (self.row - self.block_height, left))
    }
}

/// The names of the block's rows, as a pattern for Knuth-Morris-Pratt.
struct Names {
    names: Vec<u32>,
    /// `borders[i]` is the length of the longest proper prefix of the first i names that is also
    /// their suffix.
    borders: Vec<usize>,
}

impl Names {
    fn new(names: Vec<u32>) -> Self {
        let mut new = Names { names, borders: vec![0, 0] };
        for len in 1..new.names.len() {
            let border = new.advance(new.borders[len], new.names[len]);
            new.borders.push(border);
        }
        new
    }

    /// Returns how many leading names are matched after one more `name`.
    #[inline(always)]
    fn advance(&self, mut matched: usize, name: u32) -> usize {
        while self.names.get(matched) != Some(&name) {
            if matched == 0 {
                return 0;
            }
            matched = self.borders[matched];
        }
        matched + 1
    }
}
