//! Reads a grid and the block to find in it. Each is a line `R C`, then R rows of C characters.
//! Spaces and tabs past a row's width are skipped.

use super::by_lines::ByLines;
use crate::io::characters::{unit_by, valid_len, Unit};
use crate::io::error::{excerpt, Result};
use crate::io::input::Input;
use crate::io::lines::Line;
use std::fmt::Arguments;

/// In a case that counts characters, each cell is stored in this many bytes, which fit any
/// character.
const CHARACTER_SIZE: usize = 4;

/// The two rectangles of one case. Reading the next case into the same `Grids` reuses its memory.
#[derive(Default)]
pub struct Grids {
    pub grid: Cells,
    pub block: Cells,
    /// The number of bytes in each cell.
    pub cell_size: usize,
    /// The rows of the grid, followed by the rows of the block.
    rows: Vec<Line>,
}

/// One or more rows, end to end.
#[derive(Default)]
pub struct Cells {
    pub bytes: Vec<u8>,
    pub bytes_per_row: usize,
}

/// What each row of a rectangle must be like.
#[derive(Clone, Copy)]
struct Shape {
    /// This is "grid" or "block", for errors.
    name: &'static str,
    width: u64,
}

impl Grids {
    pub fn read(&mut self, input: &mut Input, format: ByLines) -> Result<()> {
        self.rows.clear();
        let grid_shape = self.read_rows(input, format, "grid")?;
        let grid_height = self.rows.len();
        let block_shape = self.read_rows(input, format, "block")?;
        let unit = unit_by(input, &self.rows, valid_len);
        let (grid_rows, block_rows) = self.rows.split_at(grid_height);
        self.cell_size = if unit == Unit::Bytes { 1 } else { CHARACTER_SIZE };
        self.grid.copy(input, grid_rows, grid_shape, unit)?;
        self.block.copy(input, block_rows, block_shape, unit)
    }

    fn read_rows(
        &mut self,
        input: &mut Input,
        format: ByLines,
        name: &'static str,
    ) -> Result<Shape> {
        let [height, width] = sizes(input, format_args!("the height and width of the {}", name))?;
        let shape = Shape { name, width };
        for index in 0..height {
            let row = format.line(input, format_args!("row {} of the {}", index + 1, name))?;
            // The unit of the case is not known yet, but a row that fits in neither unit is wrong.
            if shape.unpadded(&input[row], Unit::Bytes).is_none() {
                let is_text = !input.settings.count_bytes && input.lines.is_utf8(row, valid_len);
                shape.cells(input, row, if is_text { Unit::Characters } else { Unit::Bytes })?;
            }
            self.rows.push(row);
        }
        Ok(shape)
    }
}

fn sizes(input: &mut Input, what: Arguments) -> Result<[u64; 2]> {
    let line = input.line_with_content(what)?;
    let sizes = input.numbers(line, what)?;
    if sizes.contains(&0) {
        let found = excerpt(&input[line]) + ", which has no cells";
        return Err(input.unexpected(line.number, what, found));
    }
    Ok(sizes)
}

impl Cells {
    fn copy(&mut self, input: &Input, rows: &[Line], shape: Shape, unit: Unit) -> Result<()> {
        self.bytes.clear();
        for &row in rows {
            let row = shape.cells(input, row, unit)?;
            match unit {
                Unit::Bytes => self.bytes.extend_from_slice(row),
                Unit::Characters => {
                    let widen = |cell: char| u32::from(cell).to_le_bytes();
                    self.bytes.extend(String::from_utf8_lossy(row).chars().flat_map(widen));
                }
            }
        }
        self.bytes_per_row = self.bytes.len() / rows.len();
        Ok(())
    }
}

impl Shape {
    /// Returns the cells of a row, or an error if the row has the wrong width.
    fn cells<'a>(self, input: &'a Input, row: Line, unit: Unit) -> Result<&'a [u8]> {
        self.unpadded(&input[row], unit).ok_or_else(|| {
            let expected = format!("a row of width {} in the {}", self.width, self.name);
            let found = format!("width {}: {}", width(&input[row], unit), excerpt(&input[row]));
            input.unexpected(row.number, expected, found)
        })
    }

    /// Returns the row up to its declared width, if it is that wide and only spaces and tabs
    /// follow.
    #[inline(always)]
    fn unpadded(self, row: &[u8], unit: Unit) -> Option<&[u8]> {
        let excess = (width(row, unit) as u64).checked_sub(self.width)? as usize;
        let (cells, padding) = row.split_at(row.len() - excess);
        padding.iter().all(|byte| matches!(byte, b' ' | b'\t')).then(|| cells)
    }
}

#[inline(always)]
fn width(row: &[u8], unit: Unit) -> usize {
    match unit {
        Unit::Bytes => row.len(),
        Unit::Characters => String::from_utf8_lossy(row).chars().count(),
    }
}
