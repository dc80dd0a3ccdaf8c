use super::{moduli, scans, work_of, Work, LARGE_PRIME};
use crate::testing::inputs::{self, fibonacci, thue_morse};
use crate::testing::random::Random;
use crate::tuned::filter::{fastest_scan, Scan};
use crate::tuned::grid::search;
use crate::tuned::modulus::Modulus;
use crate::{find_block, find_block_flat};

type Rows = Vec<Vec<u8>>;

fn corners(modulus: &Modulus, scan: &Scan, grid: &Rows, block: &Rows) -> Vec<(usize, usize)> {
    search(modulus, scan, (&grid.concat(), grid[0].len()), (&block.concat(), block[0].len()))
        .collect()
}

fn naive(grid: &Rows, block: &Rows) -> Vec<(usize, usize)> {
    let block = &block[..block.iter().rposition(|row| !row.is_empty()).map_or(0, |last| last + 1)];
    let places = (0..grid.len()).flat_map(|top| (0..=grid[top].len()).map(move |left| (top, left)));
    let fits = |&(top, left): &(usize, usize)| {
        let row_fits = |(row, wanted): (&Vec<u8>, &Vec<u8>)| {
            left <= row.len() && row[left..].starts_with(wanted)
        };
        top + block.len() <= grid.len() && grid[top..].iter().zip(block).all(row_fits)
    };
    places.filter(fits).collect()
}

/// Each row starts `slant` further along `text`.
fn slanted(text: &[u8], slant: usize, height: usize, width: usize) -> Rows {
    (0..height).map(|y| text[y * slant..][..width].to_vec()).collect()
}

#[test]
fn agrees_with_naive() {
    let random = &mut Random(7);
    for round in 0..3000 {
        let (max_height, max_width) = random.pick(&[(6, 6), (40, 8), (8, 200), (25, 70)]);
        let mut size = || (1 + random.below(max_height), 1 + random.below(max_width));
        let ((height, width), (rows, columns)) = (size(), size());
        let slant = random.pick(&[0, 1, 2, width]);
        let text = inputs::text(random, 2 * max_height * slant + 2 * max_width);
        let start = random.below(height) * slant + random.below(width);
        let mut grid = slanted(&text, slant, height, width);
        let mut block = slanted(&text[start / 2..], slant, rows.div_ceil(2), columns);
        for _ in 0..random.below(4) {
            let rows = if random.below(4) == 0 { &mut block } else { &mut grid };
            let (y, x) = (random.below(rows.len()), random.below(rows[0].len()));
            rows[y][x] ^= 3;
        }
        let expected = naive(&grid, &block);
        for modulus in moduli() {
            for scan in scans() {
                assert_eq!(corners(&modulus, scan, &grid, &block), expected, "round {round}");
            }
        }
    }
}

#[test]
fn flawed_tilings_agree_with_naive() {
    let random = &mut Random(21);
    for round in 0..2000 {
        let (down, across, slant) = (1 + random.below(4), 1 + random.below(5), random.below(3));
        let tile: Rows = (0..down).map(|_| random.string(b"aab", across)).collect();
        let cell = |y: usize, x: usize| tile[y % down][(x + y * slant) % across];
        let rows = |height, width| -> Rows {
            (0..height).map(|y| (0..width).map(|x| cell(y, x)).collect()).collect()
        };
        let (mut grid, block) = (rows(24, 40), rows(1 + random.below(12), 1 + random.below(14)));
        for _ in 0..random.below(10) {
            grid[random.below(24)][random.below(40)] ^= 3;
        }
        let expected = naive(&grid, &block);
        for modulus in moduli() {
            let found = corners(&modulus, random.pick(&scans()), &grid, &block);
            assert_eq!(found, expected, "round {round}");
        }
    }
}

