//! The numbers, examples and phrases that questions on facts are made from.

use itertools::Itertools;

use crate::algebra::{Element, Field, Point, Poly};
use crate::board::field_rules;
use crate::board::phrase::{brief_and, capital, difference, in_field};
use crate::practice::dice::Dice;

/// Sets one question.
pub struct Setter<'a> {
    pub dice: &'a mut Dice,
    pub field: Field,
}

impl Setter<'_> {
    /// How many elements the field has.
    pub fn order(&self) -> usize {
        self.field.order() as usize
    }

    /// The words that open a question: `Mod 7` or `In GF(8)`.
    pub fn opening(&self) -> String {
        capital(&in_field(self.field))
    }

    /// What ends a question that takes arithmetic: the field's rules, if they are not the usual ones.
    pub fn rules(&self) -> String {
        field_rules(self.field)
    }

    /// A number from `least` to `most`, both included.
    pub fn between(&mut self, least: usize, most: usize) -> usize {
        self.dice.between(least as u64, most as u64) as usize
    }

    /// An element that is at least `least`.
    pub fn element(&mut self, least: Element) -> Element {
        self.dice.element(self.field, least)
    }

    /// `count` different elements, rising, none of which is 0.
    pub fn places(&mut self, count: usize) -> Vec<Element> {
        self.dice.subset(count, 1..self.field.order())
    }

    /// A polynomial of this degree with no term missing.
    pub fn poly(&mut self, degree: usize) -> Poly {
        self.dice.poly(self.field, degree)
    }

    /// A polynomial of this degree that leads with 1.
    pub fn monic(&mut self, degree: usize) -> Poly {
        let lower_terms = self.poly(degree - 1);
        self.sum(&Poly::monomial(1, degree), &lower_terms)
    }

    /// A polynomial of this degree, at least 1, with a leading term and a constant only.
    pub fn two_terms(&mut self, degree: usize) -> Poly {
        let leading = Poly::monomial(self.element(1), degree);
        let constant = self.poly(0);
        self.sum(&leading, &constant)
    }

    /// A polynomial of this degree, at least 2, that leads with 1 and has no root. About one in three is such.
    pub fn rootless(&mut self, degree: usize) -> Poly {
        loop {
            let candidate = self.monic(degree);
            if self.roots(&candidate).is_empty() {
                return candidate;
            }
        }
    }

    /// `left + right`.
    pub fn sum(&self, left: &Poly, right: &Poly) -> Poly {
        left.add_multiple(self.field, 1, right)
    }

    /// The product of `x − root` over all of `roots`.
    pub fn with_roots(&self, roots: &[Element]) -> Poly {
        Poly::with_roots(self.field, roots.iter().copied())
    }

    /// Another polynomial that meets `poly` at `xs`, and nowhere else.
    pub fn meeting(&self, poly: &Poly, xs: &[Element]) -> Poly {
        self.sum(poly, &self.with_roots(xs))
    }

    /// The different roots of `poly`, rising.
    pub fn roots(&self, poly: &Poly) -> Vec<Element> {
        self.field.elements().filter(|&x| poly.at(self.field, x) == 0).collect()
    }

    /// The points of `poly` at `xs`.
    pub fn points(&self, poly: &Poly, xs: &[Element]) -> Vec<Point> {
        xs.iter().map(|&x| (x, poly.at(self.field, x))).collect()
    }

    /// `(x - 1)(x - 4)`.
    pub fn factors(&self, roots: &[Element]) -> String {
        roots.iter().map(|root| format!("({})", difference(self.field, "x", root))).join("")
    }

    /// Every value of `poly` in words: `3, 0, 6, 0, 3 at x = 0, …, 4`.
    pub fn values(&self, poly: &Poly) -> String {
        let values = self.field.elements().map(|x| poly.at(self.field, x)).join(", ");
        format!("`{values}` at `x = 0, …, {}`", self.order() - 1)
    }
}

/// `at 1 and 4`, or `nowhere`.
pub fn at_places(xs: &[Element]) -> String {
    if xs.is_empty() { "nowhere".into() } else { format!("at {}", brief_and(xs)) }
}
