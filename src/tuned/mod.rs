//! The tuned tier: for bytes, and as fast as can be. Read the module `one` first.
//!
//! Much here is `#[inline(always)]`. That lets the compiler keep a whole search in registers, which
//! matters most on small inputs.
//!
//! A *submission* is the single file that src/submit joins together for an online judge. It leaves
//! out each line that is marked `// optional`, unless it needs the module which that line names.

pub use self::grid::find_block_flat; // optional
pub use self::many::{find_many, ByOffset, Matches, Offsets}; // optional
pub use self::one::find; // optional
pub use self::rows::find_block; // optional

mod one; // optional

mod compare;
mod filter; // optional
mod hash;
mod modulus;
mod prime;
mod rolling; // optional
mod run; // optional

mod automaton; // optional
mod budget; // optional
mod grid; // optional
mod many; // optional
mod rows; // optional
#[cfg(test)]
mod tests;
