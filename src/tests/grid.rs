use super::inputs::{self, fibonacci, thue_morse, Owned};
use super::random::Random;
use super::{moduli, on_both_paths, work_of, LARGE_PRIME};
use crate::search::grid::{find_block, Grid};
use crate::search::hash::Modulus;

type Rows = Vec<Vec<u8>>;

fn corners(modulus: &Modulus, grid: &Rows, block: &Rows) -> Vec<(usize, usize)> {
    let cells = [grid, block].map(|rows| Owned::new(&rows.concat()));
    let grid = Grid { cells: cells[0].get(), width: grid[0].len() };
    let block = Grid { cells: cells[1].get(), width: block[0].len() };
    let mut found = Vec::new();
    find_block(modulus, grid, block, |top, lefts| found.extend(lefts.map(|left| (top, left))));
    found
}

fn naive(grid: &Rows, block: &Rows) -> Vec<(usize, usize)> {
    let places = (0..grid.len()).flat_map(|top| (0..grid[0].len()).map(move |left| (top, left)));
    let fits = |&(top, left): &(usize, usize)| {
        let row_fits = |(row, wanted): (&Vec<u8>, &Vec<u8>)| row[left..].starts_with(wanted);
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
        for modulus in &moduli() {
            on_both_paths(|| {
                assert_eq!(corners(modulus, &grid, &block), expected, "round {round}")
            });
        }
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
                // No two rows in a row are equal, so each one has to be searched.
                grid.iter_mut().step_by(2).for_each(|row| row[side - 1] = b'.');
                let work = work_of(|| drop(corners(&modulus, &grid, &block)));
                assert!(work < 24 * side * side, "{work} for side {side}, slant {slant}");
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
    let work = work_of(|| assert_eq!(corners(&modulus, &grid, &block), naive(&grid, &block)));
    assert!(work < 24 * height * width, "{work}");
}
