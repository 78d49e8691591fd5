//! Judging an answer made of field elements: reading it, and comparing it with the right one and with known mistakes.

use itertools::Itertools;

pub use super::marking::AnswerKind;
use super::marking::{Given, Refusal, Wanted};
use super::mistake::Mistake;
use super::quiz::{Quiz, Skill, Verdict};
use crate::algebra::{Element, Field, Point, Poly, Ring, Unreduced};
use crate::board::Text;
use crate::board::phrase::capital;
use crate::engine::problem::{Script, Unknown};
use crate::engine::reduction::System;
use crate::notation::claims::{Name, Shape, Subject, Terms, Unworkable};
use crate::notation::write;

/// Judges a right answer, given as its elements, together with the polynomial that was given with it.
type CompanionJudge = Box<dyn Fn(&[Element], &Poly) -> Verdict>;

/// The right answer in a field, and the wrong ones that can be foreseen.
pub struct AnswerKey {
    field: Field,
    wanted: Wanted,
    /// The right answer that the last hint shows.
    right: Vec<Element>,
    also_right: Vec<Vec<Element>>,
    foreseen: Vec<Foreseen>,
    judge_companion: Option<CompanionJudge>,
}

/// A mistake, and the answer that it leads to.
struct Foreseen {
    mistake: Mistake,
    gives: Vec<Element>,
}

/// Making a key, and then a quiz from it.
impl AnswerKey {
    /// A key with one right answer and no mistake foreseen.
    pub fn new(field: Field, kind: AnswerKind, right: Vec<Element>) -> Self {
        let wanted = Wanted::new(field, kind, right.len());
        Self { field, wanted, right, also_right: Vec::new(), foreseen: Vec::new(), judge_companion: None }
    }

    /// A key for a row of `system`, which may be typed as numbers or as an equation.
    pub fn row(system: &System, right: Vec<Element>) -> Self {
        let mut key = Self::new(system.field, AnswerKind::List, right).called(Subject::Row);
        key.wanted.unknowns = names_of_unknowns(system);
        key.wanted.alias = system.alias;
        key
    }

    /// A key for the value of each unknown of `system`. With their names they may come in any order.
    pub fn solution(system: &System, right: Vec<Element>) -> Self {
        let mut key = Self::new(system.field, AnswerKind::List, right).called(Subject::Solution);
        key.wanted.alias = system.alias;
        key.with_items(names_of_unknowns(system))
    }

    /// A key for one element.
    pub fn number(field: Field, right: Element) -> Self {
        Self::new(field, AnswerKind::Number, vec![right])
    }

    /// A key for a polynomial, which foresees its coefficients in reverse order.
    pub fn polynomial(field: Field, right: &Poly) -> Self {
        let key = Self::new(field, AnswerKind::Polynomial, right.coefficients().to_vec());
        if right.terms().count() <= 1 {
            return key;
        }
        key.foresee_poly(Mistake::Reversed, &Poly::from_highest(right.coefficients()))
    }

    /// A key for the x of some packets, which are in rising order.
    pub fn places(field: Field, right: &[Element]) -> Self {
        Self::new(field, AnswerKind::Places, right.to_vec())
    }

    /// Says that the numbers are the values of `P` at `points`, so that `P(1) = 3` and `(1, 3)` can be read.
    pub fn values_at(mut self, points: &[Element]) -> Self {
        self.wanted.points = points.into();
        self.named(Name::of('P'))
    }

    /// Gives each number of a list a name.
    pub fn with_items(mut self, names: Vec<Name>) -> Self {
        self.wanted.items = names;
        self
    }

    /// Lets the answer be typed in the letters of `script`.
    pub fn spelled_in(mut self, script: &Script) -> Self {
        self.wanted.script = script.clone();
        self
    }

    /// Adds a name that the course has for the answer. Without it, `P`, `Q`, `E` and `Δ` are other things.
    pub fn named(mut self, name: Name) -> Self {
        self.wanted.names.push(name);
        self
    }

    /// Adds a word that the answer may be called by.
    pub fn called(mut self, subject: Subject) -> Self {
        self.wanted.subjects.push(subject);
        self
    }

    /// Says that multiplying out is the work that is asked for, so that factors won't do.
    pub fn multiplied_out(mut self) -> Self {
        self.wanted.finish = Shape::Expanded;
        self
    }

