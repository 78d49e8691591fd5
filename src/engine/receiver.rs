//! The receiver's side: from the packets that arrived to one of the endings.

use std::rc::Rc;

use super::brute_force;
use super::check::Check;
use super::division::Division;
use super::equations::{EquationKind, Equations};
use super::interpolation::interpolate;
use super::pair::Pair;
use super::problem::{Code, Method, Packet, Sign};
use super::sender::Transmission;
use super::trace::{Chapter, Recorder, Step};
use crate::algebra::{Divisor, Point, Poly};

/// What the receiver starts from.
#[derive(Debug)]
pub struct Reception {
    pub received: Vec<Packet>,
    pub arrived: Vec<Point>,
    /// As many of the code's errors as the packets that arrived can carry.
    pub errors: usize,
}

#[derive(Debug)]
pub struct Decoding {
    pub reception: Rc<Reception>,
    /// What really happened, when the problem says.
    pub sent: Option<Rc<Transmission>>,
    pub pair: Option<Rc<Pair>>,
    pub ending: Ending,
}

#[derive(Debug)]
pub enum Ending {
    Decoded(Rc<Check>),
    /// Decoded without complaint, but not to what was sent.
    Miscorrected(Rc<Check>),
    Remainder(Poly),
    Inconsistent(Conflict),
    TooFew,
    TooManyGuesses,
}

/// How it showed that no codeword is near enough.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conflict {
    /// A row reads 0 = c.
    Row,
    SparePacket,
    EveryGuess,
    /// The homogeneous system is solved only by zeros.
    OnlyZero,
    /// The homogeneous system gave a quotient of too high a degree to be a message.
    Degree,
}

pub fn receive(
    recorder: &mut Recorder,
    code: &Code,
    received: Vec<Packet>,
    sent: Option<Rc<Transmission>>,
) -> Decoding {
    let arrived: Vec<_> = code.points.iter().zip(&received).filter_map(|(&x, &r)| Some((x, r?))).collect();
    let errors = code.errors.min(arrived.len().saturating_sub(code.length) / 2);
    let reception = Rc::new(Reception { received, arrived, errors });
    let chapter = recorder.chapter().unwrap_or(Chapter::Receive);
    recorder.record(chapter, [Step::Receive(reception.clone())]);

    let mut receiver = Receiver { recorder, code, reception: &reception, pair: None };
    let ending = match receiver.find_p() {
        Ok(poly) => receiver.check(poly, sent.as_deref()),
        Err(ending) => ending,
    };
    let pair = receiver.pair;
    Decoding { reception, sent, pair, ending }
}

struct Receiver<'a> {
    recorder: &'a mut Recorder,
    code: &'a Code,
    reception: &'a Reception,
    pair: Option<Rc<Pair>>,
}

impl Receiver<'_> {
    fn find_p(&mut self) -> Result<Poly, Ending> {
        let Code { field, length, sign, method, interpolation, .. } = *self.code;
        let Reception { ref arrived, errors, .. } = *self.reception;
        let enough = arrived.get(..length).ok_or(Ending::TooFew)?;
        match method {
            _ if errors == 0 => Ok(interpolate(self.recorder, [Chapter::Rebuild; 3], field, enough, interpolation)),
            Method::Welch => self.solve_and_divide(EquationKind::Welch { length, errors, sign }, sign),
            Method::Homogeneous => self.solve_and_divide(EquationKind::Homogeneous { length, errors }, Sign::Plus),
            Method::BruteForce => match brute_force::search(self.recorder, self.code, arrived.clone(), errors) {
                (_, Some(poly)) => Ok(poly),
                (search, None) if search.guesses.is_empty() => Err(Ending::TooManyGuesses),
                (_, None) => Err(Ending::Inconsistent(Conflict::EveryGuess)),
            },
        }
    }

    /// Berlekamp–Welch.
    fn solve_and_divide(&mut self, form: EquationKind, sign: Sign) -> Result<Poly, Ending> {
        let equations = Equations::new(self.code.field, form, self.reception.arrived.clone());
        self.recorder.record(Chapter::SetUp, equations.steps());
        let reduction = self.recorder.reduce(equations.system.clone());
        self.recorder.record_reduction(Chapter::RowReduce, &reduction);

        let conflict = reduction.contradiction().map_or(Conflict::OnlyZero, |_| Conflict::Row);
        let pair = Pair::read(&equations, &reduction).ok_or(Ending::Inconsistent(conflict))?;
        let pair = self.recorder.route.solution.clone().map_or(pair.clone(), |values| pair.with_values(values));
        self.recorder.record(Chapter::RowReduce, pair.steps());
        let e = Divisor::new(self.code.field, pair.e.clone()).ok_or(Ending::Inconsistent(Conflict::OnlyZero))?;
        let division = Division::new(self.code.field, pair.q.clone(), e, sign);
        self.recorder.record(Chapter::Divide, division.steps());
        self.pair = Some(pair);

        if !division.remainder.is_zero() {
            Err(Ending::Remainder(division.remainder.clone()))
        } else if division.quotient.degree() >= self.code.length {
            Err(Ending::Inconsistent(Conflict::Degree))
        } else {
            Ok(division.quotient.clone())
        }
    }

    fn check(&mut self, poly: Poly, sent: Option<&Transmission>) -> Ending {
        let check = Check::new(self.code, poly, &self.reception.received, self.reception.errors);
        self.recorder.record(Chapter::Read, check.steps());
        if !check.passes {
            Ending::Inconsistent(Conflict::SparePacket)
        } else if sent.is_some_and(|sent| sent.encoded.poly != check.poly) {
            Ending::Miscorrected(check)
        } else {
            Ending::Decoded(check)
        }
    }
}

impl Reception {
    pub fn lost(&self) -> usize {
        self.received.len() - self.arrived.len()
    }
}

impl Ending {
    /// The codeword that the receiver settled on, right or wrong.
    pub fn found(&self) -> Option<&Check> {
        match self {
            Self::Decoded(check) | Self::Miscorrected(check) => Some(check),
            _ => None,
        }
    }

    /// The name by which JSON knows this ending.
    pub fn outcome(&self) -> &'static str {
        match self {
            Self::Decoded(_) => "decoded",
            Self::Miscorrected(_) => "miscorrected",
            Self::Remainder(_) => "remainder",
            Self::Inconsistent(_) => "inconsistent",
            Self::TooFew => "too-few",
            Self::TooManyGuesses => "too-many-guesses",
        }
    }
}
