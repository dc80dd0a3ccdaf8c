//! Exact string search by a rolling hash that is drawn at random on each run.
//!
//! | to | call | takes |
//! |---|---|---|
//! | find a pattern, with the plain algorithm | [`find_items`] | any items |
//! | compare parts of texts | [`Substrings`], [`Slice`] | any items |
//! | hash sequences and join them | [`Fingerprint`] | any items |
//! | find a pattern as fast as can be | [`find`] | bytes |
//! | find many patterns | [`find_many`] | bytes |
//! | find a block in a grid | [`find_block`], [`find_block_flat`] | bytes |
//!
//! The first three rows are the plain tier, which is safe and short. The others are the tuned tier.
//! The two share no code, so either can be pasted alone.

#![warn(missing_docs)]

#[clippy::msrv = "1.56"]
#[forbid(unsafe_code)]
mod plain;
#[cfg(test)]
mod testing;
#[clippy::msrv = "1.56"]
mod tuned;

pub use plain::{find_items, Fingerprint, Slice, Substrings};
pub use tuned::{find, find_block, find_block_flat, find_many, ByOffset, Matches, Offsets};
