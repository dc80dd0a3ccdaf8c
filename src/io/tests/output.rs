use super::printed;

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