    /// Says that the answer is the inverse of `number`, so that a product with that is only a trial.
    pub fn inverse_of(mut self, number: Element) -> Self {
        self.wanted.inverted = Some(number);
        self.called(Subject::Inverse)
    }

    /// Says what `name` stands for, so that working that uses it can be checked.
    pub fn knowing(mut self, name: Name, value: &Poly) -> Self {
        self.wanted.scope = self.wanted.scope.knowing(name, Terms::of_poly(value));
        self
    }

    /// Says what each unknown of `system` is, so that working that uses them can be checked.
    pub fn knowing_unknowns(self, system: &System, values: &[Element]) -> Self {
        let named = names_of_unknowns(system).into_iter().zip(values);
        named.fold(self, |key, (name, &value)| key.knowing(name, &Poly::monomial(value, 0)))
    }

    /// Says what `subject` is, so that it can be checked if it is given as well.
    pub fn knowing_the(mut self, subject: Subject, value: &Poly) -> Self {
        self.wanted.facts.push((subject, Terms::of_poly(value)));
        self
    }

    /// Lets the polynomial `name` be given as well. With a right answer, `judge` has the last word on the two.
    pub fn with_companion(mut self, name: Name, judge: impl Fn(&[Element], &Poly) -> Verdict + 'static) -> Self {
        self.wanted.companion = Some(name);
        self.judge_companion = Some(Box::new(judge));
        self
    }

    /// Adds another right answer.
    pub fn also_right(mut self, right: &Poly) -> Self {
        self.also_right.push(right.coefficients().to_vec());
        self
    }

    /// Adds the answer that `mistake` gives. Where two mistakes give the same, the one foreseen first is named.
    pub fn foresee(mut self, mistake: Mistake, gives: impl IntoIterator<Item = Element>) -> Self {
        let gives = gives.into_iter().collect_vec();
        if let Some(mistake) = mistake.in_field(self.field) {
            self.foreseen.push(Foreseen { mistake, gives });
        }
        self
    }

    /// Adds the polynomial that `mistake` gives.
    pub fn foresee_poly(self, mistake: Mistake, gives: &Poly) -> Self {
        self.foresee(mistake, gives.coefficients().to_vec())
    }

    /// Adds what the arithmetic of whole numbers gives, wrapped at the field's size. Only in GF(2ᵐ) is it a mistake.
    pub fn foresee_integers(self, gives: impl IntoIterator<Item = Unreduced>) -> Self {
        if !self.is_in_binary_field() {
            return self;
        }
        let ring = Ring { modulus: self.field.order() };
        let wrapped = gives.into_iter().map(|value| ring.reduce(value)).collect_vec();
        if self.wanted.kind == AnswerKind::Polynomial {
            self.foresee_poly(Mistake::IntegerArithmetic, &Poly::new(wrapped))
        } else {
            self.foresee(Mistake::IntegerArithmetic, wrapped)
        }
    }

    /// Adds the values of the packets at the right places, given instead of those places.
    pub fn foresee_values_for_places(mut self, packets: &[Point]) -> Self {
        self.wanted.packets = packets.into();
        let at_right_places = packets.iter().filter(|(x, _)| self.right.contains(x));
        let values = at_right_places.map(|&(_, value)| value).sorted().dedup();
        self.foresee(Mistake::RootAsValue, values)
    }

    /// A quiz that takes only this key's right answers. `explain` puts any other to use, and says where it fails.
    pub fn quiz(
        self,
        skill: Skill,
        prompt: Text,
        hints: [Text; 2],
        explain: impl Fn(&[Element]) -> Text + 'static,
    ) -> Quiz {
        self.open_quiz(skill, prompt, hints, move |given| Verdict::Wrong(explain(given)))
    }

    /// Like [`Self::quiz`], but `judge_other` may find that another answer is not wrong after all.
    pub fn open_quiz(
        self,
        skill: Skill,
        prompt: Text,
        hints: [Text; 2],
        judge_other: impl Fn(&[Element]) -> Verdict + 'static,
    ) -> Quiz {
        let answer = self.written_answer();
        let judge = move |typed: &str| self.judge(typed, &judge_other);
        Quiz { skill, prompt, hints, answer, judge: Box::new(judge) }
    }

