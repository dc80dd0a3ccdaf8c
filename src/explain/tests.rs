use super::textbook::{steps, TextbookHash, Verdict};
use crate::io::tests::random::Random;

/// The sum of digit x base^place, from the last digit: not the order that the code uses.
fn from_scratch(TextbookHash { base, modulus }: TextbookHash, digits: &[u32]) -> u64 {
    let (base, modulus) = (u128::from(base), u128::from(modulus));
    let (mut sum, mut weight) = (0, 1);
    for &digit in digits.iter().rev() {
        sum = (sum + u128::from(digit) * weight) % modulus;
        weight = weight * base % modulus;
    }
    sum as u64
}

fn any_hash(random: &mut Random) -> TextbookHash {
    let mut number = |least: u64| {
        let (large, small) = (random.word().max(least), least + random.word() % 300);
        random.pick(&[least, small, large, 1 << 63, u64::MAX])
    };
    TextbookHash { base: number(1), modulus: number(2) }
}

#[test]
fn rolled_hashes_and_matches_hold_for_any_base_and_modulus() {
    let random = &mut Random(12);
    let code_points = |text: &[char]| text.iter().map(|&c| u32::from(c)).collect::<Vec<_>>();
    for _ in 0..5000 {
        let hashes: Vec<_> = (0..1 + random.below(2)).map(|_| any_hash(random)).collect();
        let alphabet = random.pick(&[['a', 'b'], ['\0', char::MAX], ['я', 'z']]);
        let [text, pattern] =
            [random.below(40), random.below(6)].map(|len| random.string(&alphabet, len));
        let (digits, wanted) = (code_points(&text), code_points(&pattern));
        let (text, pattern) = (String::from_iter(text), String::from_iter(pattern));
        let hash_all =
            |digits: &[u32]| Vec::from_iter(hashes.iter().map(|&hash| from_scratch(hash, digits)));
        let mut matches = Vec::new();
        for step in steps(&hashes, &digits, &wanted) {
            assert_eq!(step.hashes, hash_all(&digits[step.start..][..wanted.len()]));
            assert_eq!(step.verdict != Verdict::Miss, step.hashes == hash_all(&wanted));
            matches.extend((step.verdict == Verdict::Match).then_some(step.start));
        }
        let main_job = rabin_karp::find(text.as_bytes(), pattern.as_bytes());
        let positions = main_job.filter_map(|at| Some(text.get(..at)?.chars().count()));
        assert_eq!(matches, positions.collect::<Vec<_>>());
    }
}
