//! Questions on what a reduction or a division says when it doesn't come out neatly.

use crate::board::phrase::{counted, unknown};
use crate::board::{Text, say};
use crate::engine::division::Division;
use crate::engine::position::EventIndex;
use crate::engine::reduction::{Event, Reduction};
use crate::engine::trace::{Answer, Trace};
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{Quiz, Skill, Verdict};

/// How many solutions a student says that there are.
enum Claim {
    Exactly(u64),
    Many,
    Infinite,
}

impl Claim {
    fn read(typed: &str) -> Option<Self> {
        let typed = typed.to_lowercase();
        let has_any = |wanted: &[&str]| typed.split(|c: char| !c.is_alphanumeric()).any(|word| wanted.contains(&word));
        if typed.contains("infinit") {
            Some(Self::Infinite)
        } else if has_any(&["many", "several", "multiple", "more"]) {
            Some(Self::Many)
        } else if has_any(&["none", "no", "zero", "inconsistent"]) {
            Some(Self::Exactly(0))
        } else if has_any(&["one", "unique", "single"]) {
            Some(Self::Exactly(1))
        } else {
            let number = typed.trim_end_matches(|c: char| c.is_alphabetic() || c == ' ');
            number.parse().ok().map(Self::Exactly)
        }
    }
}

/// How many solutions a system has, where that is not one, and why.
struct SolutionCount {
    /// `None` if it is too large to hold.
    count: Option<u64>,
    /// How many values an unknown can take.
    order: u64,
    /// What to look at in the matrix.
    evidence: Text,
    /// What follows from that.
    meaning: Text,
}

impl SolutionCount {
    /// What the event `at` shows, if it is a contradiction or the finding of free unknowns.
    fn shown_by(reduction: &Reduction, at: EventIndex) -> Option<Self> {
        let order = u64::from(reduction.system.field.order());
        match reduction.event(at) {
            Event::Contradiction(row) => Some(Self {
                count: Some(0),
                order,
                evidence: say!("Row {} says `0 = {}`.", row + 1, reduction.reduced.right_side(row)),
                meaning: say!("No values of the unknowns can make that true."),
            }),
            Event::FreeVariables => {
                let free = reduction.free_columns();
                let first_free = reduction.system.unknowns[*free.first()?];
                Some(Self {
                    count: order.checked_pow(free.len() as u32),
                    order,
                    evidence: say!("The `{}` column has no pivot.", unknown(first_free)),
                    meaning: say!("An unknown with no pivot may take any of {order} values."),
                })
            }
            _ => None,
        }
    }

    fn is_solvable(&self) -> bool {
        self.count != Some(0)
    }

    fn judge(&self, typed: &str) -> Verdict {
        let Some(claim) = Claim::read(typed) else { return Verdict::Slip("Answer none, one or many.".into()) };
        match claim {
            Claim::Exactly(claimed) if Some(claimed) == self.count => Verdict::Right,
            Claim::Many if self.is_solvable() => Verdict::Right,
            Claim::Infinite if self.is_solvable() => {
                let order = self.order;
                Verdict::Slip(format!("Nearly. Here a free unknown has only {order} values to take, so say “many”."))
            }
            Claim::Exactly(0) => Verdict::Wrong(Mistake::ZeroRow.words()),
            _ => Verdict::Wrong(self.evidence.then(&self.meaning)),
        }
    }
}

/// Asks how many solutions there are, if the event `at` shows that there are none or many.
pub fn solutions(reduction: &Reduction, at: EventIndex) -> Option<Quiz> {
    let solutions = SolutionCount::shown_by(reduction, at)?;
    let idea = say!("Read each row as an equation, and see whether every unknown has a pivot.");
    let answer = if solutions.is_solvable() { "many" } else { "none" };
    Some(Quiz {
        skill: Skill::Endings,
        prompt: say!("How many solutions are there: none, one or many?"),
        hints: [idea, solutions.evidence.clone()],
        answer: answer.into(),
        judge: Box::new(move |typed| solutions.judge(typed)),
    })
}

/// Asks what it means, if a decoding's `division` leaves a remainder.
///
/// It shows that more packets changed than were allowed for, but not how many more.
pub fn remainder(trace: &Trace, division: &Division) -> Option<Quiz> {
    let Answer::Decoding(decoding) = &trace.answer else { return None };
    if division.remainder.is_zero() {
        return None;
    }
    let allowed = counted(decoding.reception.errors, "packet");
    let reason = say!("With up to {allowed} changed, nothing is ever left.");
    let idea = say!("Think what the division gives when the errors are no more than were allowed for.");
    let hints = [idea, reason.clone()];
    let judge = move |typed: &str| match typed.trim_end_matches('.').to_lowercase().as_str() {
        "yes" | "y" => Verdict::Right,
        "no" | "n" => Verdict::Wrong(reason.clone()),
        _ => Verdict::Slip("Answer yes or no.".into()),
    };
    Some(Quiz {
        skill: Skill::Endings,
        prompt: say!("Something is left over. Must more than {allowed} have changed: yes or no?"),
        hints,
        answer: "yes".into(),
        judge: Box::new(judge),
    })
}
