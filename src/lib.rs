//! Exact string search by rolling hash, with a prime drawn at random on each run.
//!
//! | to find | call |
//! |---|---|
//! | one pattern in a text | [`find`] |
//! | many patterns in a text | [`find_many`] |
//! | a block in a grid | [`find_block`] |
//! | the hash of any substring | [`Substrings`] |
//!
//! All take bytes and give byte offsets.

#![warn(missing_docs)]

#[clippy::msrv = "1.56"]
mod plain;
#[cfg(test)]
mod testing;
#[clippy::msrv = "1.56"]
mod tuned;

pub use plain::find_items;
pub use tuned::{find, find_block, find_many, Matches, Substrings};
