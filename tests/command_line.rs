//! The real binary, with its output going to a pipe.

mod common;

use common::{json, refusal, rsteps, stdout};
use serde_json::{Value, json};

/// Asserts that the result holds all of `expected`, and that the recorded operations replay.
#[track_caller]
fn gives(line: &str, expected: Value) {
    let output = json(line);
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&output["result"][key], value, "{key} of {line}");
    }
    common::replay(&output);
}

#[test]
fn the_three_main_examples_match_the_course() {
    gives(
        "open one-error",
        json!({"outcome": "decoded", "P": [1, 1, 1], "Q": [5, 6, 6, 1], "E": [5, 1], "errors_at": [2], "codeword": [3, 0, 6, 0, 3]}),
    );
    gives("open gf5", json!({"P": [1, 1, 4], "Q": [0, 1, 1, 4], "E": [0, 1], "errors_at": [0], "message": [1, 1, 4]}));
    gives("open petka", json!({"P": [4, 1, 4], "Q": [10, 1, 0, 4], "E": [8, 1], "errors_at": [3], "letters": "PEA"}));
    let first_rows = [("one-error", [1, 1, 1, 1, 3, 3]), ("gf5", [0, 0, 0, 1, 0, 0]), ("petka", [1, 1, 1, 1, 2, 9])];
    for (id, row) in first_rows {
        let output = json(&format!("open {id}"));
        let system = output["steps"].as_array().unwrap().iter().find(|step| step["kind"] == "system").unwrap();
        assert_eq!((&system["matrix"][0], &system["unknowns"]), (&json!(row), &json!(["a3", "a2", "a1", "a0", "b0"])));
    }
}

#[test]
fn the_text_holds_each_delta_and_each_sign_of_the_locator() {
    let expected = [
        (
            "one-error",
            ["Δ₁(x) = 4x² + x + 3", "Δ₂(x) = 6x² + 4x + 4", "Δ₃(x) = 4x² + 2x + 1", "E(x) = x − b₀", "b₀ = 2"],
        ),
        ("gf5", ["Δ₀(x) = 3x² + x + 1", "Δ₁(x) = 4x² + 2x", "Δ₂(x) = 3x² + 2x", "E(x) = x + b₀", "b₀ = 0"]),
    ];
    for (id, formulas) in expected {
        let text = stdout(&format!("open {id}"));
        assert!(formulas.iter().all(|formula| text.contains(formula)), "{text}");
        assert!(!text.contains(['│', '─', '┌', '\x1b']));
    }
}

#[test]
fn every_ending_is_an_outcome() {
    let send = |damage: &str| format!("send 3,0,6 --mod 7 {damage}");
    gives(&send("--corrupt 2=1,4=1"), json!({"outcome": "miscorrected", "message": [3, 1, 5], "errors_at": [3]}));
    gives(&send("--corrupt 2=1 --corrupt 4=3"), json!({"outcome": "remainder", "message": null}));
    gives(&send("--corrupt 2=1,4=6"), json!({"outcome": "inconsistent", "Q": null}));
    gives(&send("--lose 1,2,3"), json!({"outcome": "too-few"}));
    gives(&send(""), json!({"outcome": "decoded", "errors_at": [], "free_variables": 1}));
    gives("decode 3,1,6,0 --mod 7 --length 3", json!({"outcome": "inconsistent", "P": null}));
    gives("decode 0,0,0,0,0 --mod 7 --errors 1", json!({"P": [], "message": [0, 0, 0]}));
}

