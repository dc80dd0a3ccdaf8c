//! Fits code into a judge's size limit by whitespace alone.

const LINE_LEN: usize = 240;

/// Fills long lines, and keeps only the spaces that part tokens. `code` has no comments, and no
/// string in it spans lines or holds a double quote.
pub fn pack(code: &str) -> String {
    let (mut packed, mut line_start) = (String::new(), 0);
    for line in code.lines() {
        if packed.len() - line_start + line.len() > LINE_LEN {
            packed.push('\n');
            line_start = packed.len();
        }
        let mut in_string = false;
        for word in line.trim_start().split(' ') {
            if in_string || would_fuse(packed.chars().last(), word.chars().next()) {
                packed.push(' ');
            }
            packed += word;
            in_string ^= word.matches('"').count() % 2 == 1;
        }
    }
    packed + "\n"
}

/// Two words would, as in `let x` or `b' '`, and so might two operators, as in `< -`.
fn would_fuse(left: Option<char>, right: Option<char>) -> bool {
    let is_word = |c: char| c.is_alphanumeric() || "_'\"".contains(c);
    let both = |is: &dyn Fn(char) -> bool| left.is_some_and(is) && right.is_some_and(is);
    both(&is_word) || both(&|c| "!%&*+-./:<=>^|".contains(c))
}