/// The budget runs out part of the way through most of these, at a different corner in each. Every
/// tenth has enough flaws that hashing may finish it alone.
#[test]
fn large_flawed_tilings_agree_with_naive() {
    let (random, mut handed_over) = (&mut Random(37), 0);
    for round in 0..300 {
        let (unit_len, slant) = (1 + random.below(4), random.below(3));
        let text = random.string(b"aab", unit_len).repeat(400);
        let mut grid = slanted(&text, slant, 60, 70);
        let block = slanted(&text, slant, 1 + random.below(25), 1 + random.below(25));
        let max_flaws = if round % 10 == 0 { 3000 } else { 30 };
        for _ in 0..random.below(max_flaws) {
            grid[random.below(60)][random.below(70)] ^= 3;
        }
        let work =
            work_of(|| assert_eq!(find_block(&grid, &block), naive(&grid, &block), "{round}"));
        handed_over += usize::from(work.steps > 0);
    }
    assert!((50..300).contains(&handed_over), "{handed_over}");
}

#[test]
fn matches_down_a_column_are_exact_where_the_hash_collides() {
    let random = &mut Random(38);
    for round in 0..1000 {
        // One column among blanks leaves few candidates, so the budget lasts.
        let column = inputs::text(random, 150);
        let height = 5 + random.below(12);
        let grid = column.iter().map(|&cell| [&[cell][..], &[b'.'; 40]].concat()).collect();
        let block =
            inputs::pattern(random, &column, height).iter().map(|&cell| vec![cell]).collect();
        for modulus in moduli() {
            let found = corners(&modulus, fastest_scan(), &grid, &block);
            assert_eq!(found, naive(&grid, &block), "round {round}");
        }
    }
}

#[test]
fn ragged_and_empty_rows_agree_with_naive() {
    let random = &mut Random(22);
    for _ in 0..5000 {
        let mut rows = |most| -> Rows {
            let lens: Vec<_> = (0..random.below(most)).map(|_| random.below(most)).collect();
            lens.into_iter().map(|len| random.string(b"aab", len)).collect()
        };
        let (grid, block) = (rows(6), rows(3));
        assert_eq!(find_block(&grid, &block), naive(&grid, &block), "{block:?} in {grid:?}");
    }
}

#[test]
fn an_even_block_in_a_ragged_grid_agrees_with_naive() {
    let random = &mut Random(41);
    for round in 0..2000 {
        let text = inputs::text(random, 100);
        let slant = random.below(3);
        let mut grid = slanted(&text, slant, 20, 30);
        for _ in 0..=random.below(6) {
            grid[random.below(20)].truncate(random.below(30));
        }
        let block = slanted(&text, slant, 1 + random.below(6), 1 + random.below(12));
        assert_eq!(find_block(&grid, &block), naive(&grid, &block), "round {round}");
    }
}

#[test]
fn empty_rows_at_the_end_of_a_block_change_neither_the_corners_nor_the_work() {
    assert_eq!(find_block(&["ba", ""], &["a", ""]), [(0, 1)]);
    assert_eq!(find_block(&["ba"], &["a", "", ""]), [(0, 1)]);
    let side = 400;
    let grid = vec![vec![b'a'; side]; side];
    let mut block = vec![vec![b'a'; side / 2]; side / 2];
    block.push(Vec::new());
    let work = work_of(|| assert_eq!(find_block(&grid, &block).len(), 201 * 201));
    assert!((1..200).contains(&(work.total() / (side * side))), "{work:?}");
}

#[test]
fn one_uneven_row_keeps_the_work_linear() {
    let side = 400;
    let block = vec![vec![b'a'; side / 2]; side / 2];
    for (row, width) in [(0, 0), (side / 3, 0), (side / 3, 2 * side), (side, 0), (side, side - 1)] {
        let mut grid = vec![vec![b'a'; side]; side];
        grid.insert(row, vec![b'a'; width]);
        let work = work_of(|| assert!(!find_block(&grid, &block).is_empty()));
        assert!((1..200).contains(&(work.total() / (side * side))), "{work:?} for row {row}");
    }
}

