//! Every format again, as plainly as possible and sharing no code with the binary.

use super::decode::{decode, lines_of};
use std::collections::VecDeque;

type Line = Vec<u8>;

/// The solver takes quadratic time, so it gets no user's sample of more bytes than this.
pub const MAX_SAMPLE_LEN: u64 = 10_000;

/// The exit status and the answers for `input`.
pub fn solve(job: &str, input: &[u8]) -> (i32, String) {
    let Some(text) = decode(input) else { return (1, String::new()) };
    let lines = lines_of(&text).map(Vec::from).collect();
    let mut naive = Naive { lines, has_blank_data: false, answers: String::new() };
    let solved = naive.solve(job).is_some();
    let is_out_of_step = naive.has_blank_data && !naive.lines.iter().all(is_blank);
    (i32::from(!solved || is_out_of_step), naive.answers)
}

fn is_blank(line: &Line) -> bool {
    line.iter().all(u8::is_ascii_whitespace)
}

fn is_padding(cell: &u32) -> bool {
    [u32::from(' '), u32::from('\t')].contains(cell)
}

fn trim(line: &mut Line) {
    for _ in 0..2 {
        while line.ends_with(b" ") || line.ends_with(b"\t") {
            line.pop();
        }
        line.reverse();
    }
}

/// The lines of a case as characters if that is wanted and all are UTF-8, or else as bytes.
fn symbols(case: &[Line], characters: bool) -> Vec<Vec<u32>> {
    let characters = characters && case.iter().all(|line| std::str::from_utf8(line).is_ok());
    let convert = |line: &Line| match characters {
        true => String::from_utf8_lossy(line).chars().map(u32::from).collect(),
        false => line.iter().map(|&byte| u32::from(byte)).collect(),
    };
    case.iter().map(convert).collect()
}

fn joined<T: ToString>(items: impl IntoIterator<Item = T>, none: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    (if items.is_empty() { none.into() } else { items.join(" ") }) + "\n"
}

struct Naive {
    lines: VecDeque<Line>,
    has_blank_data: bool,
    answers: String,
}

impl Naive {
    /// `None` if the input is to be refused.
    fn solve(&mut self, job: &str) -> Option<()> {
        if ["cses", "aoj", "hackerrank"].iter().any(|judge| job.starts_with(judge)) {
            self.lines.iter_mut().for_each(trim);
        }
        match job {
            "search" => self.search(),
            "spoj-najpf" => {
                let words = self.lines.iter().flat_map(|line| line.split(u8::is_ascii_whitespace));
                self.lines = words.map(Vec::from).collect();
                (0..self.numbers(1)?[0]).try_for_each(|case| self.case(job, case))
            }
            "multi" | "grid" | "hackerrank-grid-search" => {
                (0..self.numbers(1)?[0]).try_for_each(|case| self.case(job, case))
            }
            _ => loop {
                self.case(job, 0)?;
                let filled = self.lines.iter().filter(|line| !line.is_empty()).count();
                let has_case = job == "kattis-stringmatching" && filled >= 2;
                if !job.starts_with("kattis") || !has_case && self.lines.iter().all(is_blank) {
                    return Some(());
                }
            },
        }
    }

    fn search(&mut self) -> Option<()> {
        let cases = self.numbers(1)?[0];
        let needed = cases.saturating_mul(2);
        let mut without_empty = self.lines.clone();
        without_empty.retain(|line| !line.is_empty());
        let mut without_blank_texts = VecDeque::new();
        for line in &without_empty {
            let is_pattern = without_blank_texts.len() % 2 == 1;
            if is_pattern || !is_blank(line) {
                without_blank_texts.push_back(line.clone());
            }
        }
        let fits = |lines: &VecDeque<Line>| {
            lines.len() >= needed && lines.iter().skip(needed).all(is_blank)
        };
        let readings = [self.lines.clone(), without_empty, without_blank_texts];
        if let Some(lines) = readings.into_iter().find(fits) {
            self.lines = lines;
        }
        (0..cases).try_for_each(|_| {
            let case = [self.lines.pop_front()?, self.lines.pop_front()?];
            self.has_blank_data |= case.iter().any(is_blank);
            self.print("search", 0, &case);
            Some(())
        })
    }

