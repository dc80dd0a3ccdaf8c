pub use self::grid::find_block;
pub use self::many::{find_many, Matches};
pub use self::one::find;

mod grid;
mod many;
mod one;

mod compare;
mod hash;
mod modulus;
mod prime;
mod screen;
#[cfg(test)]
mod tests;
