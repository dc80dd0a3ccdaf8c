//! T, then a text line and a pattern line per case. Prints each case's positions, or -1.

use crate::io::console::Console;
use crate::io::error::Result;
use crate::io::pairs::each_pair;
use crate::io::positions::Unit;
use crate::search::hash::Modulus;
use crate::search::one::find;

pub fn solve(console: &mut Console) -> Result<()> {
    let modulus = Modulus::random();
    each_pair(console, |console, text, pattern| {
        let unit = Unit::of_case(console, &[text, pattern]);
        let Console { lines, output, .. } = console;
        let (text, pattern) = (lines.get(text), lines.get(pattern));
        if pattern.is_empty() {
            // It matches between characters, but not between the bytes of one.
            output.numbers(0..=unit.count(text), b' ');
        } else {
            let mut position = unit.positions(text);
            find(&modulus, text, pattern, |found| output.numbers(found.map(&mut position), b' '));
        }
        output.end_list("-1\n");
        Ok(())
    })
}
