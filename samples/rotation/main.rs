// An example of a problem of your own: `cargo test --test golden` builds this file, and runs it on
// the tests beside it.
//
// Reads two words. Prints how many letters must move from the front of the first word to its end
// to give the second, or -1 if no number does.

use std::io::{self, Read};

fn main() -> io::Result<()> {
    let mut input = String::new();
    io::stdin().read_to_string(&mut input)?;
    let mut words = input.split_whitespace();
    let first = words.next().unwrap_or_default();
    let second = words.next().unwrap_or_default();
    // Every rotation of a word occurs in that word written twice.
    match first.repeat(2).find(second) {
        Some(moves) if first.len() == second.len() => println!("{moves}"),
        _ => println!("-1"),
    }
    Ok(())
}
