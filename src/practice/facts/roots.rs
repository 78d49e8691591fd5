//! Questions on roots.

use itertools::Itertools;

use super::setter::{Setter, at_places};
use crate::algebra::{Poly, Ring, primes};
use crate::board::phrase::{brief_and, counted, difference, poly};
use crate::board::say;
use crate::lesson::Question;
use crate::practice::draft::Draft;

/// How many roots can a polynomial of low degree have?
pub fn most(setter: &mut Setter) -> Question {
    let degree = setter.between(2, 4);
    let roots = setter.places(degree);
    Draft::new(
        say!("{}, what is the most roots that a polynomial of degree {degree} can have?", setter.opening()),
        degree,
    )
    .hint(say!("Each root `a` gives a factor `x - a`."))
    .hint(say!("How many factors of degree 1 fit in degree {degree}?"))
    .foresee(degree + 1, say!("That many points fix the polynomial, and if all are roots it is the polynomial 0."))
    .foresee(setter.order(), say!("That is every `x`. But each root takes up one of the degree."))
    .explain(say!(
        "Each root is a factor of degree 1, so no more than {degree} fit. `{} = {}` has that many: it is 0 {}.",
        setter.factors(&roots),
        poly(&setter.with_roots(&roots)),
        at_places(&roots)
    ))
}

/// How many roots can a polynomial have whose degree is above the field's size?
pub fn most_at_high_degree(setter: &mut Setter) -> Question {
    let order = setter.order();
    let extra = setter.between(1, 5);
    let degree = order + extra;
    let example = Poly::monomial(1, degree).sub(setter.field, &Poly::monomial(1, extra + 1));
    let opening = setter.opening();
    Draft::new(
        say!("{opening}, what is the most different roots that a polynomial of degree {degree} can have?"),
        order,
    )
    .hint(say!("The degree is one limit, but there is another."))
    .hint(say!("How many different `x` are there to try?"))
    .foresee(degree, say!("The degree would allow that, but the field has fewer elements."))
    .foresee(order - 1, say!("0 can be a root too."))
    .explain(say!(
        "There are only {order} elements, and all can be roots. `{}` is {}.",
        poly(&example),
        setter.values(&example)
    ))
}

/// How few roots can a polynomial have?
pub fn fewest(setter: &mut Setter) -> Question {
    let degree = setter.dice.pick(&[1, 2, 3, 3]);
    let opening = setter.opening();
    let text = say!("{opening}, what is the fewest roots that a polynomial of degree {degree} can have?");
    if degree == 1 {
        let line = setter.poly(1);
        return Draft::new(text, 1)
            .hint(say!("Try to solve `ax + b = 0`."))
            .hint(say!("The degree is 1, so `a` is not 0. Can you divide by it?"))
            .foresee(0, say!("A constant can miss 0, but its degree is not 1."))
            .explain(say!(
                "In `ax + b = 0`, `a` is not 0 and so has an inverse, which gives just one `x`. `{}` is {}.",
                poly(&line),
                setter.values(&line)
            ));
    }
    let example = setter.rootless(degree);
    let why_not_one = if degree == 3 {
        say!("Over the reals a cubic must cross 0. Here its values jump, and can jump over it.")
    } else {
        say!("Even over the reals a parabola can miss 0.")
    };
    Draft::new(text, 0)
        .hint(say!("The degree limits the roots from above. Does anything limit them from below?"))
        .hint(say!("It has only {} values. Must one of them be 0?", setter.order()))
        .foresee(1, why_not_one)
        .foresee(degree, say!("That is the most that it can have."))
        .explain(say!(
            "The degree gives only an upper limit. `{}` is {}, and so never 0.",
            poly(&example),
            setter.values(&example)
        ))
}

/// How many roots does this quadratic have?
pub fn of_quadratic(setter: &mut Setter) -> Question {
    let quadratic = setter.monic(2);
    let roots = setter.roots(&quadratic);
    let why_not_two = if roots.is_empty() {
        say!("Degree 2 allows two roots, but doesn't promise any.")
    } else {
        say!("Degree 2 allows two roots, but they may be the same one twice.")
    };
    let text =
        say!("{}, how many different roots does `{}` have?{}", setter.opening(), poly(&quadratic), setter.rules());
    Draft::new(text, roots.len())
        .hint(say!("In a small field, you can try every `x`."))
        .hint(say!("Work it out at `x = 0, …, {}`, reduce each value, and count the zeros.", setter.order() - 1))
        .foresee(2, why_not_two)
        .foresee(0, say!("Reduce each value: a multiple of {} counts as 0.", setter.order()))
        .explain(say!("It is {}, so it is 0 {}.", setter.values(&quadratic), at_places(&roots)))
}

