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

const ONE: &[File] = files!(
    "tuned/mod" "tuned/compare" "tuned/hash" "tuned/modulus" "tuned/one" "tuned/prime"
    "tuned/filter/mod"
);
const MANY: &[File] = files!(
    "tuned/many/mod" "tuned/many/band" "tuned/many/checker" "tuned/many/dictionary"
    "tuned/many/matches" "tuned/many/patterns" "tuned/many/prefix_hashes"
    "tuned/many/repeats" "tuned/many/sieve"
);
const GRID: &[File] = files!(
    "tuned/grid/mod" "tuned/grid/hashes" "tuned/grid/overlaps" "tuned/grid/periods"
    "tuned/grid/rectangle"
);

const SOLVING: &[File] = files!(
    "problems/mod" "io/mod" "io/decimal" "io/error" "io/input" "io/lines" "io/numbers" "io/output"
    "io/positions" "io/scan/mod" "io/scan/avx2" "io/scan/portable" "io/source"
);

/// The part of the tuned tier that `engine` needs.
pub fn tuned(engine: Engine) -> Vec<File<'static>> {
    match engine {
        Engine::One => ONE.to_vec(),
        Engine::Many => [ONE, MANY].concat(),
        Engine::Grid => [ONE, GRID].concat(),
    }
}

/// What the solver of `problem` needs to read and print.
pub fn solving(problem: &Problem) -> Vec<File<'static>> {
    match problem.engine {
        Engine::One => [SOLVING, files!("io/pairs")].concat(),
        Engine::Many => SOLVING.to_vec(),
        Engine::Grid => [SOLVING, files!("io/grids" "problems/corners")].concat(),
    }
}
