mod compare;
mod grid;
mod hash;
mod many;
mod modulus;
mod one;
mod prime;
mod screen;
mod substrings;
#[cfg(test)]
mod tests;

pub use self::grid::find_block;
pub use self::many::{find_many, Matches};
pub use self::one::find;
pub use self::substrings::Substrings;
