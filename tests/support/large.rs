//! An input for each format that is large and repetitive enough to roll a hash.

use super::random::Random;

/// A period of three, with a flaw about every `gap` bytes.
fn flawed(random: &mut Random, len: usize, gap: usize) -> String {
    (0..len).map(|i| if random.below(gap) == 0 { 'c' } else { ['a', 'a', 'b'][i % 3] }).collect()
}

pub fn input(job: &str) -> Vec<u8> {
    let random = &mut Random(25);
    let text = flawed(random, 20_000, 150);
    let pattern = text.match_indices('c').nth(5).map(|(at, _)| &text[at - 100..at + 20]).unwrap();
    let mut piece = |len: usize| text[random.below(19_000)..][..len].to_string() + "\n";
    let patterns = format!("60\n{}", (0..60).map(|i| piece(1 + i * i / 9)).collect::<String>());
    let rows: Vec<String> = (0..60).map(|_| flawed(random, 150, 500) + "\n").collect();
    let grids = format!("60 150\n{}12 21\n{}", rows.concat(), ("aab".repeat(7) + "\n").repeat(12));
    match job {
        "search" | "spoj-najpf" => format!("1\n{text}\n{pattern}\n"),
        "cses-1753" | "aoj-alds1-14-b" => format!("{text}\n{pattern}\n"),
        "kattis-stringmatching" => format!("{pattern}\n{text}\n"),
        "multi" => format!("1\n{text}\n{patterns}"),
        "cses-2102" | "cses-2103" | "cses-2104" | "aoj-alds1-14-d" => format!("{text}\n{patterns}"),
        "kattis-stringmultimatching" => format!("{patterns}{text}\n"),
        "grid" | "hackerrank-grid-search" => format!("1\n{grids}"),
        "aoj-alds1-14-c" => grids,
        _ => panic!("{job} has no large input: add it to tests/support/large.rs"),
    }
    .into_bytes()
}
