//! The right answers to every kind of question, worked out afresh from what the student is given.
//!
//! A step's record is read only for its inputs, such as the points or the dividend, and never for what was found.

use itertools::Itertools;

use super::arithmetic::{Arithmetic, Coefficients};
use crate::algebra::Field;
use crate::engine::check::CheckStep;
use crate::engine::division::{self, Division, DivisionStep};
use crate::engine::equations::{EquationKind, EquationStep, Equations};
use crate::engine::lagrange::{self, LagrangeStep};
use crate::engine::pair::{Pair, PairStep};
use crate::engine::position::TraceStep;
use crate::engine::problem::{Code, Encoding, Needs, Problem, Sign};
use crate::engine::sender::EncodeStep;
use crate::engine::sizing::SizingStep;
use crate::engine::trace::{Answer, Step, Trace};

/// Every right answer to the question that leads to the step `at`, written as a quiz writes its own.
pub fn for_step(trace: &Trace, at: TraceStep) -> Vec<String> {
    let field = match trace.problem {
        Problem::Arithmetic { ring, number } => {
            let field = Arithmetic::modulo(ring.modulus);
            return vec![field.div(1, number.rem_euclid(ring.modulus.into()) as u32).to_string()];
        }
        Problem::Size(needs) => return vec![size(needs, &trace.step(at)).to_string()],
        _ => Arithmetic::of(trace.problem.field().unwrap()),
    };
    let only_answer = match trace.step(at) {
        Step::Pair(pair, step) => return pair_answers(field, &pair, step),
        Step::Divide(division, DivisionStep::Round(index, phase)) => {
            return long_division(field, &division, index, phase);
        }
        // Were there more errors than were allowed for?
        Step::Divide(..) if nearest_poly(field, trace).is_none() => "yes".into(),
        Step::Divide(..) => "no".into(),
        Step::Lagrange(lagrange, LagrangeStep::Basis(index, phase)) => basis(field, &lagrange.points, index, phase),
        Step::Lagrange(lagrange, _) => written_poly(&field.through(&lagrange.points)),
        Step::Encode(encoded, EncodeStep::Evaluate(index)) => {
            let x = trace.problem.code().unwrap().points[index];
            field.at(encoded.poly.coefficients(), x).to_string()
        }
        Step::Equations(equations, step) => written_list(&setting_up(field, &equations, step)),
        Step::Reduce(reduction, _) => solutions(field, reduction.system.matrix.rows()).into(),
        Step::ReadPolynomial(_) => written_poly(&solution_before(field, trace, at)),
        Step::Check(_, CheckStep::Compare(0)) => {
            let poly = nearest_poly(field, trace).unwrap();
            written_list(&message(field, trace.problem.code().unwrap(), poly))
        }
        Step::Check(..) => written_list(&misses(field, &nearest_poly(field, trace).unwrap(), arrived(trace))),
        step => panic!("no answer is known for {:?}", step.kind()),
    };
    vec![only_answer]
}

/// A polynomial as it is typed, such as `4x^2 + x + 3`.
pub fn written_poly(poly: &[u32]) -> String {
    let mut terms = Vec::new();
    for (degree, &coefficient) in poly.iter().enumerate().rev() {
        terms.push(match (coefficient, degree) {
            (0, _) => continue,
            (_, 0) => coefficient.to_string(),
            (1, 1) => "x".into(),
            (_, 1) => format!("{coefficient}x"),
            (1, _) => format!("x^{degree}"),
            _ => format!("{coefficient}x^{degree}"),
        });
    }
    if terms.is_empty() { "0".into() } else { terms.join(" + ") }
}

pub fn written_list(numbers: &[u32]) -> String {
    if numbers.is_empty() { "none".into() } else { numbers.iter().join(", ") }
}

fn basis(field: Arithmetic, points: &[(u32, u32)], index: usize, phase: lagrange::Phase) -> String {
    let mut others = points.iter().map(|&(x, _)| x).collect_vec();
    let own = others.remove(index);
    let numerator = field.with_roots(&others);
    let denominator = field.at(&numerator, own);
    let inverse = field.div(1, denominator);
    match phase {
        lagrange::Phase::Numerator | lagrange::Phase::Expand => written_poly(&numerator),
        lagrange::Phase::Denominator => denominator.to_string(),
        lagrange::Phase::Inverse => inverse.to_string(),
        lagrange::Phase::Delta => written_poly(&field.times(&numerator, &[inverse])),
    }
}

