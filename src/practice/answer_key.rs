//! Judging an answer made of field elements: reading it, and comparing it with the right one and with known mistakes.

use itertools::Itertools;

use super::mistake::Mistake;
use super::quiz::{Quiz, Skill, Verdict};
use crate::algebra::{Element, Field, Point, Poly, Ring, Unreduced};
use crate::board::Text;
use crate::board::phrase::unknown;
use crate::engine::problem::Script;
use crate::engine::reduction::System;
use crate::notation::{self, InputError, write};

/// What kind of thing an answer is. Each is compared as a list of elements.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AnswerKind {
    Number,
    /// Its coefficients, constant first.
    Polynomial,
    List,
    /// The x of some packets. They may be typed in any order, or as the word "none".
    Places,
}

/// The right answer in a field, and the wrong ones that can be foreseen.
pub struct AnswerKey {
    field: Field,
    script: Script,
    kind: AnswerKind,
    /// The right answer that the last hint shows.
    right: Vec<Element>,
    also_right: Vec<Vec<Element>>,
    /// The names over a row, so that it may be given as an equation.
    unknowns: Vec<String>,
    /// The x of each number, where they are values of `P`.
    points: Vec<Element>,
    foreseen: Vec<Foreseen>,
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
        Self {
            field,
            script: Script::Numbers,
            kind,
            right,
            also_right: Vec::new(),
            unknowns: Vec::new(),
            points: Vec::new(),
            foreseen: Vec::new(),
        }
    }

    /// A key for a row of `system`, which may be typed as numbers or as an equation.
    pub fn row(system: &System, right: Vec<Element>) -> Self {
        let unknowns = system.unknowns.iter().map(|&name| unknown(name)).collect();
        Self { unknowns, ..Self::new(system.field, AnswerKind::List, right) }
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

    /// Says that the numbers are the values of `P` at `points`, so that `P(1) = 3` can be read.
    pub fn values_at(self, points: &[Element]) -> Self {
        Self { points: points.into(), ..self }
    }

    /// Lets the answer be typed in the letters of `script`.
    pub fn spelled_in(self, script: &Script) -> Self {
        Self { script: script.clone(), ..self }
    }

    /// Adds another right answer.
    pub fn also_right(mut self, right: &Poly) -> Self {
        self.also_right.push(right.coefficients().to_vec());
        self
    }

    /// Adds the answer that `mistake` gives. Where two mistakes give the same, the one foreseen first is named.
    pub fn foresee(mut self, mistake: Mistake, gives: impl IntoIterator<Item = Element>) -> Self {
        // GF(2ᵐ) has no sign to drop and no modulus to add. The fault there is to subtract as whole numbers.
        let is_by_integers = matches!(mistake, Mistake::DroppedSign) && self.is_in_binary_field();
        let mistake = if is_by_integers { Mistake::IntegerArithmetic } else { mistake };
        self.foreseen.push(Foreseen { mistake, gives: gives.into_iter().collect() });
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
        if self.kind == AnswerKind::Polynomial {
            self.foresee_poly(Mistake::IntegerArithmetic, &Poly::new(wrapped))
        } else {
            self.foresee(Mistake::IntegerArithmetic, wrapped)
        }
    }

    /// Adds the values of the packets at the right places, given instead of those places.
    pub fn foresee_values_for_places(self, packets: &[Point]) -> Self {
        let at_right_places = packets.iter().filter(|(x, _)| self.right.contains(x));
        let values = at_right_places.map(|&(_, value)| value).sorted();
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
        if self.kind == AnswerKind::Polynomial {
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
        let given = match self.read(typed) {
            Ok(given) => given,
            Err(error) => return self.judge_unreadable(typed, &error),
        };
        if given == self.right || self.also_right.contains(&given) {
            return Verdict::Right;
        }

        let foreseen = self.foreseen.iter().find(|foreseen| foreseen.gives == given);
        let diagnosis = foreseen.map(|foreseen| foreseen.mistake.words());
        let wanted = self.right.len();
        if self.kind == AnswerKind::List && given.len() != wanted {
            let numbers = write::counted(given.len(), "number");
            return match diagnosis {
                Some(diagnosis) => Verdict::Wrong(diagnosis),
                None => Verdict::Slip(format!("That is {numbers}, and this takes {wanted}.")),
            };
        }
        match (judge_other(&given), diagnosis) {
            (Verdict::Wrong(explanation), Some(diagnosis)) => Verdict::Wrong(diagnosis.then(&explanation)),
            (verdict, _) => verdict,
        }
    }

    fn read(&self, typed: &str) -> Result<Vec<Element>, InputError> {
        let field = self.field;
        let script = &self.script;
        match self.kind {
            AnswerKind::Polynomial => Ok(notation::read_polynomial(typed, field)?.coefficients().to_vec()),
            AnswerKind::List if self.is_right_text(typed) => Ok(self.right.clone()),
            AnswerKind::Number | AnswerKind::List if !self.points.is_empty() => {
                notation::read_values(typed, field, script, &self.points)
            }
            AnswerKind::Number => Ok(vec![notation::read_symbol(typed, field, script)?]),
            AnswerKind::List if !self.unknowns.is_empty() => notation::read_row(typed, field, &self.unknowns),
            AnswerKind::List => notation::read_list(typed, field, script, self.right.len()),
            AnswerKind::Places => read_places(typed, field),
        }
    }

    /// Whether the answer is a text, and `typed` is that text.
    fn is_right_text(&self, typed: &str) -> bool {
        self.script == Script::Utf8 && self.script.spell(&self.right).as_deref() == Some(typed)
    }

    /// What can't be read is a slip of the finger, unless it shows a known mistake.
    fn judge_unreadable(&self, typed: &str, error: &InputError) -> Verdict {
        if self.is_right_fraction(typed) {
            Verdict::Slip("Good so far. Now get rid of the fraction: multiply by the inverse instead.".into())
        } else if self.kind == AnswerKind::Places && !typed.contains(|c: char| c.is_ascii_digit()) {
            Verdict::Slip("Give each x, as a number, or “none”.".into())
        } else if self.kind != AnswerKind::List && has_fraction_or_decimal(typed) {
            Verdict::Wrong(Mistake::RealDivision.words())
        } else if self.is_in_binary_field() && self.overflows_field(typed) {
            Verdict::Wrong(Mistake::IntegerArithmetic.words())
        } else {
            Verdict::Slip(error.undashed())
        }
    }

    /// Whether `typed` is right but for a division still to do, as slides first write a Δ.
    fn is_right_fraction(&self, typed: &str) -> bool {
        let Some((above, below)) = typed.rsplit_once('/') else { return false };
        let Ok(numerator) = notation::read_polynomial(above, self.field) else { return false };
        let Ok(denominator) = notation::read_polynomial(below, self.field) else { return false };
        let shows_work = match self.kind {
            AnswerKind::Polynomial => true,
            // As an inverse, 1/2 only says the question again.
            AnswerKind::Number => numerator.coefficients() != [1],
            AnswerKind::List | AnswerKind::Places => false,
        };
        let right = Poly::new(self.right.clone());
        shows_work && !denominator.is_zero() && numerator == right.mul(self.field, &denominator)
    }

    /// Whether `typed` is a complete answer that has a number too large for the field.
    fn overflows_field(&self, typed: &str) -> bool {
        let numbers = typed.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty()).collect_vec();
        let is_complete = self.kind != AnswerKind::List || numbers.len() == self.right.len();
        let order = u128::from(self.field.order());
        let is_too_large = |digits: &str| digits.parse().is_ok_and(|number: u128| number >= order);
        is_complete && numbers.into_iter().any(is_too_large)
    }
}

/// Reads `none`, `E(2) = 0` or `packets 2 and 4` as different places in rising order.
fn read_places(typed: &str, field: Field) -> Result<Vec<Element>, InputError> {
    if ["none", "no", "nowhere"].contains(&typed.to_lowercase().as_str()) {
        return Ok(Vec::new());
    }
    let places = match notation::read_zeros(typed, field) {
        Some(zeros) => zeros?,
        None => {
            let numbers = typed.trim_start_matches(|c: char| c.is_alphabetic() || " =".contains(c));
            notation::read_list(&numbers.replace("and", ","), field, &Script::Numbers, 1)?
        }
    };
    Ok(places.into_iter().sorted().dedup().collect())
}

/// Whether `typed` has something like `1/2`, `x/2` or `0.5` in it.
fn has_fraction_or_decimal(typed: &str) -> bool {
    ['/', '.'].into_iter().filter_map(|sign| typed.split_once(sign)).any(|(before, after)| {
        let follows_value = before.trim_end().ends_with(|c: char| c.is_ascii_digit() || ")x".contains(c));
        follows_value && after.starts_with(|c: char| c.is_ascii_digit())
    })
}