#[test]
fn a_ragged_block_is_compared_at_most_once_at_each_place() {
    let grid = vec![vec![b'a'; 100]; 100];
    let block: Rows = (0..20).map(|y| vec![b'a'; y]).collect();
    let work = work_of(|| assert_eq!(find_block(&grid, &block).len(), 81 * 82));
    assert!((1..=100 * 101 * block.concat().len()).contains(&work.total()), "{work:?}");
}

fn work(grid: &Rows, block: &Rows) -> Work {
    work_of(|| drop(corners(&Modulus::new(LARGE_PRIME), fastest_scan(), grid, block)))
}

#[test]
fn work_for_each_cell_does_not_grow_with_the_grid() {
    let noise = Random(8).string(b"ab", 37).repeat(300);
    let n = noise.len();
    for text in [vec![b'a'; n], b"aab".repeat(n), noise, fibonacci(n), thue_morse(n)] {
        // A slant of 7 over the noise makes a skewed lattice of tiles.
        for (slant, flaw) in [(0, 0), (0, 3), (1, 0), (1, 3), (7, 0)] {
            let [small, large] = [100, 800].map(|side| {
                let mut grid = slanted(&text, slant, side, side);
                let mut block = slanted(&text, slant, side / 2, side / 2);
                block[side / 2 - 1][side / 4] ^= flaw;
                // Not even whole rows repeat their neighbours.
                grid.iter_mut().step_by(2).for_each(|row| row[side - 1] = b'.');
                work(&grid, &block).total() / (side * side)
            });
            // Either size may stay with hashing, or pay for both ways. Neither may pay more.
            assert!(small.max(large) < 200, "{small}, then {large}, for slant {slant}");
            assert!(large > 0 || flaw > 0);
        }
    }
}

#[test]
fn work_on_the_block_is_done_once() {
    let grid = vec![vec![b'a'; 1000]; 1000];
    assert_eq!(work(&grid, &vec![vec![b'a'; 1_000_000]]).total(), 0);
    let mut grid = vec![vec![b'a'; 20_000]; 200];
    grid.iter_mut().step_by(50).for_each(|row| row[0] = b'b');
    let work = work(&grid, &vec![grid[0].clone()]);
    // The block is hashed, four matches are hashed and compared, and a miss or two are too.
    assert!((9 * 20_000..12 * 20_000).contains(&work.bytes) && work.steps == 0, "{work:?}");
}

#[test]
fn hashes_answer_ordinary_input() {
    let random = &mut Random(23);
    for alphabet in [&b"01"[..], b"0123456789"] {
        let grid: Rows = (0..600).map(|_| random.string(alphabet, 600)).collect();
        for (height, width) in [(1, 2), (3, 3), (40, 1), (1, 40), (300, 300), (600, 400)] {
            let block =
                grid[600 - height..].iter().map(|row| row[600 - width..].to_vec()).collect();
            let work = work(&grid, &block);
            assert!(work.hashes > 0 && work.steps == 0, "{work:?} for {height} x {width}");
        }
    }
}

#[test]
fn matches_down_a_column_cost_a_few_rows_each() {
    let grid = vec![Random(39).string(b"ab", 500); 500];
    let work = work(&grid, &vec![grid[0][..200].to_vec(); 200]);
    assert!(work.hashes >= 301 && work.steps == 0 && work.bytes < 4 * 500 * 500, "{work:?}");
}

#[test]
fn the_first_corners_of_a_flat_grid_cost_only_the_first_rows() {
    let (grid, block) = (vec![b'a'; 100 * 100_000], [b'a'; 10 * 10]);
    for taken in [1, 100_000] {
        let corners = find_block_flat((&grid, 100), (&block, 10));
        let work = work_of(|| assert_eq!(corners.take(taken).count(), taken));
        assert!((1..1000 * taken).contains(&work.total()), "{work:?} for {taken}");
    }
}
