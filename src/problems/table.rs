//! The one table of problems. The arguments, the help and `bundle` all read it.
//!
//! To add a problem, model its `solve` on cses_1753.rs, and name it here and in mod.rs. Then give
//! it a sample, a naive twin in tests/support/naive.rs, and a large input in
//! tests/support/large.rs.

use crate::io::{Input, Output, Result};

/// The part of the library that a problem calls.
#[derive(Clone, Copy, PartialEq)]
pub enum Engine {
    One,
    Many,
    Grid,
}

/// What a bundle can do without, where its judge's size limit is tight. No answer changes.
#[derive(Clone, Copy, PartialEq)]
pub enum Extra {
    /// The AVX2 code, which gains little on a small input.
    VectorCode,
    /// The search for one pattern, which `find_many` uses when it is given only a few.
    FewPatterns,
    Indentation,
}

pub type Solver = dyn Fn(&mut Input, &Output) -> Result<()> + Sync;

pub struct Problem {
    pub module: &'static str,
    pub engine: Engine,
    pub summary: &'static str,
    /// What to type, for someone at a terminal.
    pub format: &'static str,
    pub source: &'static str,
    pub solve: &'static Solver,
    leaves_out: &'static [Extra],
}

impl Problem {
    pub fn name(&self) -> String {
        self.module.replace('_', "-")
    }

    pub fn bundles(&self, extra: Extra) -> bool {
        !self.leaves_out.contains(&extra)
    }

    const fn without(self, extras: &'static [Extra]) -> Self {
        Problem { leaves_out: extras, ..self }
    }
}

macro_rules! problem {
    ($module:ident, $engine:ident, $summary:literal, $format:expr) => {
        Problem {
            module: stringify!($module),
            engine: Engine::$engine,
            summary: $summary,
            format: $format,
            source: include_str!(concat!(stringify!($module), ".rs")),
            solve: &super::$module::solve,
            leaves_out: &[],
        }
    };
}

const PAIRS: &str = "the number of cases, then a text line and a pattern line for each";
const PAIR: &str = "a text line and a pattern line";
const LISTS: &str = "the number of cases, then a text line, K and K pattern lines for each";
const LIST: &str = "a text line, K and K pattern lines";
const GRIDS: &str = "the number of cases, then `R C`, R rows, `r c` and r rows for each";
const TEXT_LAST: &str = "a pattern line and a text line for each case";
const LIST_FIRST: &str = "K, K pattern lines and a text line for each case";

/// The first is the default.
pub static PROBLEMS: &[Problem] = &[
    problem!(search, One, "positions of a pattern in a text (the default)", PAIRS),
    problem!(multi, Many, "positions of many patterns in a text", LISTS),
    problem!(grid, Grid, "corners of a block in a grid", GRIDS),
    problem!(cses_1753, One, "CSES, String Matching", PAIR),
    problem!(cses_2102, Many, "CSES, Finding Patterns", LIST),
    problem!(cses_2103, Many, "CSES, Counting Patterns", LIST),
    problem!(cses_2104, Many, "CSES, Pattern Positions", LIST),
    problem!(aoj_alds1_14_b, One, "Aizu, String Search", PAIR),
    problem!(aoj_alds1_14_c, Grid, "Aizu, Pattern Search", "`R C`, R rows, `r c` and r rows")
        .without(&[Extra::VectorCode, Extra::Indentation]),
    problem!(aoj_alds1_14_d, Many, "Aizu, Multiple String Matching", LIST)
        .without(&[Extra::FewPatterns]),
    problem!(kattis_stringmatching, One, "Kattis, String Matching", TEXT_LAST),
    problem!(kattis_stringmultimatching, Many, "Kattis, String Multimatching", LIST_FIRST),
    problem!(spoj_najpf, One, "SPOJ, Pattern Find", PAIRS)
        .without(&[Extra::VectorCode, Extra::Indentation]),
    problem!(hackerrank_grid_search, Grid, "HackerRank, The Grid Search", GRIDS),
];
