//! One small solver for each input and output format.

pub mod aoj_alds1_14_b;
pub mod aoj_alds1_14_c;
pub mod aoj_alds1_14_d;
mod corners;
pub mod cses_1753;
pub mod cses_2102;
pub mod cses_2103;
pub mod cses_2104;
pub mod grid;
pub mod hackerrank_grid_search;
pub mod kattis_stringmatching;
pub mod kattis_stringmultimatching;
pub mod multi;
pub mod search;
pub mod spoj_najpf;
pub mod table;
