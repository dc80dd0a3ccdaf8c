pub use self::search::find_items;

mod hash;
mod search;
#[cfg(test)]
mod tests;
