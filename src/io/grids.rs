//! A grid and the block to find in it: each is a line `R C`, then R rows of C characters.

use super::error::{excerpt, Result};
use super::{input::Input, lines::Line, positions::Unit};
use std::borrow::Cow;

/// Two rectangles with at least one cell each, and every cell `cell_size` bytes long.
pub struct Grids<'a> {
    pub grid: Vec<Cow<'a, [u8]>>,
    pub block: Vec<Cow<'a, [u8]>>,
    pub cell_size: usize,
}

/// What a line `R C` declared.
#[derive(Clone, Copy)]
struct Shape {
    name: &'static str,
    width: u64,
}

impl Input<'_> {
    pub fn grids(&mut self) -> Result<Grids<'_>> {
        let mut rows = Vec::new();
        let grid_shape = self.read_rows("grid", &mut rows)?;
        let grid_height = rows.len();
        let block_shape = self.read_rows("block", &mut rows)?;
        let unit = self.unit(&rows);
        let (grid, block) = rows.split_at(grid_height);
        Ok(Grids {
            grid: self.cells(grid, grid_shape, unit)?,
            block: self.cells(block, block_shape, unit)?,
            cell_size: if unit == Unit::Bytes { 1 } else { 4 },
        })
    }

    fn read_rows(&mut self, name: &'static str, rows: &mut Vec<Line>) -> Result<Shape> {
        let what = format!("the height and width of the {}", name);
        let sizes = self.line_unless_blank(&what)?;
        let [height, width] = self.numbers(sizes, &what)?;
        if height == 0 || width == 0 {
            let found = excerpt(&self[sizes]) + ", which has no cells";
            return Err(self.unexpected(sizes.number, what, found));
        }
        let shape = Shape { name, width };
        for index in 0..height {
            let row = self.line(format_args!("row {} of the {}", index + 1, name))?;
            // The case's unit is not known yet, but a row that fits in neither is wrong already.
            if self.unpadded(row, shape, Unit::Bytes).is_none() {
                let is_text = !self.settings.count_bytes && self.lines.is_utf8(row);
                self.fitted(row, shape, if is_text { Unit::Characters } else { Unit::Bytes })?;
            }
            rows.push(row);
        }
        Ok(shape)
    }

    fn cells(&self, rows: &[Line], shape: Shape, unit: Unit) -> Result<Vec<Cow<'_, [u8]>>> {
        let spell = |cell: char| u32::from(cell).to_le_bytes();
        let cells = |bytes| match unit {
            Unit::Bytes => Cow::Borrowed(bytes),
            Unit::Characters => String::from_utf8_lossy(bytes).chars().flat_map(spell).collect(),
        };
        rows.iter().map(|&row| self.fitted(row, shape, unit).map(cells)).collect()
    }

    fn fitted(&self, row: Line, shape: Shape, unit: Unit) -> Result<&[u8]> {
        self.unpadded(row, shape, unit).ok_or_else(|| {
            let expected = format!("a row of width {} in the {}", shape.width, shape.name);
            let found = format!("width {}: {}", self.width(row, unit), excerpt(&self[row]));
            self.unexpected(row.number, expected, found)
        })
    }

    /// The row up to its declared width, if it is that wide and only spaces and tabs follow.
    fn unpadded(&self, row: Line, shape: Shape, unit: Unit) -> Option<&[u8]> {
        let excess = (self.width(row, unit) as u64).checked_sub(shape.width)? as usize;
        let (cells, padding) = self[row].split_at(self[row].len() - excess);
        padding.iter().all(|byte| matches!(byte, b' ' | b'\t')).then(|| cells)
    }

    fn width(&self, row: Line, unit: Unit) -> usize {
        match unit {
            Unit::Bytes => self[row].len(),
            Unit::Characters => self.lines.characters(row, 0..self[row].len()),
        }
    }
}