    fn case(&mut self, job: &str, index: usize) -> Option<()> {
        let case = match job {
            "grid" | "hackerrank-grid-search" | "aoj-alds1-14-c" => return self.grid_case(job),
            "cses-1753" | "aoj-alds1-14-b" | "spoj-najpf" => self.take(2)?,
            "kattis-stringmatching" => self.take(2)?.into_iter().rev().collect(),
            "kattis-stringmultimatching" => {
                let patterns = self.patterns()?;
                [self.take(1)?, patterns].concat()
            }
            "multi" | "cses-2102" | "cses-2103" | "cses-2104" | "aoj-alds1-14-d" => {
                [self.take(1)?, self.patterns()?].concat()
            }
            _ => panic!("{job} has no naive twin: add it to tests/support/naive.rs"),
        };
        self.print(job, index, &case);
        Some(())
    }

    /// `case` is a text, then its patterns.
    fn print(&mut self, job: &str, index: usize, case: &[Line]) {
        let case = symbols(case, matches!(job, "search" | "multi"));
        for pattern in &case[1..] {
            let text = &case[0];
            let found: Vec<_> =
                (0..=text.len()).filter(|&at| text[at..].starts_with(pattern)).collect();
            let from_1 = found.iter().map(|at| at + 1);
            self.answers += &match job {
                "search" | "multi" => joined(&found, "-1"),
                "cses-1753" | "cses-2103" => format!("{}\n", found.len()),
                "cses-2102" => joined(found.first().map(|_| "YES"), "NO"),
                "cses-2104" => joined(from_1.take(1), "-1"),
                "aoj-alds1-14-b" => found.iter().map(|at| format!("{at}\n")).collect(),
                "aoj-alds1-14-d" => joined(found.first().map(|_| 1), "0"),
                "spoj-najpf" => {
                    let count =
                        if found.is_empty() { String::new() } else { format!("{}\n", found.len()) };
                    "\n".repeat(index.min(1)) + &count + &joined(from_1, "Not Found")
                }
                _ => joined(&found, ""),
            };
        }
    }

    fn grid_case(&mut self, job: &str) -> Option<()> {
        let outer = self.numbers(2)?;
        let mut rows = self.take(outer[0])?;
        let inner = self.numbers(2)?;
        rows.extend(self.take(inner[0])?);
        let mut rows = symbols(&rows, job == "grid");
        for (index, row) in rows.iter_mut().enumerate() {
            let width = if index < outer[0] { outer[1] } else { inner[1] };
            while row.len() > width && row.last().is_some_and(is_padding) {
                row.pop();
            }
        }
        let (grid, block) = rows.split_at(outer[0]);
        let is_whole = |rows: &[Vec<u32>], width| {
            !rows.is_empty() && rows.iter().all(|row| row.len() == width)
        };
        (is_whole(grid, outer[1]) && is_whole(block, inner[1])).then_some(())?;
        let places = (0..outer[0]).flat_map(|y| (0..outer[1]).map(move |x| (y, x)));
        let found = places.filter(|&(y, x)| {
            (0..inner[0])
                .all(|i| grid.get(y + i).is_some_and(|row| row[x..].starts_with(&block[i])))
        });
        self.answers += &match job {
            "grid" => joined(found.map(|(y, x)| format!("{y},{x}")), "-1"),
            "aoj-alds1-14-c" => found.map(|(y, x)| format!("{y} {x}\n")).collect(),
            _ => joined(found.take(1).map(|_| "YES"), "NO"),
        };
        Some(())
    }

    fn patterns(&mut self) -> Option<Vec<Line>> {
        let count = self.numbers(1)?[0];
        self.take(count)
    }

    /// So many lines that are not empty.
    fn take(&mut self, count: usize) -> Option<Vec<Line>> {
        let mut filled =
            std::iter::from_fn(|| self.lines.pop_front()).filter(|line| !line.is_empty());
        let lines: Vec<Line> = (0..count).map(|_| filled.next()).collect::<Option<_>>()?;
        self.has_blank_data |= lines.iter().any(is_blank);
        Some(lines)
    }

    fn numbers(&mut self, count: usize) -> Option<Vec<usize>> {
        let line = std::iter::from_fn(|| self.lines.pop_front()).find(|line| !is_blank(line))?;
        let words = std::str::from_utf8(&line).ok()?.split_whitespace();
        words
            .map(|word| word.parse().ok())
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.len() == count)
    }
}
