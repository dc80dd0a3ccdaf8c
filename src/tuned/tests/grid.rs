use super::{moduli, scans, work_of, LARGE_PRIME};
use crate::find_block;
use crate::testing::inputs::{self, fibonacci, thue_morse};
use crate::testing::random::Random;
use crate::tuned::filter::{fastest_scan, Scan};
use crate::tuned::grid::search;
use crate::tuned::modulus::Modulus;

type Rows = Vec<Vec<u8>>;

fn corners(modulus: Modulus, scan: Scan, grid: &Rows, block: &Rows) -> Vec<(usize, usize)> {
    let [grid, block] = [grid, block].map(|rows| Vec::from_iter(rows.iter().map(Vec::as_slice)));
    search(modulus, scan, &grid, &block)
}

fn naive(grid: &Rows, block: &Rows) -> Vec<(usize, usize)> {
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
                assert_eq!(corners(modulus, scan, &grid, &block), expected, "round {round}");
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
            let found = corners(modulus, random.pick(&scans()), &grid, &block);
            assert_eq!(found, expected, "round {round}");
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
fn work_is_linear() {
    let modulus = Modulus::new(LARGE_PRIME);
    for side in [200, 800] {
        let n = 2 * side;
        let noise = Random(8).string(b"ab", 37).repeat(n);
        for text in [vec![b'a'; n], b"aab".repeat(n), noise, fibonacci(n), thue_morse(n)] {
            for (slant, flaw) in [(0, 0), (0, 3), (1, 0), (1, 3)] {
                let mut grid = slanted(&text, slant, side, side);
                let mut block = slanted(&text, slant, side / 2, side / 2);
                block[side / 2 - 1][side / 4] ^= flaw;
                // Not even whole rows repeat their neighbours.
                grid.iter_mut().step_by(2).for_each(|row| row[side - 1] = b'.');
                let work = work_of(|| drop(corners(modulus, fastest_scan(), &grid, &block)));
                // The screen may rightly leave nothing of a flawed block.
                let (cells, least) = (side * side, usize::from(flaw == 0));
                let context = format!("{work:?} for side {side}, slant {slant}");
                assert!((least * cells / 2..24 * cells).contains(&work.bytes), "{context}");
                assert!((least..cells / 2).contains(&work.hashes), "{context}");
            }
        }
    }
}

#[test]
fn work_is_linear_when_survivors_are_unevenly_spaced() {
    let (height, width) = (50, 6400);
    let mut grid = vec![vec![b'a'; width]; height];
    grid.iter_mut().step_by(2).for_each(|row| row[width - 1] = b'.');
    (0..width).filter(|x| x % 35 == 0 || x % 35 == 17).for_each(|x| grid[0][x] = b'b');
    let block: Rows = grid[..height - 1].iter().map(|row| row[..width / 2].to_vec()).collect();
    let modulus = Modulus::new(LARGE_PRIME);
    let expected = naive(&grid, &block);
    let work = work_of(|| assert_eq!(corners(modulus, fastest_scan(), &grid, &block), expected));
    assert!((height * width / 2..24 * height * width).contains(&work.bytes), "{work:?}");
}

#[test]
fn a_blank_block_is_hashed_only_where_the_grid_is_blank() {
    let (random, mut grid) = (&mut Random(23), vec![vec![b'0'; 300]; 300]);
    (0..300).for_each(|_| grid[random.below(300)][random.below(300)] = b'1');
    let block = vec![vec![b'0'; 30]; 30];
    let expected = naive(&grid, &block);
    let work = work_of(|| assert_eq!(find_block(&grid, &block), expected));
    assert!((1..expected.len()).contains(&work.hashes), "{work:?}");
}
