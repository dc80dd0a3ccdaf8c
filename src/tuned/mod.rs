pub use self::grid::find_block;
pub use self::many::{find_many, Matches};
pub use self::one::find;

mod grid;
mod many;
mod one;

mod compare;
mod filter;
mod hash;
mod modulus;
mod prime;
#[cfg(test)]
mod tests;
