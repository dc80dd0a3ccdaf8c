//! The Baker-Bird algorithm, which takes O(1) steps for each cell whatever the cells are.
//!
//! Equal rows of the block share a *name*. Along each row of the grid, an automaton tells which
//! name ends at each cell. Down each column, Knuth-Morris-Pratt looks for the block's names.

use super::super::automaton::Automaton;
use super::rectangle::Rectangle;

pub struct BakerBird<'a> {
    grid: Rectangle<'a>,
    block: Rectangle<'a>,
    automaton: Automaton,
    names: Names,
    /// For each column, how many of the block's first rows end there, in the last row read.
    matched: Vec<usize>,
    /// The next row to read.
    row: usize,
    /// The columns of the corners not yet given whose windows end in the last row read, falling.
    lefts: Vec<usize>,
    /// No corner before this is given.
    first: (usize, usize),
}

impl<'a> BakerBird<'a> {
    /// Finds the corners from `first` on.
    pub fn new(grid: Rectangle<'a>, block: Rectangle<'a>, first: (usize, usize)) -> Self {
        let rows: Vec<&[u8]> = block.cells.chunks(block.width).collect();
        let mut distinct = rows.clone();
        distinct.sort_unstable();
        distinct.dedup();
        let name = |row: &&[u8]| distinct.partition_point(|other| other < row) as u32;
        BakerBird {
            grid,
            block,
            automaton: Automaton::new(&distinct),
            names: Names::new(rows.iter().map(name).collect()),
            matched: vec![0; grid.width - block.width + 1],
            row: first.0,
            lefts: Vec::new(),
            first,
        }
    }

    #[inline(never)]
    fn read_row(&mut self) {
        let automaton = &self.automaton;
        let height = self.block.height;
        let (before_any_end, ends) = self.grid.row(self.row).split_at(self.block.width - 1);
        let mut cursor = Automaton::START;
        for &cell in before_any_end {
            cursor = automaton.step(cursor, cell);
        }
        for (left, (matched, &cell)) in self.matched.iter_mut().zip(ends).enumerate() {
            cursor = automaton.step(cursor, cell);
            *matched = match automaton.longest_match(cursor) {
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

    #[inline(always)]
    pub fn next_match(&mut self) -> Option<(usize, usize)> {
        while self.lefts.is_empty() && self.row < self.grid.height {
            self.read_row();
        }
        self.lefts.pop().map(|left| (self.row - self.block.height, left))
    }
}

/// The names of the block's rows, as a pattern for Knuth-Morris-Pratt.
struct Names {
    names: Vec<u32>,
    /// For each number of first names, the most of them, but not all, that they also end with.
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

    /// How many first names are matched after one more `name`.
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
