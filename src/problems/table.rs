//! The one table of problems. The arguments, the help and the bundler all read it.

use crate::io::console::Console;
use crate::io::error::Result;

pub struct Problem {
    pub module: &'static str,
    pub summary: &'static str,
    pub source: &'static str,
    pub solve: fn(&mut Console) -> Result<()>,
}

impl Problem {
    pub fn name(&self) -> String {
        self.module.replace('_', "-")
    }
}

macro_rules! problem {
    ($module:ident, $summary:literal) => {
        Problem {
            module: stringify!($module),
            summary: $summary,
            source: include_str!(concat!(stringify!($module), ".rs")),
            solve: super::$module::solve,
        }
    };
}

/// The first is the default.
pub static PROBLEMS: &[Problem] = &[
    problem!(search, "positions of a pattern in a text (the default)"),
    problem!(multi, "positions of many patterns in a text"),
    problem!(grid, "corners of a block in a grid"),
    problem!(cses_1753, "CSES, String Matching"),
    problem!(cses_2102, "CSES, Finding Patterns"),
    problem!(cses_2103, "CSES, Counting Patterns"),
    problem!(cses_2104, "CSES, Pattern Positions"),
    problem!(aoj_alds1_14_b, "Aizu, String Search"),
    problem!(aoj_alds1_14_c, "Aizu, Pattern Search"),
    problem!(aoj_alds1_14_d, "Aizu, Multiple String Matching"),
    problem!(kattis_stringmatching, "Kattis, String Matching"),
    problem!(kattis_stringmultimatching, "Kattis, String Multimatching"),
    problem!(spoj_najpf, "SPOJ, Pattern Find"),
    problem!(hackerrank_grid_search, "HackerRank, The Grid Search"),
];
