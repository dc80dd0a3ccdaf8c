use super::{printed, Shared};
use crate::io::{error::Error, Output};
use std::io::{self, ErrorKind, Write};

fn around_powers_of_ten() -> impl Iterator<Item = usize> + Clone {
    let powers = std::iter::successors(Some(10usize), |power| power.checked_mul(10));
    powers.flat_map(|power| power - 2..power + 2).chain([usize::MAX, 0])
}

#[test]
fn numbers_print_as_std_prints_them() {
    let numbers = (0..120_000).chain(around_powers_of_ten()).chain((0..300_000_000).step_by(7777));
    let expected: String = numbers.clone().map(|number| format!("{number}\n")).collect();
    assert!(printed(|output| output.lines(numbers)) == expected);
}

#[test]
fn pairs_print_as_std_prints_them() {
    for row in around_powers_of_ten() {
        let columns = around_powers_of_ten().cycle().take(5000);
        let expected: String = columns.clone().map(|column| format!("{row},{column}\n")).collect();
        let pairs = columns.map(|column| (row, b',', column));
        assert!(printed(|output| output.lines(pairs)) == expected);
    }
}

#[test]
fn a_list_ends_well_wherever_the_buffer_fills() {
    for len in (1 << 16) - 8..(1 << 16) + 2 {
        let before = "\n".repeat(len);
        let text = printed(|output| {
            output.text(&before);
            output.list([123], "-1");
            output.text("Case 2: ");
            output.list(0..0, "-1");
        });
        assert_eq!(text.strip_prefix(&before), Some("123\nCase 2: -1\n"));
    }
}

#[test]
fn a_list_that_takes_just_one_whole_buffer_is_not_taken_for_empty() {
    let text = printed(|output| {
        output.list([7], "-1");
        output.list(vec![1; 1 << 15], "-1");
    });
    assert!(text == format!("7\n{}\n", vec!["1"; 1 << 15].join(" ")));
}

/// A sink whose first write fails, as on a disk that is full for a moment.
struct FailsOnce {
    failure: Option<ErrorKind>,
    written: Shared,
}

impl Write for FailsOnce {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.failure.take().map_or_else(|| self.written.write(bytes), |kind| Err(kind.into()))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Prints more than a buffer holds, and returns the result with what reached the sink.
fn print_through(failure: ErrorKind) -> (Result<(), Error>, Vec<u8>) {
    let written = Shared::default();
    let output = Output::new(FailsOnce { failure: Some(failure), written: written.clone() });
    output.lines(vec![1; 100_000]);
    (output.flush(), written.0.take())
}

#[test]
fn a_write_that_fails_once_is_an_error_and_nothing_follows_the_gap() {
    let (result, written) = print_through(ErrorKind::Other);
    assert!(matches!(result, Err(Error::Failed(_))) && written.is_empty());
}

#[test]
fn an_interrupted_write_loses_nothing() {
    let (result, written) = print_through(ErrorKind::Interrupted);
    assert!(result.is_ok() && written == b"1\n".repeat(100_000));
}
