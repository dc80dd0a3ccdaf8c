//! The tuned tier: for bytes, and as fast as can be. Read the module `one` first.
//!
//! Much here is `#[inline(always)]`. That lets the compiler keep a whole search in registers, which
//! is most of the time on short cases.

pub use self::grid::find_block_flat;
pub use self::many::{find_many, Matches};
pub use self::one::find;
pub use self::rows::find_block;

mod one;

mod compare;
mod filter;
mod hash;
mod modulus;
mod prime;
mod rolling;
mod run;

mod automaton;
mod budget;
mod grid;
mod many;
mod rows;
#[cfg(test)]
mod tests;
