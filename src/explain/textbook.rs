//! Rabin-Karp as it is taught: a chosen base and modulus, every window, every hit compared.

use std::str::FromStr;

#[derive(Clone, Copy)]
pub struct TextbookHash {
    pub base: u64,
    pub modulus: u64,
}

impl TextbookHash {
    pub const DEFAULT: Self = TextbookHash { base: 256, modulus: 101 };

    pub fn of(self, digits: &[u32]) -> u64 {
        digits.iter().fold(0, |hash, &digit| self.push(hash, digit))
    }

    /// Returns h, the weight of a window's first digit. An empty window has none.
    pub fn first_weight(self, len: usize) -> Option<u64> {
        (len > 0).then(|| (1..len).fold(1, |weight, _| self.push(weight, 0)))
    }

    /// (base x (hash - leaving x h) + entering) mod modulus
    fn roll(self, hash: u64, leaving: u32, h: u64, entering: u32) -> u64 {
        let left = (u128::from(leaving) * u128::from(h) % u128::from(self.modulus)) as u64;
        let rest = if hash >= left { hash - left } else { self.modulus - (left - hash) };
        self.push(rest, entering)
    }

    fn push(self, hash: u64, digit: u32) -> u64 {
        let sum = u128::from(self.base) * u128::from(hash) + u128::from(digit);
        (sum % u128::from(self.modulus)) as u64
    }
}

impl FromStr for TextbookHash {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (base, modulus) = text.split_once(':').ok_or("expected BASE:MODULUS")?;
        let number = |word: &str, name: &str, least: u64| {
            let fault = format!("the {name} must be a whole number from {least} to {}", u64::MAX);
            word.parse().ok().filter(|&number| number >= least).ok_or(fault)
        };
        Ok(TextbookHash { base: number(base, "base", 1)?, modulus: number(modulus, "modulus", 2)? })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Miss,
    Spurious,
    Match,
}

/// What happens at one window.
pub struct Step {
    pub start: usize,
    pub hashes: Vec<u64>,
    pub verdict: Verdict,
    /// Characters compared, up to and including the first that differs.
    pub compared: usize,
}

pub fn steps<'a>(
    hashes: &'a [TextbookHash],
    text: &'a [u32],
    pattern: &'a [u32],
) -> impl Iterator<Item = Step> + 'a {
    let len = pattern.len();
    let wanted: Vec<u64> = hashes.iter().map(|hash| hash.of(pattern)).collect();
    let weights: Vec<_> = hashes.iter().map(|hash| hash.first_weight(len)).collect();
    let mut values = vec![0; hashes.len()];
    (0..(text.len() + 1).saturating_sub(len)).map(move |start| {
        let window = &text[start..start + len];
        for ((value, hash), &weight) in values.iter_mut().zip(hashes).zip(&weights) {
            *value = match weight {
                Some(h) if start > 0 => hash.roll(*value, text[start - 1], h, window[len - 1]),
                _ => hash.of(window),
            };
        }
        let (verdict, compared) = if values != wanted {
            (Verdict::Miss, 0)
        } else if let Some(differing) = window.iter().zip(pattern).position(|(a, b)| a != b) {
            (Verdict::Spurious, differing + 1)
        } else {
            (Verdict::Match, len)
        };
        Step { start, hashes: values.clone(), verdict, compared }
    })
}
