//! One small solver for each input and output format.
//!
//! A bundle takes only the modules that its problem needs, so each is marked `// optional`.

pub mod aoj_alds1_14_b; // optional
pub mod aoj_alds1_14_c; // optional
pub mod aoj_alds1_14_d; // optional
mod corners; // optional
pub mod cses_1753; // optional
pub mod cses_2102; // optional
pub mod cses_2103; // optional
pub mod cses_2104; // optional
pub mod grid; // optional
pub mod hackerrank_grid_search; // optional
pub mod kattis_stringmatching; // optional
pub mod kattis_stringmultimatching; // optional
pub mod multi; // optional
pub mod search; // optional
pub mod spoj_najpf; // optional
pub mod table; // optional
