//! Judging a whole line, clause by clause.

use super::assertion;
use crate::board::{Text, say};
use crate::notation::claims::Side;
use crate::work::paper::Paper;
use crate::work::reading::{self, Assertion, Clause, Footing};
use crate::work::ruling::Ruling;

/// Longer lines are not cut up in search of their meaning. The longest polynomial still fits.
const LONGEST_LINE: usize = 16_000;
const MOST_CLAUSES: usize = 600;

/// What is decided about a line.
#[derive(Default)]
pub struct LineRuling {
    pub ruling: Ruling,
    /// The stretches with numbers in them that played no part in that.
    pub passed_over: Vec<String>,
    /// How many of its clauses were judged, and the first that has a slip of its own.
    judged: usize,
    first_slip: Option<String>,
    /// Whether a sentence about packets has been read, which the rest of the line may add to.
    speaks_of_packets: bool,
}

/// Goes down a page.
pub struct LineJudge {
    pub paper: Paper,
    /// The first and last sides of the latest chain, which a line that starts with `=` goes on from.
    open_chain: Vec<Side>,
}

impl LineJudge {
    /// A judge at the top of `paper`.
    pub fn new(paper: Paper) -> Self {
        Self { paper, open_chain: Vec::new() }
    }

    /// Judges the next line, which has been tidied.
    pub fn judge(&mut self, line: &str) -> LineRuling {
        let mut outcome = LineRuling::default();
        if !line.contains(char::is_alphanumeric) {
            return outcome;
        }
        let clauses = if line.len() <= LONGEST_LINE { reading::clauses(line) } else { Vec::new() };
        if line.len() > LONGEST_LINE || clauses.len() > MOST_CLAUSES {
            return LineRuling::unread(say!("That is too long for one line."));
        }
        if !line.starts_with(['=', '≡']) && !line.starts_with("\\equiv") {
            self.open_chain.clear();
        }
        self.paper.spoken_of.latest.clear();
        let is_hypothetical = reading::is_hypothetical(&self.paper, line);
        for clause in clauses {
            let ruling = self.attempt(clause);
            let is_doubtful = matches!(ruling, Ruling::Unread(_)) && is_hypothetical;
            if is_doubtful && !outcome.ruling.is_wrong() {
                let why = say!("It supposes or denies something, and only what is plainly claimed is checked.");
                outcome.ruling = if line.contains(char::is_numeric) { Ruling::Unread(why) } else { Ruling::Idle };
                break;
            }
            self.take(clause, ruling, &mut outcome);
        }
        if matches!(outcome.ruling, Ruling::Idle) && reading::is_operation(&self.paper, line) {
            return LineRuling::unread(say!("An operation claims nothing. Write the new row to have it checked."));
        }
        outcome
    }

    /// Adds the `ruling` on `clause` to the line's. A clause that couldn't be read whole is tried piece by piece.
    fn take(&mut self, clause: Clause, ruling: Ruling, outcome: &mut LineRuling) {
        let is_sentence = |clause: Clause| reading::is_about_packets(&self.paper, clause);
        let is_cut = matches!(ruling, Ruling::Unread(_)) && !is_sentence(clause);
        let pieces = if is_cut { reading::pieces(clause, is_sentence) } else { Vec::new() };
        if pieces.len() > MOST_CLAUSES || pieces.iter().all(|piece| piece.text == clause.text) {
            return self.add(clause, ruling, outcome);
        }
        for piece in pieces {
            let ruling = self.attempt(piece);
            self.add(piece, ruling, outcome);
        }
    }

    fn add(&self, clause: Clause, ruling: Ruling, outcome: &mut LineRuling) {
        let is_right = matches!(ruling, Ruling::Right(_));
        outcome.add(clause, ruling);
        outcome.speaks_of_packets |= is_right && reading::is_about_packets(&self.paper, clause);
    }

