//! A short `main` to edit, over the parts of the library that were asked for.

use super::join::{flat, nested, File, Style};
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

/// Most judges take 100,000 bytes, and format-on-save may add a few. Only several tuned kinds
/// together come near it, and their engines then go without comments.
const SIZE_LIMIT: usize = 99_000;

const SEARCH_MAIN: &str = include_str!("mains/search.rs");
const HELPERS: &str = concat!(include_str!("mains/input.rs"), include_str!("mains/output.rs"));
/// The lines by which a `main` asks for the helpers.
const HELPER_IMPORTS: &str = "mod input;\nmod output;\n\nuse input::*;\nuse output::*;\n";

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
];

/// Every template has a `find`. It is this one unless a tuned engine brings its own.
const PLAIN_FIND: &str = "
/// `find_items` for bytes.
pub fn find<'a>(text: &'a [u8], pattern: &'a [u8]) -> impl Iterator<Item = usize> + 'a {
    find_items(text, pattern)
}
";

/// The first kind's `main`, and one module with all the `kinds`. There must be a first.
pub fn template(kinds: &[&Template]) -> String {
    let main = with_its_helpers(kinds[0].main);
    let file = |style| format!("{main}\nmod rabin_karp {{\n{}}}\n", library(kinds, style));
    let readable = file(Style::ToRead);
    // A web form sends each line end as CRLF.
    if readable.len() + readable.lines().count() <= SIZE_LIMIT {
        readable
    } else {
        file(Style::Small)
    }
}

/// Puts the helpers that several mains share below the `main` that uses them.
fn with_its_helpers(main: &str) -> String {
    let Some((header, code)) = main.split_once(HELPER_IMPORTS) else { return main.into() };
    // The `main` has the imports that its helpers need.
    let lines = HELPERS.lines().filter(|line| !line.starts_with("use "));
    let helpers: String =
        lines.map(|line| format!("{}\n", line.trim_start_matches("pub "))).collect();
    format!("{header}{code}\n{helpers}")
}

fn library(kinds: &[&Template], tuned_style: Style) -> String {
    let mut plain_files: Vec<File> = Vec::new();
    let mut tuned_files = Vec::new();
    for kind in kinds {
        match kind.tier {
            Tier::Plain(files) => {
                plain_files.retain(|file| !files.contains(file));
                plain_files.extend(files);
            }
            Tier::Tuned(engine) => tuned_files.extend(sources::tuned(engine)),
        }
    }
    let (imports, plain) = flat(&plain_files);
    match nested(&tuned_files, "tuned", tuned_style) {
        Some(tuned) => {
            let opening = format!("pub use self::tuned::*;\n\n{KEEP_FORMAT}\nmod tuned {{");
            indented(&format!("{ALLOW_UNUSED}\n{imports}{plain}\n{opening}")) + &tuned + "    }\n"
        }
        None => indented(&format!("{ALLOW_UNUSED}\n{imports}{PLAIN_FIND}{plain}")),
    }
}

fn indented(code: &str) -> String {
    code.lines().map(|line| format!("    {line}").trim_end().to_string() + "\n").collect()
}
