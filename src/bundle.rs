//! Joins the source files that a problem needs into one submission.
//!
//! The code is unchanged, but a judge allows 50,000 bytes. So a submission leaves out test hooks,
//! `///` comments, and the files and methods that it never names, and is indented with tabs.
//! All this goes by rustfmt's layout, and the tests compile every submission.

use crate::problems::table::Problem;
use std::collections::BTreeMap;

macro_rules! sources {
    ($($path:literal,)*) => {
        &[$(($path, include_str!(concat!($path, ".rs"))),)*]
    };
}

/// Every file that a solver may need. The solvers' own files are in the table of problems.
const SOURCES: &[(&str, &str)] = sources![
    "io/console",
    "io/error",
    "io/grids",
    "io/lines",
    "io/mod",
    "io/numbers",
    "io/output",
    "io/pairs",
    "io/source",
    "io/unit",
    "io/utf8",
    "problems/corners",
    "problems/mod",
    "search/checker",
    "search/compare",
    "search/dictionary",
    "search/grid",
    "search/hash",
    "search/longest",
    "search/many",
    "search/mod",
    "search/offsets",
    "search/one",
    "search/patterns",
    "search/prime",
    "search/rows",
    "search/screen",
    "search/sieve",
    "search/table",
    "search/window",
    "vector/avx2",
    "vector/mod",
    "vector/padded",
    "vector/portable",
];

/// Source text by path, such as `io/lines`.
type Files = BTreeMap<String, &'static str>;

pub fn bundle(problem: &Problem, count_bytes: bool) -> String {
    let files = needed_files(problem);
    let mut lines: Vec<String> = opening(problem, count_bytes).lines().map(String::from).collect();
    for folder in ["problems", "search", "io", "vector"] {
        lines.push(format!("mod {folder} {{"));
        append(&mut lines, &files, folder, "mod");
        lines.extend(["}".into(), String::new()]);
    }
    while let Some(at) = lines.iter().position(|line| line.trim() == "#[cfg(test)]") {
        remove_item(&mut lines, at);
    }
    while let Some(at) = lines.iter().position(|line| opens_unused_method(line, &lines)) {
        remove_item(&mut lines, at);
    }
    lines.dedup_by(|line, previous| line.is_empty() && previous.is_empty());
    lines.join("\n").replace("{\n\n", "{\n").replace("\n\n}", "\n}")
}

fn opening(problem: &Problem, count_bytes: bool) -> String {
    let Problem { module, summary, .. } = problem;
    let (name, version) = (problem.name(), env!("CARGO_PKG_VERSION"));
    let flag = if count_bytes { " --bytes" } else { "" };
    format!(
        "\
// {name}: {summary}
// Made by `rabin-karp bundle {name}{flag}`, version {version}.

#![allow(dead_code, unused_imports)]

fn main() {{
\tlet mut console = io::console::Console::standard();
\tconsole.count_bytes = {count_bytes};
\tstd::process::exit(console.solve(problems::{module}::solve));
}}

"
    )
}

/// A file is needed if a needed file imports from it, with a line `use crate::folder::file::...`.
fn needed_files(problem: &Problem) -> Files {
    let mut files = Files::from([(format!("problems/{}", problem.module), problem.source)]);
    let always = |path: &str| path.ends_with("/mod") || path.starts_with("vector/");
    loop {
        let missing = SOURCES.iter().find(|(path, _)| {
            let import = format!("\nuse crate::{}::", path.replace('/', "::"));
            !files.contains_key(*path)
                && (always(path) || files.values().any(|source| source.contains(&import)))
        });
        match missing {
            Some(&(path, source)) => files.insert(path.to_string(), source),
            None => return files,
        };
    }
}

/// Appends a file, with each needed child in place of its `mod child;` line.
fn append(lines: &mut Vec<String>, files: &Files, folder: &str, file: &str) {
    for line in files[&format!("{folder}/{file}")].lines() {
        let code = line.trim_start();
        let declared = code.trim_start_matches("pub ").strip_prefix("mod ");
        if let Some(child) = declared.and_then(|rest| rest.strip_suffix(';')) {
            if files.contains_key(&format!("{folder}/{child}")) {
                lines.push(line.replace(';', " {"));
                append(lines, files, folder, child);
                lines.extend(["}".into(), String::new()]);
            }
        } else if !code.starts_with("///") {
            lines.push("\t".repeat((line.len() - code.len()) / 4) + code);
        }
    }
}

fn opens_unused_method(line: &str, lines: &[String]) -> bool {
    let name = line.strip_prefix("\tpub fn ").and_then(|rest| rest.split(['(', '<']).next());
    name.is_some_and(|name| {
        let uses =
            [format!(".{name}("), format!(".{name}::"), format!("::{name}("), format!("::{name})")];
        !lines.iter().any(|line| uses.iter().any(|text| line.contains(text)))
    })
}

/// Removes the item that has the line `at`, from its attributes to its end at the same depth.
fn remove_item(lines: &mut Vec<String>, at: usize) {
    let depth = |line: &String| line.len() - line.trim_start().len();
    let is_last = |line: &String| depth(line) == depth(&lines[at]) && line.ends_with([';', '}']);
    let before = lines[..at].iter().rev().take_while(|line| line.trim().starts_with("#[")).count();
    let after = lines[at..].iter().take_while(|line| !is_last(line)).count();
    lines.drain(at - before..=at + after);
}