    fn written_answer(&self) -> String {
        if self.wanted.kind == AnswerKind::Polynomial {
            write::poly(&Poly::new(self.right.clone()))
        } else if self.right.is_empty() {
            "none".into()
        } else {
            self.right.iter().join(", ")
        }
    }

    fn is_in_binary_field(&self) -> bool {
        self.field.poly().is_some()
    }
}

/// Judging by a key.
impl AnswerKey {
    fn judge(&self, typed: &str, judge_other: impl Fn(&[Element]) -> Verdict) -> Verdict {
        // A text may have spaces and signs in it, which only this reading takes as they are.
        if self.wanted.script.spell(&self.right).as_deref() == Some(typed) {
            return Verdict::Right;
        }
        let given = match Given::read(typed, &self.wanted) {
            Ok(given) => given,
            Err(refusal) => return self.judge_refused(&refusal),
        };
        if given.is_real_division {
            return Verdict::Wrong(Mistake::RealDivision.words());
        }
        let verdict = match (self.judge_values(&given, judge_other), &given.companion, &self.judge_companion) {
            (Verdict::Right | Verdict::RightOtherwise(_), Some(companion), Some(judge)) => {
                judge(&given.values, companion)
            }
            (verdict, ..) => verdict,
        };
        match (verdict, &given.flaw, given.unfinished) {
            (Verdict::Wrong(_), Some(flaw), _) => Verdict::Wrong(Text::plain(&capital(flaw))),
            (verdict @ (Verdict::Wrong(_) | Verdict::Slip(_)), ..) | (verdict, None, None) => verdict,
            (_, Some(flaw), _) => Verdict::Slip(format!("The answer is right, but {flaw}")),
            (_, None, Some(work)) => Verdict::Slip(format!("Good so far. {work}")),
        }
    }

    fn judge_values(&self, given: &Given, judge_other: impl Fn(&[Element]) -> Verdict) -> Verdict {
        let values = &given.values;
        let is_turned_round = given.is_equation && values.iter().map(|&it| self.field.neg(it)).eq(self.right.clone());
        if *values == self.right || self.also_right.contains(values) || is_turned_round {
            return Verdict::Right;
        }

        let diagnosis = self.diagnosis(values).map(Mistake::words);
        let wanted = self.right.len();
        if self.wanted.kind == AnswerKind::List && values.len() != wanted {
            let numbers = write::counted(values.len(), "number");
            return match diagnosis {
                Some(diagnosis) => Verdict::Wrong(diagnosis),
                None => Verdict::Slip(format!("That is {numbers}, and this takes {wanted}.")),
            };
        }
        match (judge_other(values), diagnosis) {
            (Verdict::Wrong(explanation), Some(diagnosis)) => Verdict::Wrong(diagnosis.then(&explanation)),
            (verdict, _) => verdict,
        }
    }

    /// The mistake that gives these values. None is read into a bare 0, which is what many come to and any guess is.
    fn diagnosis(&self, values: &[Element]) -> Option<Mistake> {
        let foreseen = self.foreseen.iter().find(|foreseen| foreseen.gives == values)?;
        let is_zero = values.iter().all(|&value| value == 0);
        if is_zero && foreseen.mistake == Mistake::RealDivision { None } else { Some(foreseen.mistake) }
    }

    /// What can't be read is a slip of the finger. But a number that is not in the field is wrong.
    fn judge_refused(&self, refusal: &Refusal) -> Verdict {
        let Refusal::Unworkable(Unworkable::OutsideField(number, order)) = refusal else {
            return Verdict::Slip(refusal.to_string());
        };
        let reason = Text::plain(&refusal.to_string());
        match self.diagnosis(&[Ring { modulus: *order }.reduce(*number)]) {
            Some(mistake @ Mistake::IntegerArithmetic) => Verdict::Wrong(mistake.words().then(&reason)),
            _ => Verdict::Wrong(reason),
        }
    }
}

/// The names of the unknowns of `system`, in lower case.
fn names_of_unknowns(system: &System) -> Vec<Name> {
    let name = |unknown: &Unknown| Name { index: unknown.index.map(|index| index as u32), ..Name::of(unknown.letter) };
    system.unknowns.iter().map(name).map(Name::lowered).collect()
}
