use std::io::{self, Read};

pub type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

/// All of standard input. Judges send no UTF-16 or CR-only files, so those are refused.
#[allow(dead_code)]
pub fn read_input() -> Fallible<Vec<u8>> {
    let mut input = Vec::new();
    io::stdin().read_to_end(&mut input)?;
    let first_line = input.iter().take_while(|&&byte| byte != b'\n');
    let mut from_cr = first_line.skip_while(|&&byte| byte != b'\r');
    match input[..] {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [1..=127, 0, _, 0, ..] | [0, 1..=127, 0, ..] => {
            Err("the input is UTF-16".into())
        }
        _ if from_cr.any(|&byte| byte != b'\r') => Err("the input is CR-only".into()),
        _ => Ok(input),
    }
}
