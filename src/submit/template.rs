//! A short `main` to edit, over the parts of the library that were asked for.

use super::join::{flat, nested, without_comment, File};
use super::{sources, ALLOW_UNUSED, KEEP_FORMAT};
use crate::problems::table::Engine;

pub struct Template {
    pub name: &'static str,
    main: &'static str,
    tier: Tier,
}

enum Tier {
    Plain(&'static [File<'static>]),
    Tuned(Engine),
}

const SEARCH_MAIN: &str = include_str!("mains/search.rs");
/// A `main` asks for one of these with `mod name;`. They are printed in this order. What a `main`
/// calls is marked `#[allow(dead_code)]`, so that replacing the `main` brings no warnings.
const HELPERS: [(&str, &str); 5] = [
    ("reader", include_str!("mains/reader.rs")),
    ("unit", include_str!("mains/unit.rs")),
    ("input", include_str!("mains/input.rs")),
    ("lines", include_str!("mains/lines.rs")),
    ("output", include_str!("mains/output.rs")),
];

/// The first is the default.
pub static TEMPLATES: &[Template] = &[
    Template { name: "search", main: SEARCH_MAIN, tier: Tier::Plain(sources::PLAIN_SEARCH) },
    Template { name: "fast", main: SEARCH_MAIN, tier: Tier::Tuned(Engine::One) },
    Template {
        name: "multi",
        main: include_str!("mains/multi.rs"),
        tier: Tier::Tuned(Engine::Many),
    },
    Template { name: "grid", main: include_str!("mains/grid.rs"), tier: Tier::Tuned(Engine::Grid) },
    Template {
        name: "substrings",
        main: include_str!("mains/substrings.rs"),
        tier: Tier::Plain(sources::PLAIN_SUBSTRINGS),
    },
    Template {
        name: "words",
        main: include_str!("mains/words.rs"),
        tier: Tier::Plain(sources::PLAIN_SEARCH),
    },
];

/// Every template has a `find`. It is this one, unless `fast` brings the tuned one.
const PLAIN_FIND: &str = "
/// `find_items` for bytes.
pub fn find<'a>(text: &'a [u8], pattern: &'a [u8]) -> impl Iterator<Item = usize> + 'a {
    find_items(text, pattern)
}
";

/// The tuned tier travels without its comments, so this header stands in for them.
const TUNED_HEADER: &str = "\
// The code below has no comments, so that it fits a judge's size limit. The commented
// source is in src/ of the rabin-karp package. Offsets count bytes from 0. You can call:
//   find(text, pattern): an iterator of the offset of each match, overlaps included.
";
const MANY_CALLS: &str = "\
//   find_many(text, &patterns): the matches of all the patterns. Ask the result for
//     counts(), first_offsets() or offsets(), which each answer for every pattern,
//     or for by_offset(): each match as (offset, pattern's index), in the text's order,
//     or for longest_by_offset(): the index of the longest pattern at each offset.
";
const GRID_CALLS: &str = "\
//   find_block(&grid, &block): the (row, column) of each top-left corner, given two
//     lists of rows.
//   find_block_flat((cells, width), (cells, width)): the same as an iterator, given the
//     rows of the grid and of the block end to end.
";

/// Returns the first kind's `main`, and one module with all the `kinds`. `kinds` must not be empty.
pub fn template(kinds: &[&Template], count_bytes: bool) -> String {
    let setting = |value| format!("const COUNT_BYTES: bool = {value};");
    let main = with_its_helpers(kinds[0].main).replace(&setting(false), &setting(count_bytes));
    format!("{main}\nmod rabin_karp {{\n{}}}\n", library(kinds))
}

/// Puts the helpers that a `main` asks for below it, and their merged imports above it.
fn with_its_helpers(main: &str) -> String {
    // Its paragraphs are a header, the `mod` lines, and then the imports and the code.
    let (header, rest) = main.split_once("\n\n").expect("a main has a header");
    let (modules, code) = rest.split_once("\n\n").expect("a main has helpers");
    let helpers = HELPERS.into_iter().filter(|(name, _)| modules.contains(name));
    let (imports, items) = flat(&Vec::from_iter([("main", code)].into_iter().chain(helpers)));
    format!("{header}\n\n{imports}{}", items.replace("pub ", ""))
}

fn library(kinds: &[&Template]) -> String {
    let mut plain_files: Vec<File> = Vec::new();
    let mut engines = Vec::new();
    for kind in kinds {
        match kind.tier {
            Tier::Plain(files) => {
                plain_files.retain(|file| !files.contains(file));
                plain_files.extend(files);
            }
            Tier::Tuned(engine) => engines.push(engine),
        }
    }
    let has_tuned_find = engines.contains(&Engine::One);
    let plain_find = if has_tuned_find { "" } else { PLAIN_FIND };
    let mut library = indented(ALLOW_UNUSED);
    if !plain_files.is_empty() {
        library += &indented(&plain_tier(&plain_files, plain_find));
    }
    if !engines.is_empty() {
        library += &tuned_tier(&engines, plain_files == sources::PLAIN_SUBSTRINGS);
    }
    if plain_files.is_empty() && !has_tuned_find {
        // Nobody asked to read the plain search here. It only supplies `find`.
        let search = plain_tier(sources::PLAIN_SEARCH, PLAIN_FIND);
        let search: String =
            search.lines().filter_map(|line| without_comment(line, "\t")).collect();
        library += &exported("plain", &search);
    }
    library
}

fn plain_tier(files: &[File], find: &str) -> String {
    let (imports, items) = flat(files);
    format!("{imports}{find}{items}")
}

fn tuned_tier(engines: &[Engine], has_substrings: bool) -> String {
    let has = |engine| engines.contains(&engine);
    let calls = |engine, calls| if has(engine) { calls } else { "" };
    let many_calls = calls(Engine::Many, MANY_CALLS);
    let grid_calls = calls(Engine::Grid, GRID_CALLS);
    let header = indented(&format!("\n{TUNED_HEADER}{many_calls}{grid_calls}"));
    let files: Vec<File> = engines.iter().copied().flat_map(sources::in_template).collect();
    // These are the largest templates, and they need the room that their indentation would take.
    let is_large = has_substrings || has(Engine::Grid) || (has(Engine::Many) && has(Engine::One));
    let indent = if is_large { "" } else { "\t" };
    let body = nested(&files, "tuned", indent);
    header + &exported("tuned", &body)
}

/// A module that format-on-save leaves alone, and whose public items are its parent's too.
fn exported(name: &str, body: &str) -> String {
    let opening = indented(&format!("pub use self::{name}::*;\n{KEEP_FORMAT}\nmod {name} {{"));
    format!("{opening}{body}    }}\n")
}

fn indented(code: &str) -> String {
    code.lines().map(|line| format!("    {line}").trim_end().to_string() + "\n").collect()
}