fn long_division(field: Arithmetic, division: &Division, round: usize, phase: division::Phase) -> Vec<String> {
    let divisor = division.divisor.coefficients();
    let mut rest = division.dividend.coefficients().to_vec();
    let mut term = Vec::new();
    for _ in 0..=round {
        term = vec![0; rest.len() - divisor.len()];
        term.push(field.div(*rest.last().unwrap(), *divisor.last().unwrap()));
        rest = field.minus(&rest, &field.times(&term, divisor));
        assert_eq!(rest.pop(), Some(0));
    }
    let rest_down_to = |lowest: usize| {
        let mut rest = rest.clone();
        rest[..lowest].fill(0);
        written_poly(&rest)
    };
    let degree = term.len() - 1;
    match phase {
        division::Phase::Term => vec![written_poly(&term)],
        division::Phase::Product => vec![written_poly(&field.times(&term, divisor))],
        // What is left may be whole, or stop at the term brought down, or stop just before it.
        division::Phase::Subtract => [0, degree.saturating_sub(1), degree].map(rest_down_to).into(),
    }
}

/// The numbers of a row, or else the count of the unknowns in E.
fn setting_up(field: Arithmetic, equations: &Equations, step: EquationStep) -> Vec<u32> {
    let EquationStep::Equation(row, _) = step else {
        let EquationKind::Welch { errors, .. } = equations.kind else { panic!("E has no leading 1") };
        return vec![errors as u32];
    };
    let (x, r) = equations.points[row];
    let powers = |count: usize, factor| (0..count).rev().map(|n| field.mul(factor, field.pow(x, n))).collect_vec();
    match equations.kind {
        // P(x) = r
        EquationKind::Coefficients { length, .. } => [powers(length, 1), vec![r]].concat(),
        // Q(x) = r·(xᵏ ± the b terms), with the b terms taken to the left
        EquationKind::Welch { length, errors, sign } => {
            let b_factor = if sign == Sign::Plus { field.sub(0, r) } else { r };
            let right_side = field.mul(r, field.pow(x, errors));
            [powers(length + errors, 1), powers(errors, b_factor), vec![right_side]].concat()
        }
        // r·E(x) − Q(x) = 0
        EquationKind::Homogeneous { length, errors } => {
            [powers(length + errors, field.sub(0, 1)), powers(errors + 1, r), vec![0]].concat()
        }
    }
}

fn solutions(field: Arithmetic, rows: &[Vec<u32>]) -> &'static str {
    let unknowns = rows[0].len() - 1;
    let rank = field.rank(rows, unknowns);
    if field.rank(rows, unknowns + 1) > rank {
        "none"
    } else if rank < unknowns {
        "many"
    } else {
        "one"
    }
}

/// The polynomial whose coefficients solve the last system before the step `at`, by trying them all.
fn solution_before(field: Arithmetic, trace: &Trace, at: TraceStep) -> Coefficients {
    let last_system = trace.stages_before(at).iter().rev().find_map(|stage| match &stage.last {
        Step::Reduce(reduction, _) => Some(&reduction.system),
        _ => None,
    });
    let rows = last_system.unwrap().matrix.rows();
    let unknowns = rows[0].len() - 1;
    let satisfies = |poly: &[u32], row: &[u32]| {
        // A row's first column is for the highest power.
        let terms = poly.iter().rev().zip(row).map(|(&coefficient, &entry)| field.mul(coefficient, entry));
        terms.fold(0, |sum, term| field.add(sum, term)) == row[unknowns]
    };
    field.all_lists(unknowns).find(|poly| rows.iter().all(|row| satisfies(poly, row))).unwrap()
}

/// Tries every E. Each question may rest on the answer to the one before it, which is on show by then.
fn pair_answers(field: Arithmetic, pair: &Pair, step: PairStep) -> Vec<String> {
    let points = &pair.equations.points;
    if step == PairStep::Roots {
        let roots = points.iter().map(|&(x, _)| x).filter(|&x| field.at(pair.e.coefficients(), x) == 0);
        return vec![written_list(&roots.sorted().collect_vec())];
    }
    let (EquationKind::Welch { length, errors, .. } | EquationKind::Homogeneous { length, errors }) =
        pair.equations.kind
    else {
        panic!("these equations have no E")
    };
    let locators = if matches!(pair.equations.kind, EquationKind::Welch { .. }) {
        field.all_lists(errors).map(|lower| [lower, vec![1]].concat()).collect_vec()
    } else {
        field.all_lists(errors + 1).filter(|e| e.iter().any(|&b| b != 0)).collect_vec()
    };

    let q_on_show = written_poly(pair.q.coefficients());
    let mut answers = Vec::new();
    for e in locators {
        let q_points = points.iter().map(|&(x, r)| (x, field.mul(r, field.at(&e, x)))).collect_vec();
        let q = field.through(&q_points[..length + errors]);
        if !misses(field, &q, &q_points).is_empty() {
            continue;
        }
        if step == PairStep::ReadQ {
            answers.push(written_poly(&q));
        } else if written_poly(&q) == q_on_show {
            answers.push(written_poly(&e));
        }
    }
    answers
}

fn arrived(trace: &Trace) -> &[(u32, u32)] {
    let Answer::Decoding(decoding) = &trace.answer else { panic!("not a decoding") };
    &decoding.reception.arrived
}

