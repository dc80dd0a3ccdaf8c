//! Reads a file however it was saved: in any encoding, and with any kind of line end.

use std::borrow::Cow;

/// The text without a byte-order mark or a final Ctrl-Z, or `None` if it is broken UTF-16.
pub fn decode(input: &[u8]) -> Option<Cow<'_, [u8]>> {
    let utf16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
        let units = rest.chunks(2).map(|pair| pair.try_into().ok().map(unit));
        let text = String::from_utf16(&units.collect::<Option<Vec<_>>>()?).ok()?;
        Some(without_end(text.as_bytes(), b"\x1A").to_vec().into())
    };
    match input {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => Some(without_end(rest, b"\x1A").into()),
    }
}

/// Whether the first line ends in CRs that no LF follows.
pub fn is_cr_only(text: &[u8]) -> bool {
    let first_line = text.split(|&byte| byte == b'\n').next().unwrap();
    without_last_crs(first_line).contains(&b'\r')
}

/// In a CR-only text, each CR or CRLF ends a line. In any other, an LF and the CRs before it do.
pub fn lines_of(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let is_cr_only = is_cr_only(text);
    let lines = text.split_inclusive(|&byte| byte == b'\n').map(|line| without_end(line, b"\n"));
    lines.flat_map(move |line| {
        let line = if is_cr_only { without_end(line, b"\r") } else { without_last_crs(line) };
        line.split(move |&byte| is_cr_only && byte == b'\r')
    })
}

pub fn with_lf_line_ends(text: &[u8]) -> Vec<u8> {
    let last_end = matches!(text, [.., b'\r' | b'\n']).then_some(&b""[..]);
    Vec::from_iter(lines_of(text).chain(last_end)).join(&b'\n')
}

fn without_last_crs(line: &[u8]) -> &[u8] {
    &line[..line.iter().rposition(|&byte| byte != b'\r').map_or(0, |last| last + 1)]
}

fn without_end<'a>(bytes: &'a [u8], end: &[u8]) -> &'a [u8] {
    bytes.strip_suffix(end).unwrap_or(bytes)
}
