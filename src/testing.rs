//! Seeded problems for the tests of every module.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::algebra::Field;
use crate::engine::problem::*;
use crate::notation::{Command, Parameter, Request};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1960), failure_persistence: None, ..Default::default() }
}

pub fn fields() -> impl Strategy<Value = Field> {
    let primes = [2, 3, 5, 7, 11, 13, 53, 257, 929, 65_537, 4_294_967_291];
    let binary = [0x7, 0xb, 0x11d, 0x1100b].map(Field::binary);
    select(primes.map(Field::prime).into_iter().chain(binary).flatten().collect::<Vec<_>>())
}

pub fn signs() -> impl Strategy<Value = Sign> {
    select(&[Sign::Plus, Sign::Minus])
}

fn codes() -> impl Strategy<Value = Code> {
    let choices = (
        select(&[Encoding::Values, Encoding::Coefficients, Encoding::CoefficientsHighFirst]),
        select(&[Method::Welch, Method::Welch, Method::Homogeneous, Method::BruteForce]),
        select(&[Interpolation::Lagrange, Interpolation::System]),
        signs(),
    );
    let points = fields().prop_flat_map(|field| {
        let count = 1..=field.order().min(9) as usize;
        let distinct = prop::collection::btree_set(field.elements(), count);
        (Just(field), distinct.prop_map(Vec::from_iter).prop_shuffle())
    });
    (points, any::<prop::sample::Index>(), select(&[0, 1, 2, 4, 4]), choices).prop_map(
        |((field, points), length, errors, (encoding, method, interpolation, sign))| {
            let length = 1 + length.index(points.len());
            let errors = usize::min(errors, (points.len() - length) / 2);
            Code { encoding, method, interpolation, sign, ..Code::plain(field, points, length, errors) }
        },
    )
}

/// Messages over many fields and methods, with damage on both sides of the limit.
pub fn sendings() -> impl Strategy<Value = Sending> {
    codes().prop_flat_map(|code| {
        let symbol = code.field.elements();
        let fate =
            prop_oneof![6 => Just(Fate::Kept), 1 => Just(Fate::Lost), 2 => symbol.clone().prop_map(Fate::Replaced)];
        (prop::collection::vec(symbol, code.length), prop::collection::vec(fate, code.points.len()))
            .prop_map(move |(message, fates)| Sending { code: code.clone(), message, fates })
    })
}

/// A request from a command line, split as a shell would: `send 3,0,6 --mod 7`.
pub fn request(line: &str) -> Request {
    let mut words = shlex::split(line).unwrap().into_iter();
    let mut request = Request::new(Command::named(&words.next().unwrap()).unwrap());
    while let Some(word) = words.next() {
        let named =
            request.command.parameters().iter().find(|parameter| Some(parameter.name()) == word.strip_prefix("--"));
        match named {
            Some(Parameter::Text) => request.set(Parameter::Text, true),
            Some(&parameter) => request.set(parameter, words.next().unwrap()),
            None if request.get(Parameter::Input).is_none() => request.set(Parameter::Input, word),
            None => request.set(Parameter::Divisor, word),
        }
    }
    request
}