#[test]
fn published_problems_come_out_as_published() {
    gives("interpolate '(-1,3) (0,1) (1,2)' --mod 5", json!({"P": [1, 2, 4]}));
    gives("interpolate '(1,1) (2,4) (3,4)' --mod 7 --interpolation system", json!({"P": [2, 4, 2]}));
    gives("send 3,1,5,0 --packets 6 --mod 7", json!({"P": [5, 0, 4, 1], "codeword": [3, 1, 5, 0, 6, 1]}));
    gives(
        "decode 1 5 3 6 3 2 2 --length 3 --start 0 --mod 7",
        json!({"Q": [4, 3, 3, 1, 3], "E": [4, 2, 1], "errors_at": [1, 4]}),
    );
    gives(
        "decode 5,9,0,9,0,1,0,7,0,5 --length 5 --points 1,2,4,8,5,10,9,7,3,6 --encoding coefficients --mod 11",
        json!({"message": [1, 1, 1, 1, 1], "errors_at": [6, 8], "E": [4, 8, 1]}),
    );
    gives(
        "decode 41,31,19,8,_,46,32,2,2,31,50,29,45,52,17,35,20,50,13,10,3,5 --length 8 --errors 6 --encoding coefficients --mod 53",
        json!({"message": [2, 3, 2, 8, 7, 5, 9, 5], "errors_at": [11], "free_variables": 5}),
    );
    for method in ["welch", "homogeneous", "brute-force"] {
        let line = format!(
            "decode 10,3,10,2,7,9,1,1 --mod 11 --length 3 --encoding coefficients-high-first --method {method}"
        );
        gives(&line, json!({"message": [1, 7, 2], "errors_at": [2, 6]}));
    }
    let guessed = json("decode 3,1,6,0,3 --mod 7 --errors 1 --method brute-force");
    let system = guessed["steps"].as_array().unwrap().iter().find(|step| step["kind"] == "system").unwrap();
    assert_eq!(system["unknowns"], json!(["p2", "p1", "p0"]));
    gives(
        "divide 'x^4 - 2x^3 + x^2 - x + 1' '2x^2 + x + 1' --mod 7",
        json!({"quotient": [0, 4, 4], "remainder": [1, 2]}),
    );
    gives(
        "reduce '-1 6 -2 0; 5 1 2 0' --mod 7",
        json!({"matrix": [[1, 0, 0, 0], [0, 1, 2, 0]], "free_variables": 1, "solution": [0, 0, 0]}),
    );
    gives(
        "share 144 --threshold 3 --shares 5 --coefficients 20,7",
        json!({"shares": [[1, 22], [2, 63], [3, 118], [4, 38], [5, 121]]}),
    );
    gives(
        "recover '(1,22) (2,63) (3,100) (4,38) (5,121)' --mod 149 --threshold 3",
        json!({"secret": 144, "errors_at": [3]}),
    );
    gives("size --length 10 --erasures 1 --errors 2 --bits 8", json!({"packets": 15, "prime": 257}));
    gives("send Héllo --text --errors 2 --corrupt 1=0,5=256", json!({"letters": "Héllo", "errors_at": [1, 5]}));
}

#[test]
fn binary_fields_come_out_as_published() {
    gives(
        "send 233,211,0,7,18 --packets 8 --start 0 --encoding coefficients --field 256",
        json!({"codeword": [233, 47, 87, 131, 168, 2, 134, 62]}),
    );
    gives(
        "decode 177,44,243,8,112,97,161,96,138,204 --errors 2 --start 0 --field 2^8 --field-poly 0x11d",
        json!({"P": [177, 15, 77, 155, 236, 213], "E": [7, 6, 1], "errors_at": [1, 7]}),
    );
    gives(
        "divide 'x^7+2x^6+x^5+2x^4+2x^3+x^2+x+3' '3x^2+3x+1' --field 4",
        json!({"quotient": [2, 2, 1, 0, 1, 2], "remainder": [1, 2]}),
    );
    assert_eq!(json("reduce 1,1 --field 256")["field"], json!({"order": 256, "poly": 285}));
}

