//! Seeded problems for the tests of every module.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use strum::VariantArray;

use crate::algebra::{Element, Field};
use crate::engine::problem::{Code, Encoding, Fate, Interpolation, Method, Sending, Sign};
use crate::notation::{Command, Parameter, Request};

const MOST_PACKETS: u32 = 9;

/// Settings that try the same `cases` on every run, and leave no file behind.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1960), failure_persistence: None, ..Default::default() }
}

/// Prime and binary fields, from the smallest to the largest.
pub fn fields() -> impl Strategy<Value = Field> {
    let prime = [2, 3, 5, 7, 11, 13, 53, 257, 929, 65_537, 4_294_967_291].map(Field::prime);
    let binary = [0x7, 0xb, 0x11d, 0x1100b].map(Field::binary);
    select(prime.into_iter().chain(binary).flatten().collect::<Vec<_>>())
}

/// Either way of writing a divisor.
pub fn signs() -> impl Strategy<Value = Sign> {
    select(Sign::VARIANTS)
}

/// A few different elements of `field`, in any order.
fn points(field: Field) -> impl Strategy<Value = Vec<Element>> {
    let count = 1..=field.order().min(MOST_PACKETS) as usize;
    prop::collection::btree_set(field.elements(), count).prop_map(Vec::from_iter).prop_shuffle()
}

/// Small codes with every choice of method. A value that is listed twice comes up twice as often.
fn codes() -> impl Strategy<Value = Code> {
    let places = fields().prop_flat_map(|field| (Just(field), points(field)));
    let wanted_errors = select(&[0, 1, 2, 4, 4]);
    let choices = (
        select(&[Encoding::Values, Encoding::Coefficients, Encoding::CoefficientsHighFirst]),
        select(&[Method::Welch, Method::Welch, Method::Homogeneous, Method::BruteForce]),
        select(Interpolation::VARIANTS),
        signs(),
    );
    (places, any::<Index>(), wanted_errors, choices).prop_map(|((field, points), length, wanted_errors, choices)| {
        let (encoding, method, interpolation, sign) = choices;
        let length = 1 + length.index(points.len());
        let most_errors = (points.len() - length) / 2;
        let plain = Code::plain(field, points, length, most_errors.min(wanted_errors));
        Code { encoding, method, interpolation, sign, ..plain }
    })
}

fn fates(field: Field) -> impl Strategy<Value = Fate> {
    prop_oneof![
        6 => Just(Fate::Kept),
        1 => Just(Fate::Lost),
        2 => field.elements().prop_map(Fate::Replaced),
    ]
}

/// Messages over many fields and methods, with damage on both sides of the limit.
pub fn sendings() -> impl Strategy<Value = Sending> {
    codes().prop_flat_map(|code| {
        let message = prop::collection::vec(code.field.elements(), code.length);
        let fates = prop::collection::vec(fates(code.field), code.points.len());
        (message, fates).prop_map(move |(message, fates)| Sending { code: code.clone(), message, fates })
    })
}

/// A request from a command line, split as a shell would: `send 3,0,6 --mod 7`.
pub fn request(line: &str) -> Request {
    let mut words = shlex::split(line).unwrap().into_iter();
    let command = Command::named(&words.next().unwrap()).unwrap();
    let mut request = Request::new(command);
    while let Some(word) = words.next() {
        match option_named(command, &word) {
            Some(Parameter::Text) => request.set(Parameter::Text, true),
            Some(parameter) => request.set(parameter, words.next().unwrap()),
            None if request.get(Parameter::Input).is_none() => request.set(Parameter::Input, word),
            None => request.set(Parameter::Divisor, word),
        }
    }
    request
}

/// Like [`request`], with an input that needs no quoting for a shell.
pub fn request_with_input(line: &str, input: &str) -> Request {
    let mut request = request(line);
    request.set(Parameter::Input, input);
    request
}

/// The parameter of `command` that a word such as `--mod` names.
fn option_named(command: Command, word: &str) -> Option<Parameter> {
    let name = word.strip_prefix("--")?;
    command.parameters().iter().copied().find(|parameter| parameter.name() == name)
}
