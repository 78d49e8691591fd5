//! A question about the next step, and how an answer to it is judged.

use itertools::Itertools;

use super::Skill;
use super::mistake::Mistake;
use crate::algebra::{Element, Field, Poly, Ring};
use crate::board::Text;
use crate::board::phrase::unknown;
use crate::engine::problem::Script;
use crate::engine::reduction::System;
use crate::notation::{self, InputError, write};

pub struct Quiz {
    pub skill: Skill,
    pub prompt: Text,
    /// The idea, then the idea with these numbers.
    pub hints: [Text; 2],
    /// A right answer, as it could be typed.
    pub answer: String,
    pub(super) judge: Box<dyn Fn(&str) -> Verdict>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Verdict {
    Right,
    /// Right, but another solution than ours: these are its unknowns.
    RightOtherwise(Vec<Element>),
    Wrong(Text),
    /// It couldn't be read, which doesn't count as wrong.
    Slip(String),
}

impl Quiz {
    pub fn judge(&self, typed: &str) -> Verdict {
        (self.judge)(typed.trim())
    }
}

/// What kind of thing an answer is. Each is compared as a list of elements.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Number,
    /// Constant first.
    Polynomial,
    List,
    /// Places, in any order, or the word "none".
    Places,
}

/// The right answer in a field, and the wrong ones that can be foreseen.
pub struct AnswerKey {
    field: Field,
    script: Script,
    shape: Shape,
    /// The first is the one that is shown.
    right: Vec<Vec<Element>>,
    /// The names over a row, so that it may be given as an equation.
    unknowns: Vec<String>,
    /// The x of each number, where they are values of `P`.
    points: Vec<Element>,
    slips: Vec<(Mistake, Vec<Element>)>,
}

impl AnswerKey {
    pub fn new(field: Field, shape: Shape, right: Vec<Element>) -> Self {
        Self {
            field,
            script: Script::Numbers,
            shape,
            right: vec![right],
            unknowns: Vec::new(),
            points: Vec::new(),
            slips: Vec::new(),
        }
    }

    pub fn row(system: &System, right: Vec<Element>) -> Self {
        let unknowns = system.unknowns.iter().map(|&name| unknown(name)).collect();
        Self { unknowns, ..Self::new(system.field, Shape::List, right) }
    }

    pub fn number(field: Field, right: Element) -> Self {
        Self::new(field, Shape::Number, vec![right])
    }

    /// Coefficients in reverse order are foreseen for every polynomial.
    pub fn polynomial(field: Field, right: &Poly) -> Self {
        let reversed = Poly::from_highest(right.coefficients());
        let key = Self::new(field, Shape::Polynomial, right.coefficients().to_vec());
        if right.terms().count() > 1 { key.or_poly(Mistake::Reversed, &reversed) } else { key }
    }

    pub fn at(self, points: &[Element]) -> Self {
        Self { points: points.into(), ..self }
    }

    pub fn spelled(self, script: &Script) -> Self {
        Self { script: script.clone(), ..self }
    }

    pub fn also(mut self, right: &Poly) -> Self {
        self.right.push(right.coefficients().to_vec());
        self
    }

    /// Where two mistakes give the same answer, the one foreseen first is named.
    pub fn or(mut self, mistake: Mistake, gives: impl IntoIterator<Item = Element>) -> Self {
        self.slips.push((mistake, gives.into_iter().collect()));
        self
    }

    pub fn or_poly(self, mistake: Mistake, gives: &Poly) -> Self {
        self.or(mistake, gives.coefficients().to_vec())
    }

    /// A mistake that can only be made in GF(2ᵐ): whole numbers, wrapped at the field's size.
    pub fn or_integers(self, gives: impl IntoIterator<Item = i128>) -> Self {
        let ring = Ring { modulus: self.field.order() };
        let gives = gives.into_iter().map(|value| ring.reduce(value)).collect_vec();
        match (self.field.poly(), self.shape) {
            (None, _) => self,
            (_, Shape::Polynomial) => self.or_poly(Mistake::IntegerArithmetic, &Poly::new(gives)),
            _ => self.or(Mistake::IntegerArithmetic, gives),
        }
    }

