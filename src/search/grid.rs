//! A block in a grid. The screen picks the rows and columns worth a look. The hash rolls along
//! those rows to name their windows, then down each column of names as in any other text.

use crate::search::hash::Modulus;
use crate::search::offsets::Offsets;
use crate::search::one::find;
use crate::search::rows::RowNames;
use crate::search::screen::{Screen, PROBES};
use crate::vector::padded::Padded;
use crate::vector::LANES;

/// The bytes that a name takes in a column.
const NAME: usize = 4;

/// Rows of `width` bytes, end to end. There is at least one cell.
#[derive(Clone, Copy)]
pub struct Grid<'a> {
    pub cells: Padded<'a>,
    pub width: usize,
}

impl<'a> Grid<'a> {
    fn height(self) -> usize {
        self.cells.len() / self.width
    }

    fn row(self, index: usize) -> Padded<'a> {
        self.cells.slice(index * self.width..(index + 1) * self.width)
    }
}

/// Reports the top-left corners of `block` as a row and columns, in row-major order.
/// Exact for any modulus.
pub fn find_block(
    modulus: &Modulus,
    grid: Grid,
    block: Grid,
    mut report: impl FnMut(usize, Offsets),
) {
    if block.width > grid.width || block.height() > grid.height() {
        return;
    }
    let mut corners = screen(grid, block);
    if block.cells.len() > PROBES && corners.words.iter().any(|&word| word != 0) {
        corners = decide(modulus, grid, block, &corners);
    }
    for (top, words) in corners.rows().enumerate() {
        columns(words).for_each(|lefts| report(top, lefts));
    }
}

/// One bit for each place of the block, `stride` words to a row.
struct Corners {
    words: Vec<u64>,
    stride: usize,
}

impl Corners {
    fn none(grid: Grid, block: Grid) -> Self {
        let stride = (grid.width - block.width) / LANES + 1;
        Corners { words: vec![0; stride * (grid.height() - block.height() + 1)], stride }
    }

    fn insert(&mut self, top: usize, left: usize, mask: u64) {
        self.words[top * self.stride + left / LANES] |= mask << (left % LANES);
    }

    fn rows(&self) -> impl Iterator<Item = &[u64]> {
        self.words.chunks(self.stride)
    }
}

fn columns(words: &[u64]) -> impl Iterator<Item = Offsets> + '_ {
    let filled = words.iter().enumerate().filter(|&(_, &word)| word != 0);
    filled.map(|(index, &word)| Offsets::of_block(index * LANES, word))
}

fn screen(grid: Grid, block: Grid) -> Corners {
    let offset = |cell| cell / block.width * grid.width + cell % block.width;
    let mut screen = Screen::new(block.cells, offset);
    let mut survivors = Corners::none(grid, block);
    for top in 0..=grid.height() - block.height() {
        let first = top * grid.width;
        let mut starts = first..first + grid.width - block.width + 1;
        while let Some((base, mask)) = screen.next(grid.cells, &mut starts) {
            survivors.insert(top, base - first, mask);
        }
    }
    survivors
}

/// The corners that match, of those in the rows and columns of `survivors`.
fn decide(modulus: &Modulus, grid: Grid, block: Grid, survivors: &Corners) -> Corners {
    let lefts = columns_to_name(survivors, block.width);
    let mut names = RowNames::new(modulus, (0..block.height()).map(|y| block.row(y)).collect());
    // Zeros are left for the windows that have no name.
    let spell = |name: usize| (name as u32 + 1).to_le_bytes();
    let column_len = NAME * grid.height();
    let mut named = vec![0; lefts.len() * column_len + LANES];
    let (mut tops, mut covered) = (survivors.rows(), 0);
    for y in 0..grid.height() {
        if tops.next().into_iter().flatten().any(|&word| word != 0) {
            covered = y + block.height();
        }
        if y < covered {
            for &(column, name) in names.find(grid.row(y), &lefts) {
                named[column * column_len + NAME * y..][..NAME].copy_from_slice(&spell(name));
            }
        }
    }
    let mut wanted = names.of_block.iter().flat_map(|&name| spell(name)).collect();
    let wanted = Padded::pad(&mut wanted);
    let mut matches = Corners::none(grid, block);
    for (index, &left) in lefts.iter().enumerate() {
        let column = Padded::new(&named, index * column_len..(index + 1) * column_len);
        find(modulus, column, wanted, |offsets| {
            offsets.filter(|at| at % NAME == 0).for_each(|at| matches.insert(at / NAME, left, 1));
        });
    }
    matches
}

/// The columns with a survivor, and those in small gaps between them. Uneven gaps hide overlaps
/// from `RowNames`, and only a large gap pays for comparing a whole row.
fn columns_to_name(survivors: &Corners, width: usize) -> Vec<usize> {
    let mut any = vec![0; survivors.stride];
    for words in survivors.rows() {
        any.iter_mut().zip(words).for_each(|(any, word)| *any |= word);
    }
    let mut lefts: Vec<usize> = Vec::new();
    for left in columns(&any).flatten() {
        let near = lefts.last().filter(|&&last| left - last <= width / 32);
        lefts.extend(near.map_or(left, |last| last + 1)..=left);
    }
    lefts
}
