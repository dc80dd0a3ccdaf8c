//! The files that travel into submissions. A new one needs a line here.

use super::join::File;
use crate::problems::table::{Engine, Problem};

macro_rules! files {
    ($($path:literal)*) => {
        &[$(($path, include_str!(concat!("../", $path, ".rs"))),)*]
    };
}

/// In the order of reading.
pub const PLAIN_SEARCH: &[File] = files!("plain/search" "plain/hash");
pub const PLAIN_SUBSTRINGS: &[File] = files!(
    "plain/substrings" "plain/slice" "plain/fingerprint" "plain/powers" "plain/search" "plain/hash"
);

/// What every tuned engine needs.
const HASH: &[File] =
    files!("tuned/mod" "tuned/compare" "tuned/hash" "tuned/modulus" "tuned/prime");
const FILTER: &[File] = files!(
    "tuned/filter/mod" "tuned/filter/group" "tuned/filter/lessons"
    "tuned/filter/long" "tuned/filter/pattern" "tuned/filter/period" "tuned/filter/queue"
    "tuned/filter/scan"
);
const VECTOR_SCAN: &[File] = files!("tuned/filter/avx2");
const ONE: &[File] = files!("tuned/one" "tuned/rolling" "tuned/run");
const AUTOMATON: &[File] = files!("tuned/automaton/mod" "tuned/automaton/trie" "tuned/budget");
const MANY: &[File] = files!(
    "tuned/many/mod" "tuned/many/backward" "tuned/many/bands" "tuned/many/dictionary"
    "tuned/many/filter" "tuned/many/job" "tuned/many/matches" "tuned/many/one_pass"
    "tuned/many/patterns" "tuned/many/prefix_hashes"
);
const GRID: &[File] = files!(
    "tuned/grid/mod" "tuned/grid/baker_bird" "tuned/grid/hashing" "tuned/grid/overlaps"
    "tuned/grid/rectangle" "tuned/grid/rolling"
);

/// What every solver needs.
const IO: &[File] = files!(
    "problems/mod" "io/mod" "io/decimal" "io/error" "io/input" "io/lines" "io/numbers" "io/output"
    "io/scan/mod" "io/source" "io/encoding"
);
const BY_LINES: &[File] = files!("io/by_lines" "io/scan/avx2");
const LOOK_AHEAD: &[File] = files!("io/look_ahead");
const GRIDS: &[File] = files!("io/grids" "io/two_numbers" "io/unit" "problems/corners");
const CHARACTERS: &[File] =
    files!("io/positions" "io/unit" "io/utf8/mod" "io/utf8/avx2" "io/utf8/portable");

/// The part of the tuned tier that a template for `engine` offers.
pub fn tuned(engine: Engine) -> Vec<File<'static>> {
    let beyond_one = match engine {
        Engine::One => Vec::new(),
        Engine::Many => [AUTOMATON, MANY, files!("tuned/many/one_by_one")].concat(),
        Engine::Grid => [AUTOMATON, GRID, files!("tuned/rows")].concat(),
    };
    [HASH, FILTER, VECTOR_SCAN, ONE, &beyond_one].concat()
}

/// All that the solver of `problem` uses. Its judge's size limit may leave no room for more.
pub fn bundled(problem: &Problem) -> Vec<File<'static>> {
    let library = match (problem.module, problem.engine) {
        // Up to 10,000 patterns come here, so it can do without the shortcut for a few.
        ("aoj_alds1_14_d", _) => [HASH, AUTOMATON, MANY].concat(),
        // A grid here has at most a million cells, which need no vector code.
        ("aoj_alds1_14_c", _) => [HASH, FILTER, AUTOMATON, GRID].concat(),
        (_, Engine::Grid) => [HASH, FILTER, VECTOR_SCAN, AUTOMATON, GRID].concat(),
        (_, engine) => tuned(engine),
    };
    let reading = match (problem.module, problem.engine) {
        ("search", _) => [BY_LINES, CHARACTERS, LOOK_AHEAD, files!("io/pairs")].concat(),
        ("multi", _) => [BY_LINES, CHARACTERS].concat(),
        // Words are split a byte at a time, so a vector scan for line ends would gain little.
        ("spoj_najpf", _) => files!("io/words").to_vec(),
        ("aoj_alds1_14_c", _) => [files!("io/by_lines"), GRIDS].concat(),
        (_, Engine::Grid) => [BY_LINES, GRIDS].concat(),
        _ => [BY_LINES, LOOK_AHEAD].concat(),
    };
    [IO, &reading, &library].concat()
}
