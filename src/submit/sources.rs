//! The files that travel into submissions. A new one needs a line here.

use super::join::File;
use crate::problems::table::Engine;

macro_rules! files {
    ($($path:literal)*) => {
        &[$(($path, include_str!(concat!("../", $path, ".rs"))),)*]
    };
}

const BASE: &[File] = files!("search/mod" "search/modulus" "search/prime");
const SOLVING: &[File] = files!(
    "problems/mod" "search/compare" "search/hash" "search/one" "search/screen"
    "io/mod" "io/decimal" "io/error" "io/input" "io/lines" "io/numbers" "io/output"
    "io/positions" "io/scan/mod" "io/scan/avx2" "io/scan/portable" "io/source"
);
const MANY: &[File] = files!(
    "search/many/mod" "search/many/band" "search/many/checker" "search/many/dictionary"
    "search/many/matches" "search/many/patterns" "search/many/prefix_hashes"
    "search/many/repeats" "search/many/sieve"
);
const GRID: &[File] = files!(
    "io/grids" "problems/corners" "search/grid/mod" "search/grid/hashes" "search/grid/overlaps"
    "search/grid/periods" "search/grid/rectangle"
);

/// All that a submission with this engine may need, but for its own solver or `main`.
pub fn files(engine: Engine) -> Vec<File<'static>> {
    match engine {
        Engine::One => [BASE, SOLVING, files!("io/pairs")].concat(),
        Engine::Many => [BASE, SOLVING, MANY].concat(),
        Engine::Grid => [BASE, SOLVING, GRID].concat(),
        Engine::Substrings => [BASE, files!("search/substrings")].concat(),
    }
}
