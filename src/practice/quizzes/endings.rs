//! What a reduction or a division says when it doesn't come out neatly.

use super::written::aloud;
use crate::board::phrase::*;
use crate::board::{Text, say};
use crate::engine::reduction::{Event, Reduction};
use crate::lesson::{Card, Question};
use crate::practice::mistake::Mistake;
use crate::practice::{Quiz, Skill};

fn quiz(text: Text, accepted: Vec<String>, hints: [Text; 2], wrong: Vec<(String, Text)>) -> Quiz {
    let card = Card { text, ..Card::default() };
    aloud(Skill::Endings, &Question { card, accepted, hints: hints.into(), wrong, ..Question::default() })
}

pub fn solutions(reduction: &Reduction, at: usize) -> Option<Quiz> {
    let spelled = |words: &[&str]| Vec::from_iter(words.iter().map(|word| word.to_string()));
    let (none, one, many) = (spelled(&["none", "0", "no"]), spelled(&["one", "1"]), spelled(&["many", "several"]));
    let foreseen = |answers: Vec<String>, why: Text| answers.into_iter().map(move |answer| (answer, why.clone()));
    let (accepted, numbers, wrong) = match reduction.events[at] {
        Event::Contradiction(row) => {
            let says = say!("Row {} says `0 = {}`.", row + 1, reduction.reduced.rows()[row].last()?);
            let why = says.clone() + say!(" No values of the unknowns can make that true.");
            (none, says, foreseen([one, many].concat(), why).collect())
        }
        Event::FreeVariables => {
            let (free, order) = (reduction.free_columns(), u64::from(reduction.system.field.order()));
            let lacks = say!("The `{}` column has no pivot.", unknown(reduction.system.unknowns[*free.first()?]));
            let why = lacks.clone() + say!(" So that unknown may take any value.");
            let count = order.checked_pow(free.len() as u32).map(|count| count.to_string());
            let wrong = foreseen(none, Mistake::ZeroRow.words()).chain(foreseen(one, why));
            (many.into_iter().chain(count).collect(), lacks, wrong.collect())
        }
        _ => return None,
    };
    let idea = say!("Read each row as an equation, and see whether every unknown has a pivot.");
    Some(quiz(say!("How many solutions are there: none, one or many?"), accepted, [idea, numbers], wrong))
}

/// For a decoding that allowed for `errors`, and in which `E` leaves a remainder.
pub fn remainder(errors: usize) -> Quiz {
    let allowed = say!("With up to {} changed, nothing is ever left.", counted(errors, "packet"));
    quiz(
        say!("Something is left over. What is the fewest packets that can have been changed?"),
        vec![(errors + 1).to_string()],
        [say!("The division comes out whenever the errors are no more than were allowed for."), allowed.clone()],
        vec![(errors.to_string(), allowed)],
    )
}
