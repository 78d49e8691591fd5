//! What holds for any text at all, and for any problem that is written out.

use proptest::prelude::*;
use strum::VariantArray;

use crate::engine::problem::{Fate, Packet, Problem, Script, Sending};
use crate::notation::{Command, Parameter, faults, read, write};
use crate::testing::{self, request, seeded};

/// Bits of real notation, strung together at random.
fn scraps() -> impl Strategy<Value = String> {
    let scrap = prop_oneof![
        6 => "[0-9]{1,2}",
        6 => "[-, ;\n()\\[\\]_=x^+*|]",
        1 => "mod|mod 7|\\\\begin\\{|\\\\|0x|None|and|GF\\(|2\\^|\\.|³|−|P\\(|over ",
        2 => "α|/|0b|a_|y|:|\\\\frac\\{|\\}|x,y,note\n|\"|101|₁|%",
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(scrap, 0..14).prop_map(|scraps| scraps.concat())
}

/// The message over and over, with the packets lost that `sending` loses.
fn some_packets(sending: &Sending) -> Vec<Packet> {
    let symbols = sending.message.iter().cycle();
    symbols.zip(&sending.fates).map(|(&symbol, &fate)| if fate == Fate::Lost { None } else { Some(symbol) }).collect()
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn any_text_is_read_or_refused_at_a_real_place(
        command in prop::sample::select(Command::VARIANTS),
        input in scraps(),
        other in scraps(),
        parameter in any::<prop::sample::Index>(),
    ) {
        let mut request = request(&format!("{} {}", command.name(), command.example()));
        request.set(Parameter::Input, input);
        if other.len() % 2 == 0 {
            request.set(*parameter.get(command.parameters()), other);
        }
        for error in faults(&request) {
            let value = request.get(error.parameter).unwrap_or_default();
            prop_assert!(error.span.clone().is_none_or(|span| value.get(span).is_some()));
            prop_assert!(!error.report(&request).contains(|c: char| c.is_control() && c != '\n'));
        }
        if let Ok(reading) = read(&request) {
            prop_assert_eq!(read(&write::request(&reading.problem)).map(|again| again.problem), Ok(reading.problem));
        }
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_written_problem_reads_back_the_same(
        mut sending in testing::sendings(),
        letters in prop::sample::select(&["", "ABCDEFG", "01", "a_ ,?", "x0-é("]),
    ) {
        if !letters.is_empty() {
            sending.code.script = Script::Alphabet(letters.chars().collect());
        }
        let decode = Problem::Decode { code: sending.code.clone(), received: some_packets(&sending) };
        for problem in [decode, Problem::Send(sending)] {
            prop_assert_eq!(read(&write::request(&problem)).map(|again| again.problem), Ok(problem));
        }
    }
}
