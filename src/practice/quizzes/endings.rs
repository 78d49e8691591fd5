//! What a reduction or a division says when it doesn't come out neatly.

use crate::board::phrase::*;
use crate::board::say;
use crate::engine::position::EventIndex;
use crate::engine::reduction::{Event, Reduction};
use crate::practice::mistake::Mistake;
use crate::practice::{Quiz, Skill, Verdict};

/// How many solutions a student says that there are.
enum Claim {
    Exactly(u64),
    Many,
    Endless,
}

impl Claim {
    fn read(typed: &str) -> Option<Self> {
        let typed = typed.to_lowercase();
        let words = || typed.split(|c: char| !c.is_alphanumeric());
        let says = |any: &[&str]| words().any(|word| any.contains(&word));
        match () {
            _ if typed.contains("infinit") => Some(Self::Endless),
            _ if says(&["many", "several", "multiple", "more"]) => Some(Self::Many),
            _ if says(&["none", "no", "zero", "inconsistent"]) => Some(Self::Exactly(0)),
            _ if says(&["one", "unique", "single"]) => Some(Self::Exactly(1)),
            _ => typed.trim_end_matches(|c: char| c.is_alphabetic() || c == ' ').parse().ok().map(Self::Exactly),
        }
    }
}

pub fn solutions(reduction: &Reduction, at: EventIndex) -> Option<Quiz> {
    let (order, free) = (u64::from(reduction.system.field.order()), reduction.free_columns());
    // The count is None where it is too large to hold.
    let (count, fact, meaning) = match reduction.event(at) {
        Event::Contradiction(row) => (
            Some(0),
            say!("Row {} says `0 = {}`.", row + 1, reduction.reduced.right_side(row)),
            say!("No values of the unknowns can make that true."),
        ),
        Event::FreeVariables => (
            order.checked_pow(free.len() as u32),
            say!("The `{}` column has no pivot.", unknown(reduction.system.unknowns[*free.first()?])),
            say!("An unknown with no pivot may take any of {order} values."),
        ),
        _ => return None,
    };
    let (why, is_solvable) = (fact.then(&meaning), count != Some(0));
    let judge = move |typed: &str| match Claim::read(typed) {
        None => Verdict::Slip("Answer none, one or many.".into()),
        Some(Claim::Exactly(claimed)) if Some(claimed) == count => Verdict::Right,
        Some(Claim::Many) if is_solvable => Verdict::Right,
        Some(Claim::Endless) if is_solvable => {
            Verdict::Slip(format!("Nearly. Here a free unknown has only {order} values to take, so say “many”."))
        }
        Some(Claim::Exactly(0)) => Verdict::Wrong(Mistake::ZeroRow.words()),
        Some(_) => Verdict::Wrong(why.clone()),
    };
    Some(Quiz {
        skill: Skill::Endings,
        prompt: say!("How many solutions are there: none, one or many?"),
        hints: [say!("Read each row as an equation, and see whether every unknown has a pivot."), fact],
        answer: if is_solvable { "many" } else { "none" }.into(),
        judge: Box::new(judge),
    })
}

/// A remainder shows that more than `errors` packets changed, but not how many more.
pub fn remainder(errors: usize) -> Quiz {
    let allowed = say!("With up to {} changed, nothing is ever left.", counted(errors, "packet"));
    let hints =
        [say!("Think what the division gives when the errors are no more than were allowed for."), allowed.clone()];
    let judge = move |typed: &str| match typed.trim_end_matches('.').to_lowercase().as_str() {
        "yes" | "y" => Verdict::Right,
        "no" | "n" => Verdict::Wrong(allowed.clone()),
        _ => Verdict::Slip("Answer yes or no.".into()),
    };
    Quiz {
        skill: Skill::Endings,
        prompt: say!("Something is left over. Must more than {} have changed: yes or no?", counted(errors, "packet")),
        hints,
        answer: "yes".into(),
        judge: Box::new(judge),
    }
}
