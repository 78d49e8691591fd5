//! Questions on where polynomials meet.

use itertools::Itertools;

use super::setter::{Setter, at_places};
use crate::algebra::{Element, Poly};
use crate::board::phrase::{brief_list, brief_points, poly};
use crate::board::{Text, say};
use crate::lesson::Question;
use crate::practice::draft::Draft;

fn idea() -> Text {
    say!("Two polynomials meet where their difference is 0.")
}

/// A sentence that shows `base` and another polynomial meeting at `xs`.
fn example(setter: &Setter, base: &Poly, xs: &[Element]) -> String {
    format!("`{}` and `{}` meet {}.", poly(&setter.meeting(base, xs)), poly(base), at_places(xs))
}

/// How often can two polynomials meet?
pub fn most(setter: &mut Setter) -> Question {
    let degree = setter.between(2, 3);
    let base = setter.poly(degree);
    let xs = setter.places(degree);
    let text = say!(
        "{}, two different polynomials have degree at most {degree}. At how many `x` can they agree, at the most?",
        setter.opening()
    );
    Draft::new(text, degree)
        .hint(idea())
        .hint(say!("The difference has degree at most {degree}, and is not 0. How many roots can it have?"))
        .foresee(degree + 1, say!("That many points fix the polynomial, so the two would be the same."))
        .foresee(2 * degree, say!("That adds the degrees. Subtracting polynomials makes no higher power."))
        .explain(say!(
            "Their difference has degree at most {degree}, and so at most {degree} roots. {}",
            example(setter, &base, &xs)
        ))
}

/// How many points fix a polynomial?
pub fn points_needed(setter: &mut Setter) -> Question {
    let degree = setter.between(2, 3);
    let base = setter.poly(degree);
    let xs = setter.places(degree);
    let opening = setter.opening();
    let text = say!("{opening}, how many points does it take to fix a polynomial of degree at most {degree}?");
    Draft::new(text, degree + 1)
        .hint(say!("Each point gives one equation in the coefficients."))
        .hint(say!("Count the coefficients, from that of `x^{degree}` down to the constant."))
        .foresee(degree, say!("That is one too few: the constant is a coefficient too."))
        .explain(say!(
            "It has {} coefficients, and each point settles one. Fewer won't do: `{}` and `{}` both go through `{}`.",
            degree + 1,
            poly(&base),
            poly(&setter.meeting(&base, &xs)),
            brief_points(setter.points(&base, &xs))
        ))
}

/// How often can polynomials of different degrees meet?
pub fn of_two_degrees(setter: &mut Setter) -> Question {
    let high = setter.between(2, 3);
    let low = setter.between(1, high - 1);
    let base = setter.poly(low);
    let xs = setter.places(high);
    let text = say!(
        "{}, `P` has degree {high} and `Q` has degree {low}. At how many `x` can they agree, at the most?",
        setter.opening()
    );
    Draft::new(text, high)
        .hint(idea())
        .hint(say!("What is the degree of `P - Q`?"))
        .foresee(low, say!("The higher degree counts, since that is the degree of `P - Q`."))
        .foresee(high + low, say!("That is the degree of `P*Q`. They meet where `P - Q` is 0."))
        .explain(say!("`P - Q` has degree {high}, and so at most {high} roots. {}", example(setter, &base, &xs)))
}

/// How often can a polynomial take one value?
pub fn with_a_constant(setter: &mut Setter) -> Question {
    let degree = setter.between(2, 3);
    let value = setter.element(1);
    let xs = setter.places(degree);
    let example = setter.meeting(&Poly::monomial(value, 0), &xs);
    let opening = setter.opening();
    let text = say!("{opening}, `P` has degree {degree}. For how many `x` can `P(x) = {value}`, at the most?");
    Draft::new(text, degree)
        .hint(say!("Turn it into a question about roots."))
        .hint(say!("What is the degree of `P(x) - {value}`?"))
        .foresee(1, say!("A polynomial can take a value more than once, as `x^2` does at 1 and `-1`."))
        .foresee(degree + 1, say!("With that many, `P` would be the constant {value}."))
        .explain(say!(
            "Those `x` are the roots of `P(x) - {value}`, which has degree {degree}. `{}` is {value} {}.",
            poly(&example),
            at_places(&xs)
        ))
}

/// How often can two polynomials with the same leading term meet?
pub fn of_monic_pair(setter: &mut Setter) -> Question {
    let degree = setter.between(2, 3);
    let answer = degree - 1;
    let base = setter.monic(degree);
    let xs = setter.places(answer);
    let text = say!(
        "{}, two different polynomials both have the leading term `x^{degree}`. \
         At how many `x` can they agree, at the most?",
        setter.opening()
    );
    Draft::new(text, answer)
        .hint(idea())
        .hint(say!("What becomes of `x^{degree}` when one is taken from the other?"))
        .foresee(degree, say!("That holds for any two of this degree. Here the leading terms cancel."))
        .explain(say!(
            "The leading terms cancel, so the difference has degree at most {answer}. {}",
            example(setter, &base, &xs)
        ))
}

/// How often do these two polynomials meet?
pub fn of_given_pair(setter: &mut Setter) -> Question {
    let q = setter.monic(3);
    let gap = setter.monic(2);
    let p = setter.sum(&q, &gap);
    let xs = setter.roots(&gap);
    let text =
        say!("{}, at how many `x` do `{}` and `{}` agree?{}", setter.opening(), poly(&p), poly(&q), setter.rules());
    Draft::new(text, xs.len())
        .hint(idea())
        .hint(say!("The difference is `{}`. Try each `x` in it.", poly(&gap)))
        .foresee(3, say!("The terms in `x^3` cancel, so the difference can't have three roots."))
        .foresee(2, say!("The difference has degree 2, which allows two different roots but doesn't promise them."))
        .explain(say!(
            "Their difference `{}` is {}. So they agree {}.",
            poly(&gap),
            setter.values(&gap),
            at_places(&xs)
        ))
}

/// In how few packets can two codewords differ?
pub fn of_codewords(setter: &mut Setter) -> Question {
    let length = setter.between(2, 3);
    let packets = setter.between(length + 2, (length + 4).min(setter.order()));
    let shared = length - 1;
    let answer = packets - shared;
    let xs = setter.field.elements().take(packets).collect_vec();
    let first = setter.poly(shared);
    let second = setter.meeting(&first, &xs[..shared]);
    let text = say!(
        "{}, two different messages of {length} symbols are each sent as {packets} packets. \
         In how many packets must they differ, at the least?",
        setter.opening()
    );
    Draft::new(text, answer)
        .hint(say!("First ask in how many they can agree."))
        .hint(say!("They are values of two different polynomials of degree at most {shared}."))
        .foresee(answer - 1, say!("Then they would agree in {length} packets, and so be the same message."))
        .foresee(shared, say!("That is the most in which they can agree."))
        .foresee(1, say!("The messages may differ in one symbol, but then the extra packets differ too."))
        .explain(say!(
            "Their polynomials have degree at most {shared}, so they agree in at most {shared}, \
             which leaves `{packets} - {shared} = {answer}`. `{}` and `{}` are that close.",
            brief_list(first.at_each(setter.field, &xs)),
            brief_list(second.at_each(setter.field, &xs))
        ))
}
