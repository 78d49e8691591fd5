//! The advice in a refusal works when it is followed.

use itertools::{Itertools, iproduct};

use crate::notation::{Parameter, Request, read};
use crate::testing::request;

/// `request` with the `Try --option VALUE` of `reason` applied, if it has one.
fn following(request: &Request, reason: &str) -> Option<Request> {
    let (_, advice) = reason.split_once("Try --")?;
    let (name, value) = advice.trim_end_matches('.').split(' ').next_tuple()?;
    let parameter = request.command.parameters().iter().find(|parameter| parameter.name() == name);
    let mut followed = request.clone();
    followed.set(*parameter.unwrap_or_else(|| panic!("there is no --{name}: {reason}")), value);
    if advice.contains("without --field-poly") {
        followed.set(Parameter::FieldPoly, "");
    }
    Some(followed)
}

#[test]
fn a_value_that_is_advised_is_then_accepted() {
    let problems = [
        "send 3,9,20",
        "send 1,1,1 --erasures 20",
        "send 70000,1",
        "send Hé --text",
        "decode 1,1,1,1,1,1,1,1,1,1 --errors 1",
        "decode 1,1 --errors 1",
        "decode 1,1 --length 2 --errors 1",
        "recover (1,1) --errors 1",
        "recover (1,1)(2,1) --threshold 2 --errors 3",
        "share 20 --threshold 2 --shares 30",
        "share 1 --threshold 2 --shares 30",
        "share 1+x+x^2 --threshold 2 --shares 3",
    ];
    let fields = ["--mod 5", "--field 7", "--field 8", "--mod GF(4)", "--field-poly 0xb", "--field 8 --field-poly 0xd"];
    for (problem, field) in iproduct!(problems, fields) {
        let line = format!("{problem} {field}");
        let refusal = read(&request(&line)).expect_err(&line);
        let followed = following(&request(&line), &refusal.reason).unwrap_or_else(|| panic!("{line}: {refusal}"));
        assert_eq!(read(&followed).err(), None, "{line}: {refusal}");
    }
}

#[test]
fn an_option_that_is_named_belongs_to_the_command() {
    let inputs = ["abc", "(1,1)(2,_)(3,4)", "1,_,2", "1/2", "1 - 2", "9", "x+1", "1 2; 3 4", "α"];
    let options = ["", "--mod 7", "--mod 8", "--mod 7 --errors 1"];
    let commands = ["send", "decode", "interpolate", "reduce", "divide", "share", "recover", "arithmetic"];
    for (command, input, options) in iproduct!(commands, inputs, options) {
        let request = request(&format!("{command} '{input}' {options}"));
        let Err(refusal) = read(&request) else { continue };
        for after in refusal.reason.split("--").skip(1) {
            let name = after.split([' ', '.', ',', ':']).next();
            let belongs = request.command.parameters().iter().any(|parameter| Some(parameter.name()) == name);
            assert!(belongs, "{command} {input} {options}: {refusal}");
        }
    }
}

#[test]
fn other_advice_works_as_it_is_worded() {
    let cases = [
        (
            "recover (1,1)(2,_)(3,4) --mod 7 --errors 1",
            "Give --threshold",
            "recover (1,1)(2,_)(3,4) --mod 7 --errors 1 --threshold 1",
        ),
        ("send '101 11' --field 8", "0b before each", "send '0b101 0b11' --field 8"),
        ("decode 101,2,3 --field 8 --errors 1", "write 0b101", "decode 0b101,2,3 --field 8 --errors 1"),
        ("recover '1 E1\n2 45' --field 256", "0x before each", "recover '0x1 0xE1\n0x2 0x45' --field 256"),
        ("send '9 mod 7'", "Change the field to 11", "send '9 mod 11'"),
        ("send 3160331603 --mod 7", "--mod 13, and put commas", "send 3,1,6,0,3,3,1,6,0,3 --mod 13"),
        ("send '101 011' --field 8 --errors 4", "--field 16, and put 0b", "send '0b101 0b011' --field 16 --errors 4"),
        ("send 1 --mod 8", "--field 8 instead", "send 1 --field 8"),
        ("send 1/2", "Give --mod", "send 1/2 --mod 7"),
        ("send x/2+1", "Give --mod", "send x/2+1 --mod 7"),
        ("divide 1.5x x --mod 7", "such as 3/2", "divide 3/2x x --mod 7"),
        ("decode 3,-,6 --mod 7 --length 2", "write _", "decode 3,_,6 --mod 7 --length 2"),
        ("send 1,000", "a space after it", "send '1, 000'"),
        ("share 1+x --shares 3 --seed 1", "Leave --seed out", "share 1+x --shares 3"),
    ];
    for (line, advice, followed) in cases {
        let refusal = read(&request(line)).expect_err(line);
        assert!(refusal.reason.contains(advice), "{line}: {refusal}");
        assert_eq!(read(&request(followed)).err(), None, "{followed}");
    }
    assert!(!read(&request("send 3,-,6")).unwrap_err().reason.contains("lost packet"));
}
