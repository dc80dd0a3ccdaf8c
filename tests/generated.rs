//! Holds the binary against a naive solver on large inputs, and on damaged copies of the samples.

mod support;

use support::harness::cross_check::against_naive;
use support::harness::paths::{job, read};
use support::harness::samples::samples_up_to;
use support::random::Random;
use support::{problems, run};

/// Each sample is solved naively 40 times. A larger one would take long, and show nothing new.
const MAX_DAMAGED_LEN: usize = 1000;

fn agrees_with_naive(job: &str, input: &[u8]) {
    let outcome = run(&[job], input);
    let fault = against_naive(job, input, &outcome);
    assert_eq!(fault, None, "{job} on \"{}\": {}", input.escape_ascii(), outcome.stderr);
}

#[test]
fn large_inputs_agree() {
    for problem in problems() {
        agrees_with_naive(&problem, &support::large::input(&problem));
    }
}

#[test]
fn a_large_grid_agrees() {
    let random = &mut Random(26);
    for alphabet in [['a', 'b'], ['é', 'b']] {
        let row = |_| String::from_iter(random.string(&alphabet, 500)) + "\n";
        let grid: String = (0..400).map(row).collect();
        agrees_with_naive("grid", format!("1\n400 500\n{grid}3 2\nbb\nbb\nbb\n").as_bytes());
    }
}

#[test]
fn damaged_samples_agree_and_never_panic() {
    let pieces: [&[u8]; 15] = [
        b"\n",
        b"\n\n",
        b"\r",
        b" ",
        b"\t",
        b"\n \n",
        b"\x1A",
        b"\0",
        b"\xFF",
        b"\xD8",
        b"-",
        b"0",
        b"9",
        b"a",
        "é".as_bytes(),
    ];
    for sample in samples_up_to(MAX_DAMAGED_LEN) {
        let intact = read(&sample);
        // Each sample has its own seed, so adding one does not change the damage to the others.
        let seed = intact.iter().map(|&byte| u64::from(byte)).sum();
        let random = &mut Random(seed);
        for _ in 0..40 {
            let mut input = intact.clone();
            for _ in 0..=random.below(3) {
                let at = random.below(input.len() + 1);
                let end = input.len().min(at + random.pick(&[0, 0, 1, 1, 4, 1000]));
                let piece = if random.below(3) == 0 { b"" } else { random.pick(&pieces) };
                input.splice(at..end, piece.iter().copied());
            }
            agrees_with_naive(&job(&sample), &input);
        }
    }
}
