//! A grid and the block to find in it: each is a line `R C`, then R rows of C characters.

use crate::io::characters::{valid_len, Unit};
use crate::io::error::{excerpt, Result};
use crate::io::input::Input;
use crate::io::lines::Line;
use std::fmt::Arguments;

/// Where a case counts characters, each cell is spelled in so many bytes, which fit any.
const CHARACTER_SIZE: usize = 4;

/// The two rectangles of one case. Reading the next into it reuses the memory.
#[derive(Default)]
pub struct Grids {
    pub grid: Cells,
    pub block: Cells,
    /// The bytes of each cell.
    pub cell_size: usize,
    /// The grid's, then the block's.
    rows: Vec<Line>,
}

/// One or more rows, end to end.
#[derive(Default)]
pub struct Cells {
    pub bytes: Vec<u8>,
    pub bytes_per_row: usize,
}

/// What a line `R C` declared.
#[derive(Clone, Copy)]
struct Shape {
    name: &'static str,
    width: u64,
}

impl Grids {
    pub fn read(&mut self, input: &mut Input) -> Result<()> {
        self.rows.clear();
        let grid_shape = input.read_rows("grid", &mut self.rows)?;
        let grid_height = self.rows.len();
        let block_shape = input.read_rows("block", &mut self.rows)?;
        let unit = input.unit_by(&self.rows, valid_len);
        let (grid_rows, block_rows) = self.rows.split_at(grid_height);
        self.cell_size = if unit == Unit::Bytes { 1 } else { CHARACTER_SIZE };
        input.copy_cells(grid_rows, grid_shape, unit, &mut self.grid)?;
        input.copy_cells(block_rows, block_shape, unit, &mut self.block)
    }
}

impl Input<'_> {
    fn read_rows(&mut self, name: &'static str, rows: &mut Vec<Line>) -> Result<Shape> {
        let [height, width] = self.sizes(format_args!("the height and width of the {}", name))?;
        let shape = Shape { name, width };
        for index in 0..height {
            let row = self.line(format_args!("row {} of the {}", index + 1, name))?;
            // The case's unit is not known yet, but a row that fits in neither is wrong already.
            if self.unpadded(row, shape, Unit::Bytes).is_none() {
                let is_text = !self.settings.count_bytes && self.lines.is_utf8(row, valid_len);
                self.fitted(row, shape, if is_text { Unit::Characters } else { Unit::Bytes })?;
            }
            rows.push(row);
        }
        Ok(shape)
    }

    fn sizes(&mut self, what: Arguments) -> Result<[u64; 2]> {
        let line = self.line_unless_blank(what)?;
        let sizes = self.numbers(line, what)?;
        if sizes.contains(&0) {
            let found = excerpt(&self[line]) + ", which has no cells";
            return Err(self.unexpected(line.number, what, found));
        }
        Ok(sizes)
    }

    fn copy_cells(&self, rows: &[Line], shape: Shape, unit: Unit, cells: &mut Cells) -> Result<()> {
        cells.bytes.clear();
        for &row in rows {
            let row = self.fitted(row, shape, unit)?;
            match unit {
                Unit::Bytes => cells.bytes.extend_from_slice(row),
                Unit::Characters => {
                    let spell = |cell: char| u32::from(cell).to_le_bytes();
                    cells.bytes.extend(String::from_utf8_lossy(row).chars().flat_map(spell));
                }
            }
        }
        cells.bytes_per_row = cells.bytes.len() / rows.len();
        Ok(())
    }

    /// The row's cells, or the error for a wrong width.
    fn fitted(&self, row: Line, shape: Shape, unit: Unit) -> Result<&[u8]> {
        self.unpadded(row, shape, unit).ok_or_else(|| {
            let expected = format!("a row of width {} in the {}", shape.width, shape.name);
            let found = format!("width {}: {}", self.width(row, unit), excerpt(&self[row]));
            self.unexpected(row.number, expected, found)
        })
    }

    /// The row up to its declared width, if it is that wide and only spaces and tabs follow.
    #[inline(always)]
    fn unpadded(&self, row: Line, shape: Shape, unit: Unit) -> Option<&[u8]> {
        let excess = (self.width(row, unit) as u64).checked_sub(shape.width)? as usize;
        let (cells, padding) = self[row].split_at(self[row].len() - excess);
        padding.iter().all(|byte| matches!(byte, b' ' | b'\t')).then(|| cells)
    }

    #[inline(always)]
    fn width(&self, row: Line, unit: Unit) -> usize {
        match unit {
            Unit::Bytes => self[row].len(),
            Unit::Characters => String::from_utf8_lossy(&self[row]).chars().count(),
        }
    }
}
