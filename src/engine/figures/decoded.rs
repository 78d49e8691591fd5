//! What figures take from a finished decoding.

use std::rc::Rc;

use super::error::{FigureError, Result, require};
use crate::algebra::{Element, Poly};
use crate::engine::pair::Pair;
use crate::engine::problem::Code;
use crate::engine::receiver::{Decoding, Ending};
use crate::engine::reduction::Reduction;
use crate::engine::trace::{Answer, Stage, Step, Trace};

/// A decoding, from which most figures start. It may have failed.
#[derive(Clone, Copy)]
pub struct Decoded<'a> {
    pub code: &'a Code,
    pub decoding: &'a Decoding,
    stages: &'a [Stage],
}

/// The P that a receiver settled on, rightly or not.
#[derive(Debug)]
pub struct Settled {
    pub code: Code,
    pub poly: Poly,
    /// The x of each packet that P misses.
    pub missed: Vec<Element>,
    /// How many it was allowed to miss.
    pub errors: usize,
    pub provenance: Provenance,
}

/// Whether a receiver's P is the one that was sent.
#[derive(Debug)]
pub enum Provenance {
    Sent,
    /// The problem doesn't say what was sent.
    Unknown,
    /// Another was sent, and the packets at these x were changed.
    Miscorrected {
        sent: Poly,
        changed: Vec<Element>,
    },
}

impl<'a> Decoded<'a> {
    /// The decoding in `trace`, if that is what it holds.
    pub fn of(trace: &'a Trace) -> Result<Self> {
        let Answer::Decoding(decoding) = &trace.answer else { return Err(FigureError::AnotherCommand) };
        let code = trace.problem.code().ok_or(FigureError::AnotherCommand)?;
        Ok(Self { code, decoding, stages: &trace.stages })
    }

    /// The P that the receiver settled on.
    pub fn settled(self) -> Result<Settled> {
        if let Ending::TooManyGuesses = self.decoding.ending {
            return Err(FigureError::Smaller);
        }
        let check = self.decoding.ending.found().ok_or(FigureError::Decodable)?;
        let xs = |indices: &[usize]| indices.iter().map(|&index| self.code.points[index]).collect();
        let provenance = match &self.decoding.sent {
            None => Provenance::Unknown,
            Some(sent) if sent.encoded.poly == check.poly => Provenance::Sent,
            Some(sent) => Provenance::Miscorrected { sent: sent.encoded.poly.clone(), changed: xs(&sent.changed()) },
        };
        Ok(Settled {
            code: self.code.clone(),
            poly: check.poly.clone(),
            missed: xs(&check.misses),
            errors: self.decoding.reception.errors,
            provenance,
        })
    }

    /// Like [`Self::settled`], where the receiver must have allowed for an error.
    pub fn corrected(self) -> Result<Settled> {
        let settled = self.settled()?;
        require(self.code.errors > 0, FigureError::AllowedErrors)?;
        require(settled.errors > 0, FigureError::Arrivals(self.code.length + 2))?;
        Ok(settled)
    }

    /// The Q and E of a decoding that got as far as dividing them.
    pub fn pair(self) -> Result<&'a Rc<Pair>> {
        self.decoding.pair.as_ref().ok_or(FigureError::BerlekampWelch)
    }

    /// The last reduction, which is the one that [`Self::pair`] was read from.
    pub fn reduction(self) -> Result<&'a Reduction> {
        for stage in self.stages.iter().rev() {
            if let Step::Reduce(reduction, _) = &stage.last {
                return Ok(reduction);
            }
        }
        Err(FigureError::BerlekampWelch)
    }
}
