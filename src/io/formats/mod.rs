//! The ways to read the lines.

mod by_lines;
pub mod grids;
pub mod pairs;
mod until_end;
mod words;
