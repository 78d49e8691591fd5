//! Questions on degrees.

use super::setter::Setter;
use crate::algebra::Poly;
use crate::board::phrase::{brief_points, poly};
use crate::board::{Text, say};
use crate::lesson::Question;
use crate::practice::draft::Draft;

/// Two short polynomials, of which `p` has the higher degree.
struct DegreePair {
    p: Poly,
    q: Poly,
    high: usize,
    low: usize,
}

impl DegreePair {
    fn new(setter: &mut Setter) -> Self {
        let low = setter.between(2, 4);
        let high = setter.between(low + 1, low + 3);
        Self { p: setter.two_terms(high), q: setter.two_terms(low), high, low }
    }

    /// `question`, after the sentence that gives the degrees.
    fn ask(&self, setter: &Setter, question: &str) -> Text {
        say!("{}, `P` has degree {} and `Q` has degree {}. {question}", setter.opening(), self.high, self.low)
    }
}

/// What is the degree of a product?
pub fn of_product(setter: &mut Setter) -> Question {
    let operands = DegreePair::new(setter);
    let DegreePair { p, q, high, low } = &operands;
    Draft::new(operands.ask(setter, "What is the degree of `P*Q`?"), high + low)
        .hint(say!("Only the leading terms matter."))
        .hint(say!("What is `x^{high}*x^{low}`?"))
        .foresee(high * low, say!("That multiplies the degrees. When powers are multiplied, their exponents add."))
        .foresee(high, say!("That is the degree of the sum."))
        .explain(say!(
            "The leading terms multiply, and in a field that can't give 0, so the degrees add. \
             For example, `({})({}) = {}`.",
            poly(p),
            poly(q),
            poly(&p.mul(setter.field, q))
        ))
}

/// What is the degree of a sum, when the degrees differ?
pub fn of_sum(setter: &mut Setter) -> Question {
    let operands = DegreePair::new(setter);
    let DegreePair { p, q, high, low } = &operands;
    Draft::new(operands.ask(setter, "What is the degree of `P + Q`?"), high)
        .hint(say!("Adding combines like terms, and makes no new power."))
        .hint(say!("Has `Q` anything that could cancel the `x^{high}` of `P`?"))
        .foresee(high + low, say!("That is the degree of the product."))
        .foresee(low, say!("The `x^{high}` of `P` is still there in the sum."))
        .explain(say!(
            "`Q` has no `x^{high}`, so that term of `P` stays and still leads. For example, `({}) + ({}) = {}`.",
            poly(p),
            poly(q),
            poly(&setter.sum(p, q))
        ))
}

/// How low can the degree of a sum be, when the degrees are the same?
pub fn of_cancelling_sum(setter: &mut Setter) -> Question {
    let degree = setter.between(2, 4);
    let p = setter.poly(degree);
    let constant = setter.poly(0);
    let q = constant.sub(setter.field, &p);
    let text = say!(
        "{}, `P` and `Q` both have degree {degree}, and `P + Q` is not the polynomial 0. \
         What is the lowest degree that it can have?",
        setter.opening()
    );
    Draft::new(text, 0)
        .hint(say!("Terms of the same power can cancel."))
        .hint(say!("What if `Q` is nearly `-P`?"))
        .foresee(degree, say!("That is the highest. The leading terms may cancel."))
        .foresee(degree - 1, say!("More than the leading terms may cancel."))
        .foresee(1, say!("The terms in `x` may cancel too. A constant has degree 0."))
        .explain(say!(
            "Everything but the constants may cancel. For example, `({}) + ({}) = {}`.",
            poly(&p),
            poly(&q),
            poly(&constant)
        ))
}

