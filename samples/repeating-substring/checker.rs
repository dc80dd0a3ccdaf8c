// An example of a checker. It gets the paths of the input, the output and the judge's answer.
// It accepts by exiting with 0 in silence. A failed `assert!` rejects, and its message is shown.

fn main() {
    let read = |index| std::fs::read_to_string(std::env::args_os().nth(index).unwrap()).unwrap();
    let files = [1, 2, 3].map(read);
    let [word, output, answer] = [0, 1, 2].map(|index| files[index].trim());
    if answer == "-1" {
        assert_eq!(output, answer, "no substring repeats");
    } else {
        assert_eq!(output.len(), answer.len(), "{output} is not as long as {answer}");
        assert_ne!(word.find(output), word.rfind(output), "{output} does not occur twice");
    }
}
