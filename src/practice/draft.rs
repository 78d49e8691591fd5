//! Putting together a generated question whose answer is one number.

use crate::algebra::Field;
use crate::board::{Text, say};
use crate::lesson::{Card, Question, QuestionKind};

/// A question that still lacks its explanation.
pub struct Draft(Question);

impl Draft {
    /// A question whose answer is a whole number.
    pub fn new(text: Text, answer: impl ToString) -> Self {
        let answer = answer.to_string();
        Self(Question {
            kind: QuestionKind::Counting,
            card: card(text),
            answer: say!("{answer}"),
            accepted: vec![answer],
            ..Question::default()
        })
    }

    /// Makes the answer an element of `field`, so that anything equal to it there is right.
    pub fn in_field(mut self, field: Field) -> Self {
        self.0.field = Some(field);
        self
    }

    /// Adds the next hint: first the idea, then the idea with these numbers.
    pub fn hint(mut self, hint: Text) -> Self {
        self.0.hints.push(hint);
        self
    }

    /// Says `why` to one who answers `wrong`, unless that happens to be right or is foreseen already.
    pub fn foresee(mut self, wrong: impl ToString, why: Text) -> Self {
        let wrong = wrong.to_string();
        let is_foreseen = self.0.wrong.iter().any(|(answer, _)| *answer == wrong);
        if !is_foreseen && !self.0.accepted.contains(&wrong) {
            self.0.wrong.push((wrong, why));
        }
        self
    }

    /// The finished question.
    pub fn explain(self, explanation: Text) -> Question {
        Question { explanation, ..self.0 }
    }
}

/// The card on which a generated question is asked.
pub fn card(text: Text) -> Card {
    Card { title: say!("Question"), text, ..Card::default() }
}