    /// Judges all that `clause` asserts. If any of it can't be read, the paper is left as it was.
    fn attempt(&mut self, clause: Clause) -> Ruling {
        if clause.footing == Footing::Remark {
            return Ruling::Idle;
        }
        let mut assertions = match self.read(clause) {
            Ok(assertions) => assertions,
            Err(why) => return Ruling::Unread(why),
        };
        let mut paper = self.paper.clone();
        let mut ruling = Ruling::Idle;
        for assertion in &assertions {
            match assertion::judge(&mut paper, assertion) {
                unread @ Ruling::Unread(_) => {
                    return self.unread(unread, assertions);
                }
                next => ruling = ruling.and(next),
            }
            paper.spoken_of.add(assertion.places());
        }
        self.paper = paper;
        self.keep_open(assertions.pop());
        ruling
    }

    /// An expression that stood alone may yet be the start of a chain.
    fn unread(&mut self, ruling: Ruling, mut assertions: Vec<Assertion>) -> Ruling {
        self.keep_open(assertions.pop().filter(|assertion| matches!(assertion, Assertion::Lone(_))));
        ruling
    }

    fn keep_open(&mut self, last: Option<Assertion>) {
        match last {
            Some(Assertion::Chain(mut sides)) => {
                sides.drain(1..sides.len().max(2) - 1);
                self.open_chain = sides;
            }
            Some(Assertion::Lone(expression)) => self.open_chain = vec![Side::equal_to(expression)],
            _ => {}
        }
    }

    /// A clause that starts with `=` is read as going on from the chain before it.
    fn read(&self, clause: Clause) -> Result<Vec<Assertion>, Text> {
        let Some(rest) = ["=", "≡", "\\equiv"].iter().find_map(|sign| clause.text.strip_prefix(sign)) else {
            return reading::read(&self.paper, clause);
        };
        if self.open_chain.is_empty() {
            return Err(say!("It starts with `=`, but the line before has nothing to go on from."));
        }
        // The 0 holds the place of what came before.
        let mut assertions = reading::read(&self.paper, Clause { text: &format!("0 = {rest}"), ..clause })?;
        let Some(Assertion::Chain(sides)) = assertions.first_mut() else {
            return Err(say!("It isn't clear what that says."));
        };
        sides.splice(..1, self.open_chain.iter().cloned());
        Ok(assertions)
    }
}

impl LineRuling {
    /// For a line that is not looked at, for this reason.
    fn unread(why: Text) -> Self {
        Self { ruling: Ruling::Unread(why), ..Self::default() }
    }

    /// The part of the line that has the slip, if it has other parts.
    pub fn part_at_fault(&self) -> Option<&str> {
        self.first_slip.as_deref().filter(|_| self.judged > 1)
    }

    /// Words are passed over in silence. An equation that can't be read keeps the line from being called right,
    /// and so does a claim about a packet.
    fn add(&mut self, clause: Clause, ruling: Ruling) {
        let has_numbers = clause.text.contains(char::is_numeric);
        // In `packet 2 changed, and 3 too`, the number that is left over is part of the claim.
        let is_left_over = self.speaks_of_packets && has_numbers && !clause.is_reference();
        if is_left_over && matches!(ruling, Ruling::Idle | Ruling::Unread(_)) {
            self.ruling =
                std::mem::take(&mut self.ruling).and(Ruling::Unread(say!("Only part of that could be read.")));
            self.passed_over.push(clause.text.into());
            return;
        }
        let is_set_aside = match ruling {
            Ruling::Idle => true,
            Ruling::Unread(_) if reading::tells_of_packets(clause.text) => false,
            Ruling::Unread(_) => !clause.has_relation() && (clause.footing != Footing::Whole || !has_numbers),
            Ruling::Noted(_) | Ruling::Right(_) | Ruling::Carried(_) | Ruling::Wrong(_) => false,
        };
        if !is_set_aside {
            self.judged += 1;
            if let Ruling::Wrong(_) = ruling {
                self.first_slip.get_or_insert(clause.text.into());
            }
            self.ruling = std::mem::take(&mut self.ruling).and(ruling);
        } else if has_numbers && clause.footing != Footing::Remark && matches!(ruling, Ruling::Unread(_)) {
            self.passed_over.push(clause.text.into());
        }
    }
}
