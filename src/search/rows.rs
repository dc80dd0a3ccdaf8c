//! Names the windows of a grid's row after the rows of the block that they equal.

use crate::search::compare::starts_with;
use crate::search::hash::Modulus;
use crate::search::table::Table;
use crate::search::window::Window;
use crate::vector::padded::Padded;

/// A name is the index of the first row of the block with those bytes.
pub struct RowNames<'a> {
    modulus: &'a Modulus,
    rows: Vec<Padded<'a>>,
    by_hash: Table<Vec<usize>>,
    /// For each name, the one last seen overlapping it from the right, and at what distance.
    successors: Vec<(usize, usize)>,
    last_row: Option<Padded<'a>>,
    found: Vec<(usize, usize)>,
    pub of_block: Vec<usize>,
}

impl<'a> RowNames<'a> {
    pub fn new(modulus: &'a Modulus, rows: Vec<Padded<'a>>) -> Self {
        let (mut by_hash, mut of_block) = (Table::<Vec<usize>>::default(), Vec::new());
        for (index, &row) in rows.iter().enumerate() {
            let names = by_hash.entry(modulus.residue(modulus.hash(row))).or_default();
            let known = names.iter().copied().find(|&name| starts_with(row, rows[name]));
            if known.is_none() {
                names.push(index);
            }
            of_block.push(known.unwrap_or(index));
        }
        let successors = vec![(0, 0); rows.len()];
        RowNames { modulus, rows, by_hash, successors, last_row: None, found: Vec::new(), of_block }
    }

    /// The index of each of `lefts` whose window has a name, and the name. `lefts` never changes.
    pub fn find(&mut self, row: Padded<'a>, lefts: &[usize]) -> &[(usize, usize)] {
        if self.last_row.replace(row).as_deref() == Some(&row) {
            return &self.found;
        }
        self.found.clear();
        let width = self.rows[0].len();
        let mut window = Window::new(self.modulus, row, width);
        for (index, &left) in lefts.iter().enumerate() {
            let last = self.found.last().map(|&(index, name)| (name, left - lefts[index]));
            let overlapped = last.filter(|&(_, distance)| distance < width);
            // Two names that overlapped before still do, so only the new bytes need comparing.
            let foreseen = overlapped.and_then(|(name, distance)| {
                let ((next, usual), old) = (self.successors[name], width - distance);
                let fits = distance == usual
                    && starts_with(row.skip(left + old), self.rows[next].skip(old));
                fits.then(|| next)
            });
            let name = foreseen.or_else(|| {
                let names = self.by_hash.get(&window.roll_to(left))?;
                names.iter().copied().find(|&name| starts_with(row.skip(left), self.rows[name]))
            });
            if let (Some(name), Some((earlier, distance))) = (name, overlapped) {
                self.successors[earlier] = (name, distance);
            }
            self.found.extend(name.map(|name| (index, name)));
        }
        &self.found
    }
}
