//! The roll: the hash of a window that moves forward through a text, by any distance.

use crate::search::hash::{Factor, Hash, Modulus};
use crate::vector::padded::Padded;

pub struct Window<'a> {
    modulus: &'a Modulus,
    text: Padded<'a>,
    len: usize,
    /// Found at the first roll: a lone survivor never needs it.
    leaving: Option<Factor>,
    last: Option<(usize, Hash)>,
}

impl<'a> Window<'a> {
    pub fn new(modulus: &'a Modulus, text: Padded<'a>, len: usize) -> Self {
        Window { modulus, text, len, leaving: None, last: None }
    }

    /// Moves on to `start` and gives the hash there, for O(min(distance, len)).
    #[inline]
    pub fn roll_to(&mut self, start: usize) -> u64 {
        let Window { modulus, text, len, .. } = *self;
        let hash = match self.last {
            Some((old, hash)) if start - old <= len / 2 => {
                let (leaving, entering) =
                    (text.slice(old..start), text.slice(old + len..start + len));
                let factor = *self.leaving.get_or_insert_with(|| modulus.leaving(len));
                modulus.append(hash, entering).without(modulus.hash(leaving), factor)
            }
            _ => modulus.hash(text.slice(start..start + len)),
        };
        self.last = Some((start, hash));
        modulus.residue(hash)
    }
}
