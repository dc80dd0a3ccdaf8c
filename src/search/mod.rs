//! Rabin-Karp: slices in, offsets out, no I/O.

pub mod checker;
mod compare;
mod dictionary;
pub mod grid;
pub mod hash;
pub mod longest;
pub mod many;
pub mod offsets;
pub mod one;
pub mod patterns;
pub mod prime;
mod rows;
mod screen;
mod sieve;
mod table;
pub mod window;
