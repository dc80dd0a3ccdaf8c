//! The files that travel into submissions. A new one needs a line here.

use super::join::File;
use crate::problems::table::Engine;

macro_rules! files {
    ($($path:literal)*) => {
        &[$(($path, include_str!(concat!("../", $path, ".rs"))),)*]
    };
}

const BASE: &[File] = files!("tuned/mod" "tuned/modulus" "tuned/prime");
const SOLVING: &[File] = files!(
    "problems/mod" "tuned/compare" "tuned/hash" "tuned/one" "tuned/screen"
    "io/mod" "io/decimal" "io/error" "io/input" "io/lines" "io/numbers" "io/output"
    "io/positions" "io/scan/mod" "io/scan/avx2" "io/scan/portable" "io/source"
);
const MANY: &[File] = files!(
    "tuned/many/mod" "tuned/many/band" "tuned/many/checker" "tuned/many/dictionary"
    "tuned/many/matches" "tuned/many/patterns" "tuned/many/prefix_hashes"
    "tuned/many/repeats" "tuned/many/sieve"
);
const GRID: &[File] = files!(
    "io/grids" "problems/corners" "tuned/grid/mod" "tuned/grid/hashes" "tuned/grid/overlaps"
    "tuned/grid/periods" "tuned/grid/rectangle"
);

/// All that a submission with this engine may need, but for its own solver or `main`.
pub fn files(engine: Engine) -> Vec<File<'static>> {
    match engine {
        Engine::One => [BASE, SOLVING, files!("io/pairs")].concat(),
        Engine::Many => [BASE, SOLVING, MANY].concat(),
        Engine::Grid => [BASE, SOLVING, GRID].concat(),
        Engine::Substrings => [BASE, files!("tuned/substrings")].concat(),
    }
}
