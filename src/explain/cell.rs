//! Shows a run of characters within a given number of terminal columns.

use crate::io::characters::Unit;

const CUT: &str = "...";

/// Escaped characters, and the columns they take.
pub struct Cell {
    pub text: String,
    pub columns: usize,
}

impl Cell {
    /// If `digits` do not fit, their middle is cut. The ends stay, since they are what leaves and
    /// enters the hash.
    pub fn new(digits: &[u32], unit: Unit, max_columns: usize) -> Cell {
        let glyphs = digits.iter().map(|&digit| glyph(digit, unit));
        let mut shown = fitting(glyphs.clone(), max_columns);
        if shown.len() < digits.len() {
            let room = max_columns - CUT.len();
            shown = fitting(glyphs.clone(), room - room / 2);
            shown.push(Cell { text: CUT.into(), columns: CUT.len() });
            shown.extend(fitting(glyphs.rev(), room / 2).into_iter().rev());
        }
        let columns = shown.iter().map(|glyph| glyph.columns).sum();
        Cell { text: shown.into_iter().map(|glyph| glyph.text).collect(), columns }
    }
}

fn fitting(glyphs: impl Iterator<Item = Cell>, max_columns: usize) -> Vec<Cell> {
    let mut columns = 0;
    let fits = |glyph: &Cell| {
        columns += glyph.columns;
        columns <= max_columns
    };
    glyphs.take_while(fits).collect()
}

fn glyph(digit: u32, unit: Unit) -> Cell {
    let text = match char::from_u32(digit) {
        Some(quote @ ('"' | '\'')) => quote.to_string(),
        Some(character) if unit == Unit::Characters || character.is_ascii() => {
            character.escape_debug().to_string()
        }
        _ => format!("\\x{digit:02x}"),
    };
    Cell { columns: text.chars().map(columns).sum(), text }
}

/// The main East Asian and emoji ranges take two columns. Std has no table of widths.
fn columns(character: char) -> usize {
    match u32::from(character) {
        0x1100..=0x115F | 0x2E80..=0xA4CF | 0xAC00..=0xD7A3 | 0xF900..=0xFAFF => 2,
        0xFF01..=0xFF60 | 0x1F300..=0x1FAFF | 0x20000..=0x3FFFD => 2,
        _ => 1,
    }
}
