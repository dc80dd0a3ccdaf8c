use super::hash::{bases, mul_add, to_digit, MODULUS};
use std::hash::Hash;

/// Each index of `pattern` in `text`: rising, overlaps included, lazily. An empty
/// pattern matches everywhere. Exact, in expected O(n + m) time and O(1) space. That time
/// holds if unequal items write different bytes to a `Hasher`, as numbers and strings do.
///
/// ```
/// let words: Vec<&str> = "to be or not to be".split(' ').collect();
/// assert!(rabin_karp::find_items(&words, &["to", "be"]).eq([0, 4]));
/// assert_eq!(rabin_karp::find_items(&[256u32, 0], &[1]).next(), None);
/// ```
pub fn find_items<'a, T: Hash + Eq>(
    text: &'a [T],
    pattern: &'a [T],
) -> impl Iterator<Item = usize> + 'a {
    // A window's hash is its m items, read as the digits of a number in `base`.
    let [base, item_base] = bases();
    #[cfg(test)]
    let [base, item_base] = super::tests::FORCED_BASES.get().unwrap_or([base, item_base]);
    let m = pattern.len();
    let digit = move |item: &T| to_digit(item, item_base);
    let minus_base_to_m = MODULUS - (0..m).fold(1, |power, _| mul_add(power, base, 0));
    let pattern_hash = pattern.iter().fold(0, |hash, item| mul_add(hash, base, digit(item)));
    let mut hash = text.iter().take(m).fold(0, |hash, item| mul_add(hash, base, digit(item)));
    let mut last_match = None;
    let mut last_gap = m; // A gap of m stands for no overlap.
    let mut starts = 0..(text.len() + 1).saturating_sub(m);
    std::iter::from_fn(move || loop {
        let start = starts.next()?;
        let is_hit = hash == pattern_hash;
        if start + m < text.len() {
            // The roll: next hash = hash * base + entering - leaving * base^m.
            let (leaving, entering) = (digit(&text[start]), digit(&text[start + m]));
            hash = mul_add(hash, base, mul_add(leaving, minus_base_to_m, entering));
        }
        // An equal hash may be a collision, so the window is compared with the pattern.
        // Galil's rule keeps that linear. The gap between two overlapping matches is a
        // period of the pattern, so if that gap repeats, only the last `gap` items are new.
        //
        // The whole window is compared only when the gap changes. A gap over m / 2 is long
        // enough to pay for that comparison and for the next. A gap of at most m / 2 is
        // always the pattern's shortest period (by the theorem of Fine and Wilf), so the
        // gap cannot change from one short value to another without a long one between.
        if is_hit {
            let gap = last_match.map_or(m, |last| m.min(start - last));
            let known = if gap == last_gap { m - gap } else { 0 };
            if text[start + known..start + m] == pattern[known..] {
                last_match = Some(start);
                last_gap = gap;
                return Some(start);
            }
        }
    })
}
