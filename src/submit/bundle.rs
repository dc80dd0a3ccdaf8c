//! A problem's solver, with the binary's reader and printer and the tuned engine that it calls.

use super::join::nested;
use super::{sources, ALLOW_UNUSED, KEEP_FORMAT};
use crate::problems::table::{Extra, Problem};

const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn bundle(problem: &Problem, count_bytes: bool) -> String {
    let Problem { module: solver, summary, .. } = problem;
    let name = problem.name();
    let flag = if count_bytes { " --bytes" } else { "" };
    let solver_path = format!("problems/{solver}");
    let mut files = sources::in_bundle(problem);
    files.push((&solver_path, problem.source));
    let indent = if problem.bundles(Extra::Indentation) { "\t" } else { "" };
    let module = |name: &str, path: &str| {
        let body = nested(&files, path, indent);
        format!("{KEEP_FORMAT}\nmod {name} {{\n{ALLOW_UNUSED}\n{body}}}\n")
    };
    // The library is a crate here, but a module there.
    let problems = module("problems", "problems").replace("use rabin_", "use crate::rabin_");
    let io = module("io", "io");
    let library = module("rabin_karp", "tuned");
    format!(
        "\
// {name}: {summary}
// Made by `rabin-karp bundle {name}{flag}`, version {VERSION}. `template` is the one to read.

fn main() {{
    let settings = io::Settings {{ count_bytes: {count_bytes}, ..Default::default() }};
    let output = &io::Output::standard();
    std::process::exit(io::run(std::io::stdin(), output, settings, problems::{solver}::solve));
}}

{problems}{io}{library}"
    )
}
