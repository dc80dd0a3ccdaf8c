use super::work_of;
use crate::testing::inputs;
use crate::testing::random::Random;
use crate::tuned::automaton::{Automaton, ROOT};

fn agrees_with_naive(text: &[u8], mut patterns: Vec<&[u8]>) {
    patterns.sort();
    patterns.dedup();
    let automaton = Automaton::new(&patterns);
    let mut state = ROOT;
    let work = work_of(|| {
        for end in 1..=text.len() {
            state = automaton.step(state, text[end - 1]);
            let ending = patterns.iter().filter(|pattern| text[..end].ends_with(pattern));
            let found = automaton.longest_match(state).map(|index| &patterns[index as usize]);
            assert_eq!(found, ending.max_by_key(|pattern| pattern.len()), "at {end}");
        }
    });
    assert!((text.len()..=2 * text.len()).contains(&work.steps), "{work:?}");
}

#[test]
fn finds_the_longest_pattern_that_ends_at_each_byte() {
    let random = &mut Random(31);
    for _ in 0..500 {
        let text = inputs::text(random, 300);
        let lens: Vec<usize> = (0..random.below(20)).map(|_| 1 + random.below(30)).collect();
        let patterns: Vec<_> =
            lens.iter().map(|&len| inputs::pattern(random, &text, len)).collect();
        agrees_with_naive(&text, patterns.iter().map(Vec::as_slice).collect());
    }
}

/// With every byte in use, only about 2,000 states have a row.
#[test]
fn does_so_in_states_without_a_row() {
    let random = &mut Random(32);
    let every_byte: Vec<u8> = (0..=255).collect();
    for _ in 0..20 {
        let text = inputs::text(random, 3000);
        let noise = random.string(&every_byte, 20_000);
        let lens: Vec<usize> = (0..30).map(|_| 1 + random.below(900)).collect();
        let pieces: Vec<_> = lens.iter().map(|&len| inputs::pattern(random, &text, len)).collect();
        agrees_with_naive(
            &text,
            pieces.iter().map(Vec::as_slice).chain(noise.chunks(100)).collect(),
        );
    }
}

#[test]
fn building_takes_a_linear_number_of_steps() {
    for text in [vec![b'a'; 3000], inputs::fibonacci(3000), inputs::thue_morse(3000)] {
        let mut patterns: Vec<_> =
            (0..300).map(|at| [&text[at..3 * at + 2000], b"c"].concat()).collect();
        patterns.sort();
        patterns.dedup();
        let patterns: Vec<&[u8]> = patterns.iter().map(Vec::as_slice).collect();
        let work = work_of(|| drop(Automaton::new(&patterns)));
        assert!((1..=2 * patterns.concat().len()).contains(&work.steps), "{work:?}");
    }
}