#[test]
fn the_answer_stands_alone() {
    let answer = |line: &str| stdout(&format!("{line} --format answer"));
    assert_eq!(answer("decode -4,1,-1,0,3 --mod 7 --errors 1"), "3,0,6\n");
    assert_eq!(answer("reduce '1 2 3' '4 5 6' mod 7"), "1,0,6\n0,1,2\n");
    assert_eq!(answer("divide x^2-1 x+1 mod 7"), "x + 6\n");
    assert_eq!(answer("open petka"), "PEA\n");
    assert_eq!(answer("divide '4x^2 - 3x + 2' 'x - 3' --mod 5"), "4x + 4 remainder 4\n");
    let shares = answer("share 42 --threshold 3 --shares 4");
    assert_eq!(answer(&format!("recover '{shares}' --mod 43 --threshold 3")), "42\n");
}

#[test]
fn text_and_json_number_the_steps_alike() {
    let (output, text) = (json("open gf5"), stdout("open gf5"));
    let (steps, headlines) =
        (output["steps"].as_array().unwrap(), text.lines().filter(|line| line.starts_with("Step ")));
    assert_eq!(headlines.clone().count(), steps.len());
    for (number, (step, headline)) in (1..).zip(steps.iter().zip(headlines)) {
        let words = headline.strip_prefix(&format!("Step {number}. ")).unwrap();
        assert!(step["step"] == number && step["text"].as_str().unwrap().starts_with(words), "{headline}");
    }
}

#[test]
fn the_matrix_is_repeated_only_up_to_twelve_rows() {
    let matrices =
        |errors| stdout(&format!("decode 1,2,3,4,5,6,7,8,9,1,2,3{errors} --mod 17 --length 2")).matches("R12 ").count();
    let printed = |text: String| text.lines().filter(|line| line.contains(" R13 ") && line.contains('|')).count();
    assert!(matrices("") > 50);
    assert_eq!(printed(stdout("decode 1,2,3,4,5,6,7,8,9,1,2,3,4 --mod 17 --length 2")), 2);
}

#[test]
fn each_commands_help_has_an_example_that_runs() {
    for command in ["open", "send", "decode", "interpolate", "reduce", "divide", "share", "recover", "size"] {
        let help = stdout(&format!("{command} --help"));
        let example = help.split_once("Example:").unwrap().1.split_whitespace().skip(1).collect::<Vec<_>>().join(" ");
        assert!(example.starts_with(command) && stdout(&example).contains("The result"), "{example}");
    }
}

#[test]
fn input_comes_from_a_file_or_a_pipe() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("packets.csv");
    let utf16: Vec<u8> = "\u{feff}Übung 4\r\nx;r\r\n1;3\r\n2;1\r\n3;−1\r\n4;0\r\n5;3\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    std::fs::write(&path, utf16).unwrap();
    rsteps("decode --mod 7 --errors 1 --format answer --file").arg(&path).assert().success().stdout("3,0,6\n");
    rsteps("send --text --file - --format answer").write_stdin("hi\n").assert().success().stdout("hi\n");
    rsteps("divide --file - x --mod 7 --format answer").write_stdin("x^2").assert().success().stdout("x\n");
}

#[test]
fn a_slip_is_refused_with_status_2_and_advice() {
    assert!(refusal("open pekta").contains("Did you mean petka?"));
    assert!(refusal("open petka --step 999").contains("from 1 to"));
    assert!(refusal("send 3,9,6 --mod 7").contains("Try --mod 11.\n\n  3,9,6\n    ^"));
    assert!(refusal("divide x^2 + 1 x + 1 --mod 7").contains("quotes"));
    assert!(refusal("send 1 --errrors 2").contains("--errors"));
    assert!(refusal("decode --file nowhere.txt").contains("nowhere.txt can't be read"));
    assert!(!refusal("send '\x1b[2J'").contains('\x1b'));
}

#[test]
fn the_list_names_the_lessons() {
    assert!(["one-error", "gf5", "petka"].iter().all(|id| stdout("list").contains(id)));
    assert_eq!(stdout(""), stdout("list"));
}

#[test]
fn a_closed_pipe_is_a_quiet_end() {
    use std::process::{Command, Stdio};
    let mut command = Command::new(env!("CARGO_BIN_EXE_rsteps"));
    let mut child =
        command.args(["send", "1,2,3", "--errors", "9"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}
