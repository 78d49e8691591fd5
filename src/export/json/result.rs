//! A problem's answer as JSON. A polynomial is its coefficients, constant first.

use itertools::Itertools;
use serde::Serialize;

use crate::algebra::{Element, Point, Poly};
use crate::engine::check::Check;
use crate::engine::pair::Pair;
use crate::engine::problem::{Code, Encoding, Packet};
use crate::engine::receiver::{Decoding, Ending};
use crate::engine::sender::Encoded;
use crate::engine::trace::{Answer, Finding, Trace};

/// The object under the key `result`, with a variant for each kind of [`Answer`].
#[derive(Serialize)]
#[serde(untagged)]
pub enum ResultJson<'a> {
    /// For a lesson with no problem in it.
    Empty {},
    Decoding(Box<DecodingJson<'a>>),
    Shares {
        shares: Vec<Point>,
        #[serde(rename = "P")]
        poly: &'a [Element],
    },
    Polynomial {
        #[serde(rename = "P")]
        poly: &'a [Element],
    },
    Reduction {
        matrix: &'a [Vec<Element>],
        free_variables: usize,
        solution: Option<Vec<Element>>,
    },
    Division {
        quotient: &'a [Element],
        remainder: &'a [Element],
    },
    Evaluation {
        #[serde(rename = "P")]
        poly: &'a [Element],
        values: &'a [Point],
        roots: &'a [Element],
        factors: Vec<Element>,
        cofactor: &'a [Element],
        #[serde(rename = "R", skip_serializing_if = "Option::is_none")]
        lower: Option<&'a [Element]>,
    },
    Inverse {
        inverse: Option<Element>,
    },
    Remainder {
        inverse: Option<Element>,
        reduced: Element,
    },
    SquareRoots {
        inverse: Option<Element>,
        square_roots: &'a [Element],
    },
    Size {
        packets: u64,
        prime: u64,
    },
}

/// How a decoding ended. What the receiver did not find has no key.
#[derive(Serialize)]
pub struct DecodingJson<'a> {
    outcome: &'static str,
    #[serde(flatten)]
    found: Option<FoundJson<'a>>,
    #[serde(flatten)]
    pair: Option<PairJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    remainder: Option<&'a [Element]>,
    points: &'a [Element],
    #[serde(skip_serializing_if = "Option::is_none")]
    sent: Option<&'a [Element]>,
    received: &'a [Packet],
}

/// The codeword that the receiver settled on. It holds either a secret or a message.
#[derive(Serialize)]
struct FoundJson<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    secret: Option<Element>,
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<&'a [Element]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    letters: Option<String>,
    codeword: &'a [Element],
    #[serde(rename = "P")]
    poly: &'a [Element],
    errors_at: Vec<Element>,
}

/// The two polynomials that Berlekamp–Welch solves for.
#[derive(Serialize)]
struct PairJson<'a> {
    #[serde(rename = "Q")]
    q: &'a [Element],
    #[serde(rename = "E")]
    e: &'a [Element],
    free_variables: usize,
}

impl<'a> ResultJson<'a> {
    /// Describes the answer of `trace`.
    pub fn new(trace: &'a Trace) -> Self {
        // Every problem that is answered by a decoding or by shares has a code.
        let code = trace.problem.code();
        match &trace.answer {
            Answer::Decoding(decoding) => code.map_or(Self::Empty {}, |code| Self::of_decoding(code, decoding)),
            Answer::Shares(encoded) => code.map_or(Self::Empty {}, |code| Self::of_shares(code, encoded)),
            Answer::Polynomial(poly) => Self::Polynomial { poly: poly.coefficients() },
            Answer::Reduction(reduction) => Self::Reduction {
                matrix: reduction.reduced.rows(),
                free_variables: reduction.free_columns().len(),
                solution: reduction.solution(),
            },
            Answer::Division(division) => Self::Division {
                quotient: division.quotient.coefficients(),
                remainder: division.remainder.coefficients(),
            },
            Answer::Evaluation(evaluation) => Self::Evaluation {
                poly: evaluation.poly.coefficients(),
                values: &evaluation.values,
                roots: &evaluation.roots,
                factors: evaluation.factors.iter().map(|factor| factor.root).collect(),
                cofactor: evaluation.cofactor().coefficients(),
                lower: evaluation.lower.as_ref().map(Poly::coefficients),
            },
            Answer::Inverse(inverse) => Self::Inverse { inverse: *inverse },
            Answer::Number { finding, inverse } => match finding {
                Finding::Remainder(remainder) => Self::Remainder { inverse: *inverse, reduced: *remainder },
                Finding::SquareRoots(roots) => Self::SquareRoots { inverse: *inverse, square_roots: roots },
            },
            Answer::Size(sizing) => Self::Size { packets: sizing.packets, prime: sizing.prime },
        }
    }

    fn of_shares(code: &Code, encoded: &'a Encoded) -> Self {
        let shares = code.points.iter().zip(&encoded.codeword).map(|(&x, &y)| (x, y)).collect();
        Self::Shares { shares, poly: encoded.poly.coefficients() }
    }

    fn of_decoding(code: &'a Code, decoding: &'a Decoding) -> Self {
        let ending = &decoding.ending;
        let remainder = if let Ending::Remainder(remainder) = ending { Some(remainder.coefficients()) } else { None };
        Self::Decoding(Box::new(DecodingJson {
            outcome: ending.outcome(),
            found: ending.found().map(|check| FoundJson::new(code, check)),
            pair: decoding.pair.as_deref().map(PairJson::new),
            remainder,
            points: &code.points,
            sent: decoding.sent.as_ref().map(|sent| sent.encoded.codeword.as_slice()),
            received: &decoding.reception.received,
        }))
    }
}

impl<'a> FoundJson<'a> {
    fn new(code: &Code, check: &'a Check) -> Self {
        let is_secret = code.encoding == Encoding::Secret;
        Self {
            secret: if is_secret { check.message.first().copied() } else { None },
            message: if is_secret { None } else { Some(&check.message) },
            letters: code.script.spell(&check.message),
            codeword: &check.codeword,
            poly: check.poly.coefficients(),
            errors_at: check.misses.iter().map(|&index| code.points[index]).sorted().collect(),
        }
    }
}

impl<'a> PairJson<'a> {
    fn new(pair: &'a Pair) -> Self {
        Self { q: pair.q.coefficients(), e: pair.e.coefficients(), free_variables: pair.free_variables }
    }
}