    fn read(&self, typed: &str) -> Result<Vec<Element>, InputError> {
        let Self { field, ref script, .. } = *self;
        match self.shape {
            Shape::Polynomial => notation::read_polynomial(typed, field).map(|poly| poly.coefficients().to_vec()),
            Shape::List if *script == Script::Utf8 && script.spell(&self.right[0]).as_deref() == Some(typed) => {
                Ok(self.right[0].clone())
            }
            Shape::Number | Shape::List if !self.points.is_empty() => {
                notation::read_values(typed, field, script, &self.points)
            }
            Shape::Number => notation::read_symbol(typed, field, script).map(|symbol| vec![symbol]),
            Shape::List if !self.unknowns.is_empty() => notation::read_row(typed, field, &self.unknowns),
            Shape::List => notation::read_list(typed, field, script, self.right[0].len()),
            Shape::Places if ["none", "no", "nowhere"].contains(&typed.to_lowercase().as_str()) => Ok(Vec::new()),
            Shape::Places => {
                let numbers = typed.trim_start_matches(|c: char| c.is_alphabetic() || " =".contains(c));
                notation::read_zeros(typed, field)
                    .unwrap_or_else(|| notation::read_list(&numbers.replace("and", ","), field, &Script::Numbers, 1))
                    .map(|places| places.into_iter().sorted().dedup().collect())
            }
        }
    }

    fn written(&self) -> String {
        match (self.shape, &self.right[0][..]) {
            (Shape::Polynomial, coefficients) => write::poly(&Poly::new(coefficients.to_vec())),
            (_, []) => "none".into(),
            (_, values) => values.iter().join(", "),
        }
    }

    /// Whether `typed` is right but for a division still to do, as slides first write a Δ.
    fn is_right_fraction(&self, typed: &str) -> bool {
        let read = |text| notation::read_polynomial(text, self.field).ok();
        let fraction = typed.rsplit_once('/').and_then(|(above, below)| read(above).zip(read(below)));
        fraction.is_some_and(|(above, below)| {
            let is_right = above == Poly::new(self.right[0].clone()).mul(self.field, &below);
            // As an inverse, 1/2 only says the question again.
            let is_begun =
                self.shape == Shape::Polynomial || self.shape == Shape::Number && above.coefficients() != [1];
            is_begun && is_right && !below.is_zero()
        })
    }

    /// Why `typed` couldn't be read: a slip of the finger, unless it shows a known mistake.
    fn unread(&self, typed: &str, refusal: &InputError) -> Verdict {
        let is_fraction = |(before, after): (&str, &str)| {
            before.trim_end().ends_with(|c: char| c.is_ascii_digit() || ")x".contains(c))
                && after.starts_with(|c: char| c.is_ascii_digit())
        };
        let numbers = || typed.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
        let is_whole = self.shape != Shape::List || numbers().count() == self.right[0].len();
        let is_too_large = |digits: &str| digits.parse().is_ok_and(|number: u128| number >= self.field.order().into());
        if self.is_right_fraction(typed) {
            Verdict::Slip("Good so far. Now get rid of the fraction: multiply by the inverse instead.".into())
        } else if self.shape == Shape::Places && !typed.contains(|c: char| c.is_ascii_digit()) {
            Verdict::Slip("Give each packet's x, as a number, or “none”.".into())
        } else if self.shape != Shape::List
            && ['/', '.'].iter().filter_map(|&sign| typed.split_once(sign)).any(is_fraction)
        {
            Verdict::Wrong(Mistake::RealDivision.words())
        } else if self.field.poly().is_some() && is_whole && numbers().any(is_too_large) {
            Verdict::Wrong(Mistake::IntegerArithmetic.words())
        } else {
            Verdict::Slip(refusal.undashed())
        }
    }

    /// `test` puts a wrong answer to use, and says where it fails.
    pub fn quiz(
        self,
        skill: Skill,
        prompt: Text,
        hints: [Text; 2],
        test: impl Fn(&[Element]) -> Text + 'static,
    ) -> Quiz {
        self.open_quiz(skill, prompt, hints, move |given| Verdict::Wrong(test(given)))
    }

    /// Like [`Self::quiz`], where `test` may find that the answer is not wrong after all.
    pub fn open_quiz(
        self,
        skill: Skill,
        prompt: Text,
        hints: [Text; 2],
        test: impl Fn(&[Element]) -> Verdict + 'static,
    ) -> Quiz {
        let answer = self.written();
        let judge = move |typed: &str| {
            let given = match self.read(typed) {
                Ok(given) if self.right.contains(&given) => return Verdict::Right,
                Ok(given) => given,
                Err(refusal) => return self.unread(typed, &refusal),
            };
            let (mistake, wanted) =
                (self.slips.iter().find(|slip| slip.1 == given).map(|slip| slip.0), self.right[0].len());
            if self.shape == Shape::List && given.len() != wanted {
                let slip = Verdict::Slip(format!(
                    "That is {}, and this takes {wanted}.",
                    write::counted(given.len(), "number")
                ));
                return mistake.map_or(slip, |mistake| Verdict::Wrong(mistake.words()));
            }
            match (test(&given), mistake) {
                (Verdict::Wrong(failure), Some(mistake)) => Verdict::Wrong(mistake.words().then(&failure)),
                (verdict, _) => verdict,
            }
        };
        Quiz { skill, prompt, hints, answer, judge: Box::new(judge) }
    }
}
