//! Lines and numbers in, indices out, and what to say about bad input. Knows no search.

pub mod console;
pub mod error;
pub mod grids;
pub mod lines;
mod numbers;
pub mod output;
pub mod pairs;
mod source;
pub mod unit;
pub mod utf8;
