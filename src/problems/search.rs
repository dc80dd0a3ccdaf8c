//! T, then a text line and a pattern line per case. Prints each case's positions, or -1.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::io::pairs::each_pair;
use crate::io::unit::Unit;
use crate::io::utf8::{is_utf8, positions};
use crate::search::hash::Modulus;
use crate::search::one::find;

pub fn solve(console: &mut Console) -> Result<()> {
    let modulus = Modulus::random();
    each_pair(console, |console, text, pattern| {
        let unit = Unit::of_case(console, &[text, pattern], is_utf8);
        let Console { lines, output, .. } = console;
        let (text, pattern) = (lines.get(text), lines.get(pattern));
        let mut position = positions(text, unit);
        if pattern.is_empty() {
            // It matches between characters, but not between the bytes of one.
            output.numbers(0..=position(text.len()), b' ');
        } else {
            // `position` handles bytes too, but a plain `rustc -O` calls it for every match.
            find(&modulus, text, pattern, |found| match unit {
                Unit::Bytes => output.numbers(found, b' '),
                Unit::Characters => output.numbers(found.map(&mut position), b' '),
            });
        }
        output.end_list("-1\n");
        Ok(())
    })
}
