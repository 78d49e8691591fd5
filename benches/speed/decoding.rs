//! A large decoding, against FLINT's reduction of the same matrix.

use std::io::Write;
use std::process::{Command, ExitCode, Stdio};
use std::time::Instant;

use serde_json::Value;

use crate::binary;
use crate::measure::{median, milliseconds_since, note, report};
use crate::problem::Problem;

/// As the benchmark's first argument, makes it do nothing but [`timed_run`].
pub const TIMED_RUN: &str = "--timed-run";

/// How many runs each median is taken over. `flint.py` makes as many.
const RUNS: usize = 21;

/// Times the decoding with and without the start of its process, and holds the second against FLINT.
pub fn against_flint(problem: &Problem) {
    let steps = binary::steps(&problem.decode);
    let system = steps.iter().find(|step| step["kind"] == "system").unwrap();
    let line = format!("{} --format answer", problem.decode);

    let whole = median((0..RUNS).map(|_| time_whole_process(&line)));
    note("decoding the large word, the whole process", whole, "ms");
    let ours = median((0..RUNS).map(|_| time_once_started(&line, &problem.message)));
    note("  without the process's start and exit", ours, "ms");
    let Some(theirs) = time_flint(&system["matrix"], problem.modulus) else {
        println!("The comparison with FLINT is skipped. It needs: pip install python-flint");
        return;
    };
    note("FLINT's reduction of its matrix", theirs, "ms");
    report("  ours, without the start and exit, against FLINT's", Some(ours / theirs), "times", 1.5);
}

/// Does what the binary's `main` does with the remaining arguments, and writes the milliseconds to standard error.
pub fn timed_run() -> ExitCode {
    let start = Instant::now();
    // `TIMED_RUN` stands in for the program's name.
    let status = rsteps::run(std::env::args_os().skip(1));
    eprint!("{}", milliseconds_since(start));
    status
}

fn time_whole_process(line: &str) -> f64 {
    let start = Instant::now();
    binary::printed(line);
    milliseconds_since(start)
}

/// Times one [`timed_run`]. It gets a new process, so that it pays for its memory as a user's run does.
fn time_once_started(line: &str, message: &str) -> f64 {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.arg(TIMED_RUN).args(line.split_whitespace());
    let output = binary::succeed(&mut command);
    assert_eq!(String::from_utf8_lossy(&output.stdout).trim_end(), message);
    String::from_utf8_lossy(&output.stderr).parse().unwrap()
}

/// The milliseconds that FLINT takes to reduce `matrix`, if it is installed.
fn time_flint(matrix: &Value, modulus: u64) -> Option<f64> {
    let mut child = Command::new("python3")
        .args(["-c", include_str!("flint.py"), &modulus.to_string()])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .ok()?;
    let sent = child.stdin.take()?.write_all(matrix.to_string().as_bytes());
    // The child is waited for even if it would not read.
    let output = child.wait_with_output().ok()?;
    sent.ok()?;
    String::from_utf8(output.stdout).ok()?.trim().parse().ok()
}