/// The x of each of `points` that `poly` doesn't pass through, in rising order.
fn misses(field: Arithmetic, poly: &[u32], points: &[(u32, u32)]) -> Vec<u32> {
    points.iter().filter(|&&(x, y)| field.at(poly, x) != y).map(|&(x, _)| x).sorted().collect()
}

/// The P that misses no more packets than the receiver allows for, by trying every set of packets that fixes one.
fn nearest_poly(field: Arithmetic, trace: &Trace) -> Option<Coefficients> {
    let code = trace.problem.code().unwrap();
    let arrived = arrived(trace);
    let allowed = code.errors.min((arrived.len() - code.length) / 2);
    let mut candidates = arrived.iter().copied().combinations(code.length).map(|trusted| field.through(&trusted));
    candidates.find(|poly| misses(field, poly, arrived).len() <= allowed)
}

fn message(field: Arithmetic, code: &Code, poly: Coefficients) -> Vec<u32> {
    match code.encoding {
        Encoding::Values => code.points[..code.length].iter().map(|&x| field.at(&poly, x)).collect(),
        Encoding::Coefficients => poly,
        Encoding::CoefficientsHighFirst => poly.into_iter().rev().collect(),
        Encoding::Secret => vec![field.at(&poly, 0)],
    }
}

fn size(needs: Needs, step: &Step) -> u64 {
    let packets = needs.length + needs.erasures + 2 * needs.errors;
    if matches!(step, Step::Size(_, SizingStep::Message)) {
        return packets;
    }
    smallest_prime(packets, needs.bits.unwrap_or(0).into())
}

fn smallest_prime(packets: u64, bits: u64) -> u64 {
    let is_prime = |number: u64| (2..number).all(|factor| !number.is_multiple_of(factor));
    (2..).find(|&number| number >= packets && number >= 1 << bits && is_prime(number)).unwrap()
}

/// The fewest packets that carry `length` symbols when one in `one_in` is hit, and each hit uses up `cost`.
pub fn fewest_packets(length: u64, one_in: u64, cost: u64) -> u64 {
    (1_u64..).find(|sent| sent.saturating_sub(cost * sent.div_ceil(one_in)) >= length).unwrap()
}

/// How many polynomials of at most this degree are 1 at so many points, by trying them all.
pub fn polynomials_through(prime: u64, degree: u64, points: u64) -> u64 {
    let field = Arithmetic::modulo(prime as u32);
    let passes = |poly: &Coefficients| (0..points as u32).all(|x| field.at(poly, x) == 1);
    field.all_lists(degree as usize + 1).filter(passes).count() as u64
}

/// The answer to a generated counting question, from its words and the numbers in them.
pub fn for_counting(text: &str) -> String {
    let numbers = text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect_vec();
    let says = |words| text.contains(words);
    let answer: u64 = match numbers[..] {
        // Too many errors are noticed only sometimes.
        [_, _] if says("Will the receiver notice") => return "b".into(),
        [length, losses] if says("may be lost.") => length + losses,
        [length, errors] if says("may be changed.") => length + 2 * errors,
        [length, losses, errors] if says("more changed.") => length + losses + 2 * errors,
        // The 0 is that of "if x = 0 may be used".
        [packets, 0] if says("smallest prime") => smallest_prime(packets, 0),
        [packets, bits, 0] if says("smallest prime") => smallest_prime(packets, bits),
        [errors] if says("unknown coefficients") => errors,
        [length, _] if says("degree that P") => length - 1,
        [length, errors] if says("degree that Q") => (length - 1) + errors,
        [length, errors] if says("Q and E together") => (length + errors) + errors,
        [prime, degree, points] if says("how many polynomials") => polynomials_through(prime, degree, points),
        [arrived, length] if says("allow for?") => (0..arrived).rfind(|errors| length + 2 * errors <= arrived).unwrap(),
        [length, packets, losses] if says("can be changed") => {
            (0..packets).rfind(|errors| length + losses + 2 * errors <= packets).unwrap()
        }
        [length, packets, errors] if says("lost as well") => {
            (0..packets).rfind(|losses| length + losses + 2 * errors <= packets).unwrap()
        }
        // The 2 is that of "2 to the m", and the 0 that of "0 included".
        [length, losses, errors, 2, 0] if says("least m") => {
            (1..).find(|m| 1 << m >= length + losses + 2 * errors).unwrap()
        }
        // The 1 ends the reducing polynomial.
        [a, order, 1] if says("inverse of") => {
            let modulus = if order == 8 { 0b1011 } else { 0b10011 };
            Arithmetic::of(Field::binary(modulus).unwrap()).div(1, a as u32).into()
        }
        [1, one_in, length] if says("channel loses") => fewest_packets(length, one_in, 1),
        [1, one_in, length] if says("channel changes") => fewest_packets(length, one_in, 2),
        _ => panic!("no answer is known for: {text}"),
    };
    answer.to_string()
}
