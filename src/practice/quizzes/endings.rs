//! Questions on what a reduction or a division says when it doesn't come out neatly.

use itertools::Itertools;

use crate::algebra::{Element, Field, Unreduced};
use crate::board::phrase::{counted, unknown};
use crate::board::{Text, say};
use crate::engine::division::Division;
use crate::engine::position::EventIndex;
use crate::engine::reduction::{Event, Reduction};
use crate::engine::trace::{Answer, Trace};
use crate::notation::claims::{Claim, ClaimReader, Expression, Name, Relation, Role, Said, Scope, Subject};
use crate::practice::marking::{claims_in, false_link};
use crate::practice::mistake::Mistake;
use crate::practice::quiz::{Quiz, Skill, Verdict};

/// How many solutions a student says that there are.
#[derive(PartialEq, Eq)]
enum Amount {
    Exactly(Unreduced),
    Many,
    Infinite,
}

impl Amount {
    fn of(claim: &Claim, scope: &Scope) -> Option<Self> {
        let is_on_solutions = [claim.subject, claim.unit].into_iter().flatten().all(|it| it == Subject::Solution);
        if !is_on_solutions {
            return None;
        }
        match (claim.relation(), claim.value()) {
            (Relation::Equal, Expression::Said(Said::None | Said::No)) => Some(Self::Exactly(0)),
            (Relation::Equal, Expression::Said(Said::Many)) => Some(Self::Many),
            (Relation::Equal, Expression::Said(Said::Infinite)) => Some(Self::Infinite),
            (Relation::Equal, count) => scope.whole_number(count).map(Self::Exactly),
            (Relation::Above, Expression::Number(1)) | (Relation::AtLeast, Expression::Number(2)) => Some(Self::Many),
            _ => None,
        }
    }
}

/// How many solutions a system has, where that is not one, and why.
struct SolutionCount {
    /// `None` if it is too large to hold.
    count: Option<u64>,
    field: Field,
    /// The right side of each row in which no unknown is left.
    empty_rows: Vec<Element>,
    /// What to look at in the matrix.
    evidence: Text,
    /// What follows from that.
    meaning: Text,
}

impl SolutionCount {
    /// What the event `at` shows, if it is a contradiction or the finding of free unknowns.
    fn shown_by(reduction: &Reduction, at: EventIndex) -> Option<Self> {
        let field = reduction.system.field;
        let order = u64::from(field.order());
        let reduced = &reduction.reduced;
        let empty_rows = || {
            let rows = (0..reduced.height()).filter(|&row| reduced.lead(row).is_none());
            rows.map(|row| reduced.right_side(row)).collect()
        };
        match reduction.event(at) {
            Event::Contradiction(row) => Some(Self {
                count: Some(0),
                field,
                empty_rows: empty_rows(),
                evidence: say!("Row {} says `0 = {}`.", row + 1, reduction.reduced.right_side(row)),
                meaning: say!("No values of the unknowns can make that true."),
            }),
            Event::FreeVariables => {
                let free = reduction.free_columns();
                let first_free = reduction.system.unknowns[*free.first()?];
                Some(Self {
                    count: order.checked_pow(free.len() as u32),
                    field,
                    empty_rows: empty_rows(),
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
        let ask_again = || Verdict::Slip("Answer none, one or many.".into());
        let Ok(claims) = claims_in(typed, ClaimReader::new(self.field), Some(self.field)) else { return ask_again() };
        let scope = Scope::new(self.field);
        let mut amounts = Vec::new();
        let mut flaw = None;
        for claim in claims.iter().flat_map(Claim::entries).filter(|claim| !self.quotes_a_row(claim, &scope)) {
            if claim.sides.len() > 1 {
                let Ok(link) = false_link(&claim.sides, &scope, &[]) else { return ask_again() };
                flaw = flaw.or(link);
            }
            if claim.sides.len() == 1 || claim.role != Role::Reason {
                let Some(amount) = Amount::of(&claim, &scope) else { return ask_again() };
                amounts.push(amount);
            }
        }
        let (rights, others): (Vec<_>, Vec<_>) = amounts.iter().partition(|amount| self.is(amount));
        match (rights.is_empty(), &others[..], flaw) {
            (false, [], None) => Verdict::Right,
            (false, [], Some(flaw)) => Verdict::Slip(format!("The answer is right, but {flaw}")),
            (true, [Amount::Infinite], _) if self.is_solvable() => {
                let order = self.field.order();
                Verdict::Slip(format!("Nearly. Here a free unknown has only {order} values to take, so say “many”."))
            }
            (true, [Amount::Exactly(0)], _) if self.empty_rows.contains(&0) => Verdict::Wrong(Mistake::ZeroRow.words()),
            (true, [_], _) => Verdict::Wrong(self.evidence.then(&self.meaning)),
            _ => ask_again(),
        }
    }

    fn is(&self, amount: &Amount) -> bool {
        match amount {
            Amount::Exactly(claimed) => self.count.map(Unreduced::from) == Some(*claimed),
            Amount::Many => self.is_solvable(),
            Amount::Infinite => false,
        }
    }

    /// Whether `claim` is what a row says, as `0 = 3` may be. That is a good reason, false though it is.
    fn quotes_a_row(&self, claim: &Claim, scope: &Scope) -> bool {
        let [.., left, right] = &claim.sides[..] else { return false };
        let is_right_side = scope.number(&right.expression).is_ok_and(|value| self.empty_rows.contains(&value));
        claim.is_equality() && left.expression == Expression::Number(0) && is_right_side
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
    let field = division.field;
    let errors = decoding.reception.errors as Unreduced;
    let judge = move |typed: &str| match yes_or_no(typed, field, errors) {
        Some(true) => Verdict::Right,
        Some(false) => Verdict::Wrong(reason.clone()),
        None => Verdict::Slip("Answer yes or no.".into()),
    };
    Some(Quiz {
        skill: Skill::Endings,
        prompt: say!("Something is left over. Must more than {allowed} have changed: yes or no?"),
        hints,
        answer: "yes".into(),
        judge: Box::new(judge),
    })
}

/// Whether `typed` says that more than `errors` packets changed, if all of it says one thing.
fn yes_or_no(typed: &str, field: Field, errors: Unreduced) -> Option<bool> {
    let meaning = |claim: &Claim| match (claim.relation(), claim.value()) {
        _ if claim.sides.len() > 1 => None,
        (Relation::Equal, Expression::Said(Said::Yes)) => Some(true),
        (Relation::Equal, Expression::Said(Said::No)) => Some(false),
        (Relation::Equal, Expression::Name(name)) if name.lowered() == Name::of('y') => Some(true),
        (Relation::Equal, Expression::Name(name)) if name.lowered() == Name::of('n') => Some(false),
        (Relation::Above, &Expression::Number(count)) if count == errors => Some(true),
        (Relation::AtLeast, &Expression::Number(count)) if count == errors + 1 => Some(true),
        _ => None,
    };
    let claims = claims_in(typed, ClaimReader::new(field), Some(field)).ok()?;
    claims.iter().flat_map(Claim::entries).map(|claim| meaning(&claim)).all_equal_value().ok()?
}
