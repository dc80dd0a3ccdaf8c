// Reads a word. Prints a longest substring that occurs twice in it, or -1, as in CSES 2106. Several
// may be right, so checker.rs judges the output. This example is short, and too slow for CSES.

use std::collections::HashSet;

fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let word = input.trim().as_bytes();
    let repeated = (1..word.len()).rev().find_map(|len| {
        let mut seen = HashSet::new();
        word.windows(len).find(|&window| !seen.insert(window))
    });
    println!("{}", String::from_utf8_lossy(repeated.unwrap_or(b"-1")));
}
