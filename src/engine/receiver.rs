//! The receiver's side: from the packets that arrived to one of the endings.

use std::rc::Rc;

use super::brute_force;
use super::check::Check;
use super::division::Division;
use super::equations::{EquationKind, Equations};
use super::interpolation::{Chapters, interpolate};
use super::pair::Pair;
use super::problem::{Code, Method, Packet, Sign};
use super::sender::Transmission;
use super::trace::{Chapter, Recorder, Step};
use crate::algebra::{Divisor, Point, Poly};

/// What the receiver starts from.
#[derive(Debug)]
pub struct Reception {
    /// One for each of the code's points, lost or not.
    pub received: Vec<Packet>,
    /// The packets that were not lost, each with its x.
    pub arrived: Vec<Point>,
    /// As many of the code's errors as the packets that arrived can carry.
    pub errors: usize,
}

/// What the receiver made of the packets.
#[derive(Debug)]
pub struct Decoding {
    pub reception: Rc<Reception>,
    /// What really happened, when the problem says.
    pub sent: Option<Rc<Transmission>>,
    /// Q and E, if Berlekamp–Welch got as far as dividing them.
    pub pair: Option<Rc<Pair>>,
    pub ending: Ending,
}

/// How a decoding came out.
#[derive(Debug)]
pub enum Ending {
    /// A codeword is near enough, and is the one that was sent, if that is known.
    Decoded(Rc<Check>),
    /// Decoded without complaint, but not to what was sent.
    Miscorrected(Rc<Check>),
    /// E does not divide Q, and this is left over.
    Remainder(Poly),
    /// No codeword is near enough.
    Inconsistent(Conflict),
    /// Fewer packets arrived than a message has symbols.
    TooFew,
    /// Brute force would take too long, and was not begun.
    TooManyGuesses,
}

/// How it showed that no codeword is near enough.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conflict {
    /// A row reads 0 = c.
    Row,
    /// P misses more packets than were allowed for.
    SparePacket,
    /// No guess of brute force works.
    EveryGuess,
    /// The homogeneous system is solved only by zeros.
    OnlyZero,
    /// The homogeneous system gave a quotient of too high a degree to be a message.
    Degree,
}

/// Decodes `received`, and records how. `sent` serves only to tell a miscorrection.
pub fn receive(
    recorder: &mut Recorder,
    code: &Code,
    received: Vec<Packet>,
    sent: Option<Rc<Transmission>>,
) -> Decoding {
    let arrived: Vec<_> = code.points.iter().zip(&received).filter_map(|(&x, &r)| Some((x, r?))).collect();
    let errors = code.errors_allowed(arrived.len());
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

/// A decoding under way.
struct Receiver<'a> {
    recorder: &'a mut Recorder,
    code: &'a Code,
    reception: &'a Reception,
    pair: Option<Rc<Pair>>,
}

impl Receiver<'_> {
    /// A candidate for P, or the ending if there is none.
    fn find_p(&mut self) -> Result<Poly, Ending> {
        let Code { field, length, sign, method, interpolation, .. } = *self.code;
        let errors = self.reception.errors;
        let enough = self.reception.arrived.get(..length).ok_or(Ending::TooFew)?;
        if errors == 0 {
            return Ok(interpolate(self.recorder, Chapters::all(Chapter::Rebuild), field, enough, interpolation));
        }
        match method {
            Method::Welch => self.berlekamp_welch(EquationKind::Welch { length, errors, sign }, sign),
            Method::Homogeneous => self.berlekamp_welch(EquationKind::Homogeneous { length, errors }, Sign::Plus),
            Method::BruteForce => self.brute_force(),
        }
    }

    fn brute_force(&mut self) -> Result<Poly, Ending> {
        let arrived = self.reception.arrived.clone();
        let (search, found) = brute_force::search(self.recorder, self.code, arrived, self.reception.errors);
        if search.guesses.is_empty() {
            return Err(Ending::TooManyGuesses);
        }
        found.ok_or(Ending::Inconsistent(Conflict::EveryGuess))
    }

    /// Sets up and solves the equations for Q and E.
    fn find_pair(&mut self, kind: EquationKind) -> Result<Rc<Pair>, Ending> {
        let equations = Equations::new(self.code.field, kind, self.reception.arrived.clone());
        self.recorder.record(Chapter::SetUp, equations.steps());
        let reduction = self.recorder.reduce(equations.system.clone());
        self.recorder.record_reduction(Chapter::RowReduce, &reduction);

        let Some(mut pair) = Pair::read(&equations, &reduction) else {
            let conflict = if reduction.contradiction().is_some() { Conflict::Row } else { Conflict::OnlyZero };
            return Err(Ending::Inconsistent(conflict));
        };
        if let Some(chosen) = &self.recorder.route.solution {
            pair = pair.with_values(chosen.clone());
        }
        self.recorder.record(Chapter::RowReduce, pair.steps());
        Ok(pair)
    }

    /// Finds Q and E, and divides one by the other.
    fn berlekamp_welch(&mut self, kind: EquationKind, sign: Sign) -> Result<Poly, Ending> {
        let pair = self.find_pair(kind)?;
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

    /// Holds `poly` against the packets, and against what was sent if that is known.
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
    /// How many packets did not arrive.
    pub fn lost(&self) -> usize {
        self.received.len() - self.arrived.len()
    }
}

impl Ending {
    /// The codeword that the receiver settled on, right or wrong.
    pub fn found(&self) -> Option<&Check> {
        match self {
            Self::Decoded(check) | Self::Miscorrected(check) => Some(check),
            Self::Remainder(_) | Self::Inconsistent(_) | Self::TooFew | Self::TooManyGuesses => None,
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
