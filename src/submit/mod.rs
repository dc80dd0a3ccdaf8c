//! One file to submit: a `template` to read and edit, or a `bundle` that is ready as it is.

mod join;
mod pack;
mod sources;

use crate::problems::table::{Engine, Engine::*, Problem};
use join::{join, Comments, File};

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// The tightest limit on source among the judges' formats. A web form sends a line end as CRLF.
const JUDGE_LIMIT: usize = 50_000;

pub struct Template {
    pub name: &'static str,
    engine: Engine,
    main: &'static str,
}

/// The first is the default.
pub static TEMPLATES: &[Template] = &[
    Template { name: "search", engine: One, main: include_str!("mains/search.rs") },
    Template { name: "multi", engine: Many, main: include_str!("mains/multi.rs") },
    Template { name: "grid", engine: Grid, main: include_str!("mains/grid.rs") },
    Template { name: "substrings", engine: Substrings, main: include_str!("mains/substrings.rs") },
];

pub fn template(&Template { name, engine, main }: &Template) -> String {
    let library = module("rabin_karp", &sources::files(engine), "tuned", Comments::Kept);
    format!("// From `rabin-karp template {name}`.\n{main}\n{library}")
}

pub fn bundle(problem: &Problem, count_bytes: bool) -> String {
    let (solver, name, summary) = (problem.module, problem.name(), problem.summary);
    let (path, flag) = (format!("problems/{solver}"), if count_bytes { " --bytes" } else { "" });
    let files = [sources::files(problem.engine), vec![(&path, problem.source)]].concat();
    let module = |name, path| module(name, &files, path, Comments::Dropped);
    // The library is a crate here, but a module there.
    let problems = module("problems", "problems").replace("use rabin_", "use crate::rabin_");
    let head = format!(
        "\
// {name}: {summary}
// Made by `rabin-karp bundle {name}{flag}`, version {VERSION}. `template` is the one to read.

fn main() {{
\tlet settings = io::Settings {{ count_bytes: {count_bytes}, ..Default::default() }};
\tstd::process::exit(io::run(settings, problems::{solver}::solve));
}}

{problems}"
    );
    let rest = module("io", "io") + &module("rabin_karp", "tuned");
    let size = |text: &str| text.len() + text.lines().count();
    let fits = size(&head) + size(&rest) <= JUDGE_LIMIT;
    head + &if fits { rest } else { pack::pack(&rest) }
}

/// The `allow` is inside, so that it goes wherever the module is pasted.
fn module(name: &str, files: &[File], path: &str, comments: Comments) -> String {
    let body = join(files, path, comments).expect("each list of sources has its root");
    format!("mod {name} {{\n#![allow(dead_code, unused_imports)]\n{body}}}\n")
}