/// Given one root of a quadratic, what is the other?
pub fn other(setter: &mut Setter) -> Question {
    let field = setter.field;
    let mut roots = setter.places(2);
    roots.rotate_left(setter.between(0, 1));
    let known = roots[0];
    let other = roots[1];
    let quadratic = poly(&setter.with_roots(&roots));
    let factor = difference(field, "x", known);
    let text = say!("{}, one root of `{quadratic}` is {known}. What is the other?{}", setter.opening(), setter.rules());
    Draft::new(text, other)
        .in_field(field)
        .hint(say!("A root is a factor. Take it out, and see what is left."))
        .hint(say!("Divide `{quadratic}` by `{factor}`. Where is the quotient 0?"))
        .foresee(known, say!("That is the root that was given. There is another."))
        .foresee(field.neg(other), say!("The sign is turned round: the factor `x + a` is 0 at `-a`."))
        .explain(say!(
            "Dividing by `{factor}` leaves `{}`, which is 0 at {other}. So `{quadratic} = {}`.",
            poly(&setter.with_roots(&[other])),
            setter.factors(&roots)
        ))
}

/// How many roots can a product have, at the most or at the fewest?
pub fn of_product(setter: &mut Setter) -> Question {
    let more = setter.between(2, 3);
    let fewer = setter.between(1, (more - 1).min(setter.order() - 1 - more));
    let places = setter.places(more + fewer);
    let wants_most = setter.dice.pick(&[true, false]);
    let p_roots = &places[..more];
    let q_roots = if wants_most { &places[more..] } else { &places[..fewer] };
    let roots = setter.roots(&setter.with_roots(&[p_roots, q_roots].concat()));
    let extreme = if wants_most { "most" } else { "fewest" };
    let text = say!(
        "{}, `P` has exactly {more} different roots and `Q` has exactly {fewer}. \
         What is the {extreme} different roots that `P*Q` can have?",
        setter.opening()
    );
    Draft::new(text, roots.len())
        .hint(say!("In a field, a product is 0 just when one of its factors is."))
        .hint(say!("The {} of `Q` may be among those of `P`, or not.", counted(fewer, "root")))
        .foresee(more + fewer, say!("That is when they share no root. They may share some."))
        .foresee(more, say!("That is when every root of `Q` is one of `P` too. It need not be."))
        .foresee(fewer, say!("Every root of `P` is a root of the product too."))
        .explain(say!(
            "`P*Q` is 0 just where `P` or `Q` is, and a shared root counts once. \
             With `P = {}` and `Q = {}`, it is 0 {}.",
            setter.factors(p_roots),
            setter.factors(q_roots),
            at_places(&roots)
        ))
}

/// How many square roots has 1, mod a number that is not prime?
pub fn mod_composite(setter: &mut Setter) -> Question {
    let modulus = setter.dice.pick(&[8, 12, 15, 16, 20, 21]);
    let ring = Ring { modulus };
    let roots = (0..modulus).filter(|&x| ring.mul(x, x) == 1).collect_vec();
    // The first root is 1, and the second is one that no field would have.
    let extra = roots[1];
    let factor = primes::proper_factor(modulus.into()).unwrap_or(1);
    Draft::new(say!("Mod {modulus}, how many different roots does `x^2 - 1` have?"), roots.len())
        .hint(say!("The limit on roots is proved for a field. Is this one?"))
        .hint(say!("{factor} divides {modulus}, so try every `x`. If `x` is a root, so is `-x`."))
        .foresee(2, say!("That holds mod a prime. But mod {modulus}, a product can be 0 when neither factor is."))
        .explain(say!(
            "The roots are {}: more than the degree, since {modulus} is not prime. \
             At {extra}, `(x - 1)(x + 1) = {}*{} ≡ 0`, though neither factor is 0.",
            brief_and(&roots),
            extra - 1,
            extra + 1
        ))
}
