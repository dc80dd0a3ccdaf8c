use crate::io::output::Output;

fn printed(print: impl FnOnce(&mut Output)) -> String {
    let mut bytes = Vec::new();
    let mut output = Output::new(Box::new(&mut bytes));
    print(&mut output);
    output.flush().unwrap();
    drop(output);
    String::from_utf8(bytes).unwrap()
}

fn around_powers_of_ten() -> impl Iterator<Item = usize> + Clone {
    let powers = std::iter::successors(Some(10usize), |power| power.checked_mul(10));
    powers.flat_map(|power| power - 2..power + 2).chain([usize::MAX, 0])
}

#[test]
fn numbers_print_as_std_prints_them() {
    let numbers = (0..120_000).chain(around_powers_of_ten()).chain((0..300_000_000).step_by(7777));
    let expected: String = numbers.clone().map(|number| format!("{number} ")).collect();
    assert!(printed(|output| output.numbers(numbers, b' ')) == expected);
}

#[test]
fn pairs_print_as_std_prints_them() {
    for row in around_powers_of_ten() {
        let columns = around_powers_of_ten().cycle().take(5000);
        let expected: String = columns.clone().map(|column| format!("{row},{column} ")).collect();
        assert!(printed(|output| output.pairs(row, b',', columns, b' ')) == expected);
    }
}

#[test]
fn a_list_ends_well_wherever_the_buffer_fills() {
    for len in (1 << 16) - 8..(1 << 16) + 2 {
        let before = "\n".repeat(len);
        let text = printed(|output| {
            output.text(&before);
            output.numbers([123], b' ');
            output.end_list("-1\n");
            output.end_list("-1\n");
        });
        assert_eq!(text.strip_prefix(&before), Some("123\n-1\n"));
    }
}
