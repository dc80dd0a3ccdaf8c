//! Rabin-Karp: slices in, offsets out, no I/O.

mod compare;
pub mod hash;
pub mod offsets;
pub mod one;
mod prime;
mod screen;
