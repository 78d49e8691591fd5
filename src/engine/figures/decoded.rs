//! What figures take from a finished decoding.

use std::rc::Rc;

use super::error::{FigureError, Result};
use crate::algebra::Element;
use crate::engine::check::Check;
use crate::engine::pair::Pair;
use crate::engine::problem::Code;
use crate::engine::receiver::Decoding;
use crate::engine::reduction::Reduction;
use crate::engine::trace::{Answer, Stage, Step, Trace};

/// A decoding, from which most figures start. It may have failed.
#[derive(Clone, Copy)]
pub struct Decoded<'a> {
    pub code: &'a Code,
    pub decoding: &'a Decoding,
    stages: &'a [Stage],
}

impl<'a> Decoded<'a> {
    /// The decoding in `trace`, if that is what it holds.
    pub fn of(trace: &'a Trace) -> Result<Self> {
        let Answer::Decoding(decoding) = &trace.answer else { return Err(FigureError::AnotherCommand) };
        let code = trace.problem.code().ok_or(FigureError::AnotherCommand)?;
        Ok(Self { code, decoding, stages: &trace.stages })
    }

    /// The check of the P that the receiver settled on.
    pub fn check(self) -> Result<&'a Check> {
        self.decoding.ending.found().ok_or(FigureError::Decodable)
    }

    /// The x of each packet that the decoded P misses.
    pub fn bad(self) -> Result<Vec<Element>> {
        Ok(self.check()?.misses.iter().map(|&index| self.code.points[index]).collect())
    }

    /// The Q and E of a decoding that succeeded.
    pub fn pair(self) -> Result<&'a Rc<Pair>> {
        self.check()?;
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
