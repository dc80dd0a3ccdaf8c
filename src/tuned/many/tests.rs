//! The choice of the filter's key changes no answer, so it is tested here directly.

use super::bands::split;
use super::filter::BandFilter;
use super::patterns::Patterns;
use super::FEW;
use crate::testing::random::Random;

const LETTERS: &[u8] = b"abcdefghijklmnopqrstuvwxyz";

/// Returns 100 pieces of `len` bytes from `text`.
fn pieces(text: &[u8], len: usize) -> Patterns<'_> {
    Patterns::new(&Vec::from_iter(text.chunks_exact(len).take(100)))
}

#[test]
fn random_letters_keep_the_short_key_and_a_poor_alphabet_gets_the_long_one() {
    for (alphabet, expected) in [(LETTERS, false), (b"aaaaaab", true)] {
        let text = Random(56).string(alphabet, 100_000);
        let (_, long_key_pays) = split(&text, &pieces(&text, 64).distinct, FEW);
        assert_eq!(long_key_pays, expected, "{}", alphabet.escape_ascii());
    }
}

/// Each key lets other windows pass by luck, so the candidates show which key is in use.
#[test]
fn a_window_that_the_short_key_reads_whole_never_gets_the_long_key() {
    let text = Random(57).string(LETTERS, 20_000);
    for (len, keeps_short_key) in [(8, true), (16, true), (17, false)] {
        let band = pieces(&text, len).distinct;
        let [short, chosen] = [false, true].map(|pays| BandFilter::new(&text, &band, pays));
        assert_eq!(short.candidates().eq(chosen.candidates()), keeps_short_key, "{len} bytes");
    }
}
