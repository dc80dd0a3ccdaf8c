//! Fits code into a judge's size limit by leaving out whitespace and trailing commas.

const LINE_LEN: usize = 400;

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
            let seam = packed.chars().last().zip(word.chars().next());
            if in_string || seam.is_some_and(would_fuse) {
                packed.push(' ');
            } else if seam == Some((',', '}')) {
                packed.pop();
            }
            packed += word;
            in_string ^= word.matches('"').count() % 2 == 1;
        }
    }
    packed + "\n"
}

/// Whether the two would read as one token, as those of `let x`, `b' '` and `< -` would.
fn would_fuse((left, right): (char, char)) -> bool {
    let is_word = |c: char| c.is_alphanumeric() || "_'\"".contains(c);
    let operators = "&& || << >> :: .. // /* -> => <- == != <= >= += -= *= /= %= ^= &= |= .=";
    is_word(left) && is_word(right) || operators.contains(&format!("{left}{right}"))
}
