//! No part of a file is dropped in silence because it cannot be decoded.

use crate::support::harness::difference::judged_difference;
use crate::support::utf16;
use crate::{faults, sole_fault, with_files, NONE};

const CAUSE: &str = "broken UTF-16, as when text in another encoding is appended to it";

/// What `>` writes in Windows PowerShell, followed by the `appended` bytes.
fn redirected(text: &str, appended: &[u8]) -> Vec<u8> {
    let units = utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes);
    [units, appended.to_vec()].concat()
}

#[test]
fn an_answer_with_other_text_appended_fails_and_the_cause_is_named() {
    let package = &with_files(&[("1.in", "")]);
    let start = "samples/own/1.in: differs from samples/own/1.out:";
    package.write("samples/own/1.out", redirected("NO\r\n", b""));
    assert_eq!(faults(package, "no"), NONE);
    package.write("samples/own/1.out", redirected("NO\r\n", b"43\n"));
    assert_eq!(sole_fault(package, "no"), format!("{start} the answer is {CAUSE}"));
    // These four bytes are valid UTF-16 too.
    package.write("samples/own/1.out", redirected("NO\r\n", b"43\r\n"));
    let fault = sole_fault(package, "no");
    assert!(fault.starts_with(&format!("{start} line 2, column 1")), "{fault}");
}

#[test]
fn a_broken_output_fails() {
    let package = &with_files(&[("1.in", ""), ("1.out", "42\n")]);
    let bytes = redirected("42\n", b"43\n");
    let call = format!("std::io::Write::write_all(&mut std::io::stdout(), &{bytes:?})");
    package.write("samples/own/main.rs", format!("fn main() {{ {call}.unwrap() }}"));
    let start = "samples/own/1.in: differs from samples/own/1.out:";
    assert_eq!(sole_fault(package, "no"), format!("{start} the output is {CAUSE}"));
}

#[test]
fn no_kind_of_broken_text_agrees_even_with_itself() {
    let lone_surrogates = [redirected("42\n", b"\x00\xD8"), redirected("42\n", b"\x00\xDC4\0\n\0")];
    let big_endian = b"\xFE\xFF\x004\x002\0\n4".to_vec();
    for broken in lone_surrogates.into_iter().chain([big_endian]) {
        for other in [&b"42\n"[..], &broken] {
            assert_eq!(judged_difference(&broken, other), Some(format!("the answer is {CAUSE}")));
        }
    }
}