/// What is the degree of a quotient?
pub fn of_quotient(setter: &mut Setter) -> Question {
    let operands = DegreePair::new(setter);
    let DegreePair { q, high, low, .. } = &operands;
    let answer = high - low;
    let quotient = setter.two_terms(answer);
    Draft::new(operands.ask(setter, "What is the degree of the quotient when `P` is divided by `Q`?"), answer)
        .hint(say!("The quotient times `Q` must give the leading term of `P`."))
        .hint(say!("What must `x^{low}` be multiplied by to give `x^{high}`?"))
        .foresee(low - 1, say!("That is the highest degree of the remainder."))
        .foresee(answer + 1, say!("That is how many coefficients it has. The degree is one less."))
        .explain(say!(
            "Degrees add in a product, so the quotient has `{high} - {low} = {answer}`. \
             For example, `{}` divided by `{}` is `{}`.",
            poly(&quotient.mul(setter.field, q)),
            poly(q),
            poly(&quotient)
        ))
}

/// How high can the degree of a remainder be?
pub fn of_remainder(setter: &mut Setter) -> Question {
    let operands = DegreePair::new(setter);
    let DegreePair { q, high, low, .. } = &operands;
    let quotient = Poly::monomial(1, high - low);
    let remainder = setter.two_terms(low - 1);
    let dividend = setter.sum(&quotient.mul(setter.field, q), &remainder);
    let question = "What is the highest degree that the remainder can have when `P` is divided by `Q`?";
    Draft::new(operands.ask(setter, question), low - 1)
        .hint(say!("When does long division stop?"))
        .hint(say!("While what is left has degree {low} or more, another round can be done."))
        .foresee(low, say!("With that degree left, `Q` goes into it once more."))
        .foresee(high - low, say!("That is the degree of the quotient."))
        .explain(say!(
            "Division goes on until what is left has a lower degree than `Q`. \
             For example, `{}` divided by `{}` is `{}`, and leaves `{}`.",
            poly(&dividend),
            poly(q),
            poly(&quotient),
            poly(&remainder)
        ))
}

/// What is the degree of one polynomial put into another?
pub fn of_composition(setter: &mut Setter) -> Question {
    let operands = DegreePair::new(setter);
    let DegreePair { p, q, high, low } = &operands;
    let inner = Poly::monomial(q.leading(), *low);
    let leading = setter.field.mul(p.leading(), setter.field.pow(q.leading(), *high as u32));
    let composed = setter.sum(&Poly::monomial(leading, high * low), &Poly::monomial(p.coefficient(0), 0));
    Draft::new(operands.ask(setter, "What is the degree of `P(Q(x))`, multiplied out?"), high * low)
        .hint(say!("Put the leading term of `Q` into the leading term of `P`."))
        .hint(say!("What is `x^{low}` to the power {high}?"))
        .foresee(high + low, say!("That is the degree of the product. Here `Q` is raised to a power."))
        .explain(say!(
            "The leading term is {high} copies of `x^{low}` multiplied together. \
             For example, `P = {}` and `Q = {}` give `{}`.",
            poly(p),
            poly(&inner),
            poly(&composed)
        ))
}

/// What is the lowest degree that fits these four points?
pub fn through_points(setter: &mut Setter) -> Question {
    const POINTS: usize = 4;
    let degree = setter.dice.pick(&[1, 2, 2, 3]);
    let fitting = setter.poly(degree);
    let xs = setter.places(POINTS);
    let text = say!(
        "{}, what is the lowest degree of a polynomial through `{}`?{}",
        setter.opening(),
        brief_points(setter.points(&fitting, &xs)),
        setter.rules()
    );
    Draft::new(text, degree)
        .hint(say!("Four points fix one polynomial of degree at most 3, but its degree may be lower."))
        .hint(say!("Does the line through two of them meet the rest? If not, try the parabola through three."))
        .foresee(POINTS - 1, say!("Degree 3 is always enough, but these points need less."))
        .foresee(POINTS, say!("Four points never need more than degree 3."))
        .explain(say!(
            "`{}` goes through all four. Only one polynomial of degree at most 3 does, so there is no lower one.",
            poly(&fitting)
        ))
}
