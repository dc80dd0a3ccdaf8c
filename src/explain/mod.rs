//! The dry run: what the textbook algorithm does at each window, as a table.

mod cell;
#[cfg(test)]
mod tests;
pub mod textbook;

use crate::io::characters::{positions, Unit};
use crate::io::formats::pairs::Pairs;
use crate::io::{Input, Output, Result};
use cell::Cell;
use std::fmt::Display;
use textbook::{steps, TextbookHash, Verdict};

const HEADING_COLUMNS: usize = 44;
const WINDOW_COLUMNS: usize = 23;
/// These are the column labels for one hash, and for two.
const HASH_LABELS: [&[&str]; 2] = [&["hash"], &["hash 1", "hash 2"]];

pub fn explain(input: &mut Input, output: &Output, hashes: &[TextbookHash]) -> Result<()> {
    let mut pairs = Pairs::new(input)?;
    while let Some((text, pattern)) = pairs.read(input)? {
        let (unit, case) = (positions::unit(input, &[text, pattern]), input.case);
        let (text, pattern) = (digits(&input[text], unit), digits(&input[pattern], unit));
        output.text(&format!("{}Case {case}\n", if case > 1 { "\n" } else { "" }));
        let run = DryRun { hashes, text: &text, pattern: &pattern, unit };
        run.print_heading(output);
        run.print_table(output)?;
    }
    Ok(())
}

fn digits(bytes: &[u8], unit: Unit) -> Vec<u32> {
    match unit {
        Unit::Bytes => bytes.iter().map(|&byte| byte.into()).collect(),
        Unit::Characters => String::from_utf8_lossy(bytes).chars().map(u32::from).collect(),
    }
}

struct DryRun<'a> {
    hashes: &'a [TextbookHash],
    text: &'a [u32],
    pattern: &'a [u32],
    unit: Unit,
}

impl DryRun<'_> {
    fn print_heading(&self, output: &Output) {
        for (label, digits, letter) in [("text", self.text, 'n'), ("pattern", self.pattern, 'm')] {
            let shown = Cell::new(digits, self.unit, HEADING_COLUMNS).text;
            output.text(&format!("{label:9}\"{shown}\", {letter} = {}\n", digits.len()));
        }
        for (hash, label) in self.hashes.iter().zip(self.hash_labels()) {
            let TextbookHash { base, modulus } = hash;
            let h = hash.first_weight(self.pattern.len());
            let h = h.map_or("no h".into(), |h| format!("h = {h}"));
            let parameters = format!("{label:9}base {base}, modulus {modulus}, {h},");
            let value = format!("pattern hash = {}", hash.of(self.pattern));
            let gap = if parameters.len() + value.len() < 80 { " " } else { "\n         " };
            output.text(&format!("{parameters}{gap}{value}\n"));
        }
    }

    fn print_table(&self, output: &Output) -> Result<()> {
        let layout = self.layout();
        let title = Cell { text: "window".into(), columns: "window".len() };
        output.text(&format!("\n{}", layout.row("index", title, self.hash_labels(), "")));
        let (mut matches, mut windows, mut spurious, mut compared) = (Vec::new(), 0, 0, 0);
        for step in steps(self.hashes, self.text, self.pattern) {
            windows += 1;
            compared += step.compared as u64;
            spurious += usize::from(step.verdict == Verdict::Spurious);
            matches.extend((step.verdict == Verdict::Match).then_some(step.start));
            let verdict = match step.verdict {
                Verdict::Miss => "",
                Verdict::Spurious => "spurious",
                Verdict::Match => "match",
            };
            let window = &self.text[step.start..][..self.pattern.len()];
            let window = Cell::new(window, self.unit, layout.window);
            output.text(&layout.row(step.start as u64, window, &step.hashes, verdict));
            output.status()?;
        }
        output.text(if matches.is_empty() { "\nPattern not found\n" } else { "\n" });
        for start in &matches {
            output.text(&format!("Pattern found at index {start}\n"));
        }
        let hits = matches.len() + spurious;
        output.text(&format!("windows: {windows}, hits: {hits}, spurious hits: {spurious}, "));
        output.text(&format!("characters compared: {compared}\n"));
        Ok(())
    }

    fn hash_labels(&self) -> &'static [&'static str] {
        HASH_LABELS[self.hashes.len() - 1]
    }

    /// Rows are printed as they come, so the widths are settled before any window is seen.
    fn layout(&self) -> Layout {
        let is_plain = self.text.iter().all(|&digit| matches!(digit, 0x20..=0x5B | 0x5D..=0x7E));
        let window = if is_plain { self.pattern.len() } else { WINDOW_COLUMNS };
        let hashes = self.hashes.iter().zip(self.hash_labels());
        let width = |largest: u64, label: &str| largest.to_string().len().max(label.len());
        Layout {
            index: width(self.text.len() as u64, "index"),
            window: window.clamp("window".len(), WINDOW_COLUMNS),
            hashes: hashes.map(|(hash, label)| width(hash.modulus - 1, label)).collect(),
        }
    }
}

/// The width of each column.
struct Layout {
    index: usize,
    window: usize,
    hashes: Vec<usize>,
}

impl Layout {
    fn row<T: Display>(&self, index: T, window: Cell, hashes: &[T], verdict: &str) -> String {
        let padding = " ".repeat(self.window - window.columns);
        let mut row = format!("{index:>0$}  {1}{padding}", self.index, window.text);
        row.extend(hashes.iter().zip(&self.hashes).map(|(hash, len)| format!("  {hash:>len$}")));
        format!("{row}  {verdict}").trim_end().to_string() + "\n"
    }
}
