//! Lists the files that go into submissions. A new file needs an entry here.

use super::join::File;
use crate::problems::table::{Engine, Extra, Problem};

macro_rules! files {
    ($($path:literal)*) => {
        &[$(($path, include_str!(concat!("../", $path, ".rs"))),)*]
    };
}

/// A template has these files in this order, which is the best one to read them in.
pub const PLAIN_SEARCH: &[File] = files!("plain/search" "plain/hash");
pub const PLAIN_SUBSTRINGS: &[File] = files!(
    "plain/substrings" "plain/slice" "plain/fingerprint" "plain/powers" "plain/search" "plain/hash"
);

/// Every tuned engine needs these files.
const HASH: &[File] =
    files!("tuned/mod" "tuned/compare" "tuned/hash" "tuned/modulus" "tuned/prime");
const FILTER: &[File] = files!(
    "tuned/filter/mod" "tuned/filter/group" "tuned/filter/lessons"
    "tuned/filter/long" "tuned/filter/pattern" "tuned/filter/period" "tuned/filter/queue"
    "tuned/filter/scan"
);
/// The last of these files is used only if its parent, `tuned/many`, is there too.
const ONE: &[File] = files!("tuned/one" "tuned/rolling" "tuned/run" "tuned/many/one_by_one");
const AUTOMATON: &[File] = files!("tuned/automaton/mod" "tuned/automaton/trie" "tuned/budget");
const MANY: &[File] = files!(
    "tuned/many/mod" "tuned/many/backward" "tuned/many/bands" "tuned/many/dictionary"
    "tuned/many/filter" "tuned/many/job" "tuned/many/lists" "tuned/many/matches"
    "tuned/many/one_pass" "tuned/many/pairs" "tuned/many/patterns" "tuned/many/prefix_hashes"
);
const GRID: &[File] = files!(
    "tuned/grid/mod" "tuned/grid/baker_bird" "tuned/grid/hashing" "tuned/grid/overlaps"
    "tuned/grid/rectangle" "tuned/grid/rolling"
);

/// Every solver needs these files.
const IO: &[File] = files!(
    "problems/mod" "io/mod" "io/error" "io/input" "io/decode/mod" "io/decode/line_ends"
    "io/lines/mod" "io/lines/scan/mod" "io/formats/mod" "io/print/mod" "io/print/decimal"
);
/// A solver gets the files of a row only if one of its `use` lines names that row's module.
const IO_ON_DEMAND: &[(&str, &[File])] = &[
    ("by_lines", files!("io/formats/by_lines")),
    ("grids", files!("io/formats/grids" "io/formats/by_lines" "io/characters/mod")),
    ("pairs", files!("io/formats/pairs")),
    ("until_end", files!("io/formats/until_end")),
    ("words", files!("io/formats/words")),
    ("corners", files!("problems/corners")),
    ("positions", POSITIONS),
];
const POSITIONS: &[File] = files!(
    "io/characters/mod" "io/characters/positions" "io/characters/utf8/mod"
    "io/characters/utf8/avx2" "io/characters/utf8/portable"
);

/// Each of these files is used only if its parent is there too.
const VECTOR_CODE: &[File] = files!("tuned/filter/avx2" "io/lines/scan/avx2");

/// Returns the files that `engine` cannot do without.
fn engine_files(engine: Engine) -> Vec<File<'static>> {
    match engine {
        Engine::One => [HASH, FILTER, ONE].concat(),
        Engine::Many => [HASH, AUTOMATON, MANY].concat(),
        Engine::Grid => [HASH, FILTER, AUTOMATON, GRID].concat(),
    }
}

/// The part of the tuned tier that a template for `engine` has. To fit every judge, `multi` and
/// `grid` leave out the files that only add speed. Those come with `fast`.
pub fn in_template(engine: Engine) -> Vec<File<'static>> {
    let mut files = engine_files(engine);
    match engine {
        Engine::One => files.extend(VECTOR_CODE),
        Engine::Many => {}
        Engine::Grid => files.extend(files!("tuned/rows")),
    }
    files
}

/// The files that the solver of `problem` uses, and the extras that its judge has room for.
pub fn in_bundle(problem: &Problem) -> Vec<File<'static>> {
    let mut files = [IO, &engine_files(problem.engine)].concat();
    for &(module, its_files) in IO_ON_DEMAND {
        if problem.source.lines().any(|line| line.starts_with("use ") && line.contains(module)) {
            files.extend(its_files);
        }
    }
    if problem.engine == Engine::Many && problem.bundles(Extra::FewPatterns) {
        files.extend(engine_files(Engine::One));
    }
    if problem.bundles(Extra::VectorCode) {
        files.extend(VECTOR_CODE);
    }
    files
}
