//! Lines and numbers in, indices out, and what to say about bad input. Knows no search.

pub mod console;
pub mod error;
pub mod lines;
pub mod output;
pub mod pairs;
pub mod positions;
mod source;
mod utf8;
