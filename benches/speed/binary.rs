//! The release binary, with its output in a pipe.

use std::process::{Command, Output};

use serde_json::Value;

/// Where Cargo has put it.
pub const PATH: &str = env!("CARGO_BIN_EXE_rsteps");

/// The binary with the arguments in `line`, none of which may hold a space.
pub fn command(line: &str) -> Command {
    let mut command = Command::new(PATH);
    command.args(line.split_whitespace());
    command
}

/// Runs `command` to its end, which must be a success.
pub fn succeed(command: &mut Command) -> Output {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    output
}

/// What the binary prints for the arguments in `line`.
pub fn printed(line: &str) -> String {
    String::from_utf8(succeed(&mut command(line)).stdout).unwrap()
}

/// The steps of the problem in `line`, as JSON.
pub fn steps(line: &str) -> Vec<Value> {
    let mut document: Value = serde_json::from_str(&printed(&format!("{line} --format json"))).unwrap();
    std::mem::take(document["steps"].as_array_mut().unwrap())
}
