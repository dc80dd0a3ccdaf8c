mod io;
mod problems;
mod search;
mod vector;

fn main() {
    std::process::exit(io::console::Console::standard().solve(problems::search::solve));
}
