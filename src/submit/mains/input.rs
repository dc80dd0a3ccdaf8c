pub type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

/// The lines, without what editors add: a byte-order mark, CRs and a final Ctrl-Z.
pub fn lines_of(input: &[u8]) -> impl Iterator<Item = &[u8]> {
    let input = input.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(input);
    let input = input.strip_suffix(b"\x1A").unwrap_or(input);
    let input = input.strip_suffix(b"\n").unwrap_or(input);
    input.split(|&byte| byte == b'\n').map(|mut line| {
        // Windows can print a CRLF as CR CR LF.
        while let [rest @ .., b'\r'] = line {
            line = rest;
        }
        line
    })
}

/// The number on the next line that is not blank.
pub fn count<'a>(mut lines: impl Iterator<Item = &'a [u8]>) -> Fallible<usize> {
    let line = lines.find(|line| !is_blank(line)).ok_or("a count is missing")?;
    String::from_utf8_lossy(line).trim().parse().or_else(|_| expected("a count", line))
}

/// An error that shows the start of the `line` that was found instead.
pub fn expected<T>(what: &str, line: &[u8]) -> Fallible<T> {
    let found = String::from_utf8_lossy(line);
    Err(format!("expected {}, found `{:.40}`", what, found).into())
}

pub fn is_blank(line: &[u8]) -> bool {
    line.iter().all(u8::is_ascii_whitespace)
}
