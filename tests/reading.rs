//! What the program says about how it read its input.

mod common;

use serde_json::json;

#[test]
fn a_bare_answer_names_a_skipped_line_on_standard_error() {
    common::rsteps("recover 'Week 4\n1 5\n2 6' --mod 7 --format answer")
        .assert()
        .success()
        .stdout("4\n")
        .stderr("rsteps: Skipped line 1 as a heading: “Week 4”.\n");
}

#[test]
fn a_fraction_is_worked_out_in_the_first_step_and_adds_none() {
    let text = common::stdout("interpolate '(1, 2/3) (2, 0)' --mod 7");
    assert!(text.split_whitespace().collect::<String>().contains("2/3=2·3⁻¹≡2·5≡3"), "{text}");
    let steps = |line| common::json(line)["steps"].as_array().unwrap().len();
    assert_eq!(steps("interpolate '(1, 2/3) (2, 0)' --mod 7"), steps("interpolate '(1, 3) (2, 0)' --mod 7"));
}

#[test]
fn unknowns_keep_their_names_in_every_output() {
    let line = "reduce 'y + b0 = 3; y - b0 = 1' --mod 7";
    let output = common::json(line);
    let system = output["steps"].as_array().unwrap().iter().find(|step| step["kind"] == "system").unwrap();
    assert_eq!(system["unknowns"], json!(["y", "b0"]));
    assert_eq!(output["result"]["solution"], json!([2, 1]));
    assert!(common::stdout(line).contains("y = 2, b₀ = 1"));
    assert!(common::stdout(&format!("{line} --format latex")).contains("b_{0}"));
}

#[test]
fn each_argument_may_be_an_equation() {
    assert_eq!(common::json("reduce x+y=3 'x - y = 1 mod 7'")["result"]["solution"], json!([2, 1]));
}
