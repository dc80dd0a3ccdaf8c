//! A grid and the block to find in it: each is a line `R C`, then R rows of C characters.

use crate::io::console::Console;
use crate::io::error::{excerpt, Result};
use crate::io::lines::Line;
use crate::io::unit::Unit;

/// Rows end to end, with every cell `cell_size` bytes long.
pub struct Cells {
    pub bytes: Vec<u8>,
    pub row_size: usize,
    pub cell_size: usize,
}

/// Reads the grid, then the block.
pub fn read_grids(console: &mut Console) -> Result<(Cells, Cells)> {
    let mut rows = Vec::new();
    let grid_width = read_rows(console, "grid", &mut rows)?;
    let grid_height = rows.len();
    let block_width = read_rows(console, "block", &mut rows)?;
    let unit = Unit::of_case(console, &rows, |row| std::str::from_utf8(&row).is_ok());
    let (grid, block) = rows.split_at(grid_height);
    let grid = cells(console, "grid", grid, grid_width, unit)?;
    Ok((grid, cells(console, "block", block, block_width, unit)?))
}

/// Appends the rows, and gives the declared width.
fn read_rows(console: &mut Console, name: &str, rows: &mut Vec<Line>) -> Result<u64> {
    let what = format!("the height and width of the {}", name);
    let sizes = console.content(&what)?;
    let [height, width] = console.parse(sizes, &what)?;
    if height == 0 || width == 0 {
        let found = excerpt(&console.lines.get(sizes)) + ", which has no cells";
        return Err(console.unexpected(sizes.number, what, found));
    }
    for index in 0..height {
        let row = console.line(format_args!("row {} of the {}", index + 1, name))?;
        // The case's unit is not known yet, but a row that fits in neither is wrong already.
        if (row.end - row.start) as u64 != width {
            let unit = if console.count_bytes { Unit::Bytes } else { Unit::Characters };
            check_width(console, name, row, width, unit)?;
        }
        rows.push(row);
    }
    Ok(width)
}

fn check_width(console: &Console, name: &str, row: Line, width: u64, unit: Unit) -> Result<()> {
    let bytes = console.lines.get(row);
    let text = (unit == Unit::Characters).then(|| std::str::from_utf8(&bytes).ok()).flatten();
    let found = text.map_or(bytes.len(), |text| text.chars().count());
    if found as u64 == width {
        return Ok(());
    }
    let expected = format!("a row of width {} in the {}", width, name);
    Err(console.unexpected(
        row.number,
        expected,
        format_args!("width {}: {}", found, excerpt(&bytes)),
    ))
}

fn cells(console: &Console, name: &str, rows: &[Line], width: u64, unit: Unit) -> Result<Cells> {
    let mut bytes = Vec::new();
    for &row in rows {
        check_width(console, name, row, width, unit)?;
        let row = console.lines.get(row);
        match unit {
            Unit::Bytes => bytes.extend_from_slice(&row),
            Unit::Characters => {
                let text = String::from_utf8_lossy(&row);
                bytes.extend(text.chars().flat_map(|cell| u32::from(cell).to_le_bytes()));
            }
        }
    }
    let cell_size = if unit == Unit::Bytes { 1 } else { 4 };
    Ok(Cells { row_size: bytes.len() / rows.len(), bytes, cell_size })
}
