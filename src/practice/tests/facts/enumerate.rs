//! The answer to each question on facts, found by trying everything and with no formula.

use itertools::{Itertools, iproduct};

use super::wording::Wording;
use crate::practice::tests::arithmetic::Arithmetic;

type Coefficients = Vec<u32>;

/// The answer to the question `asked`, which is set in `field`.
pub fn answer(field: Arithmetic, asked: &Wording) -> f64 {
    let field = Small(field);
    if asked.says("chance") {
        return chance(field, asked);
    }
    let found = [fermat, degrees, meetings, how_many, roots].into_iter().find_map(|family| family(field, asked));
    found.unwrap_or_else(|| panic!("no answer is known for: {}", asked.text)) as f64
}

/// A field that is small enough to go through.
#[derive(Clone, Copy)]
struct Small(Arithmetic);

impl Small {
    fn xs(self) -> std::ops::Range<u32> {
        0..self.0.order
    }

    fn up_to(self, degree: usize) -> Vec<Coefficients> {
        self.0.all_lists(degree + 1).collect()
    }

    fn exactly(self, degree: usize) -> Vec<Coefficients> {
        self.0.all_lists(degree + 1).filter(|poly| poly[degree] != 0).collect()
    }

    fn monic(self, degree: usize) -> Vec<Coefficients> {
        self.0.all_lists(degree + 1).filter(|poly| poly[degree] == 1).collect()
    }

    fn values(self, poly: &[u32]) -> Vec<u32> {
        self.xs().map(|x| self.0.at(poly, x)).collect()
    }

    fn roots(self, poly: &[u32]) -> usize {
        self.agreements(poly, &[0])
    }

    fn agreements(self, p: &[u32], q: &[u32]) -> usize {
        self.xs().filter(|&x| self.0.at(p, x) == self.0.at(q, x)).count()
    }

    /// The most that one of `ps` agrees with another from `qs`, of which three stand for all, to save time.
    fn most_agreements(self, ps: &[Coefficients], qs: &[Coefficients]) -> usize {
        let pairs = iproduct!(ps, qs.iter().step_by(qs.len() / 3 + 1));
        pairs.filter(|(p, q)| p != q).map(|(p, q)| self.agreements(p, q)).max().unwrap()
    }

    fn through(self, polys: &[Coefficients], points: &[(u32, u32)]) -> usize {
        polys.iter().filter(|poly| points.iter().all(|&(x, y)| self.0.at(poly, x) == y)).count()
    }
}

fn degree(poly: &[u32]) -> Option<usize> {
    poly.iter().rposition(|&coefficient| coefficient != 0)
}

fn roots(field: Small, asked: &Wording) -> Option<usize> {
    let root_counts = |degree| field.exactly(degree).into_iter().map(|poly| field.roots(&poly));
    match asked.numbers[..] {
        [degree] if asked.says("most roots") => root_counts(degree).max(),
        [degree] if asked.says("fewest roots") => root_counts(degree).min(),
        // Polynomials of so high a degree are too many, but one with every root is the best that there can be.
        [degree] if asked.says("most different roots that a") => {
            let roots = field.xs().cycle().take(degree).collect_vec();
            Some(field.roots(&field.0.with_roots(&roots)))
        }
        [more, fewer] if asked.says("has exactly") => {
            let pairs = iproduct!(field.xs().combinations(more), field.xs().combinations(fewer));
            let counts = pairs.map(|(p, q)| field.roots(&field.0.with_roots(&[p, q].concat())));
            if asked.says("most") { counts.max() } else { counts.min() }
        }
        [.., known] if asked.says("the other") => {
            let root = field.xs().find(|&x| x != known as u32 && field.0.at(&asked.poly(0), x) == 0)?;
            Some(root as usize)
        }
        _ if asked.says("`x^2 − 1`") => Some((0..asked.modulus).filter(|x| x * x % asked.modulus == 1).count()),
        [high, ..] if asked.says("roots does") && asked.says("−") => {
            let low = usize::from(asked.says("x`"));
            Some(field.xs().filter(|&x| field.0.pow(x, high) == field.0.pow(x, low)).count())
        }
        _ if asked.says("roots does") => Some(field.roots(&asked.poly(0))),
        _ => None,
    }
}

/// What these say holds in every field, so they are tried mod 2, where even degree 7 has few polynomials.
fn degrees(field: Small, asked: &Wording) -> Option<usize> {
    let two = Small(Arithmetic::modulo(2));
    let over_pairs = |high, low, result: &dyn Fn(&[u32], &[u32]) -> Coefficients| {
        let pairs = iproduct!(two.exactly(high), two.exactly(low));
        pairs.filter_map(|(p, q)| degree(&result(&p, &q))).unique().collect_vec()
    };
    let the_only = |degrees: Vec<usize>| degrees.into_iter().exactly_one().ok();
    let divide = |p: &[u32], q: &[u32]| {
        let leaves = |quotient: &[u32]| two.0.minus(p, &two.0.times(quotient, q));
        let quotient = two.0.all_lists(p.len() - q.len() + 1).min_by_key(|quotient| degree(&leaves(quotient))).unwrap();
        let remainder = leaves(&quotient);
        [quotient, remainder]
    };
    let compose = |p: &[u32], q: &[u32]| p.iter().rfold(vec![0], |sum, &c| two.0.minus(&two.0.times(&sum, q), &[c]));
    match asked.numbers[..] {
        [high, low] if asked.says("degree of `P·Q`") => the_only(over_pairs(high, low, &|p, q| two.0.times(p, q))),
        [high, low] if asked.says("degree of `P + Q`") => the_only(over_pairs(high, low, &|p, q| two.0.minus(p, q))),
        [high, low] if asked.says("P(Q(x))") => the_only(over_pairs(high, low, &compose)),
        [high, low] if asked.says("quotient") => the_only(over_pairs(high, low, &|p, q| divide(p, q)[0].clone())),
        [high, low] if asked.says("remainder") => {
            over_pairs(high, low, &|p, q| divide(p, q)[1].clone()).into_iter().max()
        }
        [both, 0] if asked.says("both have degree") => {
            over_pairs(both, both, &|p, q| two.0.minus(p, q)).into_iter().min()
        }
        _ if asked.says("lowest degree of a") => {
            (0..).find(|&degree| field.through(&field.up_to(degree), &asked.points()) > 0)
        }
        _ => None,
    }
}

fn meetings(field: Small, asked: &Wording) -> Option<usize> {
    let among = |polys: Vec<Coefficients>| field.most_agreements(&polys, &polys);
    let found = match asked.numbers[..] {
        [degree] if asked.says("leading term") && asked.says("agree") => among(field.monic(degree)),
        [degree] if asked.says("can they agree") => among(field.up_to(degree)),
        [degree] if asked.says("to fix") => among(field.up_to(degree)) + 1,
        [high, low] if asked.says("can they agree") => field.most_agreements(&field.exactly(high), &field.exactly(low)),
        [degree, value] if asked.says("For how many") => {
            field.most_agreements(&field.exactly(degree), &[vec![value as u32]])
        }
        [length, packets] if asked.says("must they differ") => {
            let words = field.up_to(length - 1).iter().map(|poly| field.values(poly)).collect_vec();
            let distance = |[a, b]: [&Vec<u32>; 2]| (0..packets).filter(|&at| a[at] != b[at]).count();
            words.iter().array_combinations().map(distance).min()?
        }
        _ if asked.says("at how many `x` do") => field.agreements(&asked.poly(1), &asked.poly(2)),
        _ => return None,
    };
    Some(found)
}

fn how_many(field: Small, asked: &Wording) -> Option<usize> {
    if !asked.says("how many polynomials") {
        return None;
    }
    let degree = asked.numbers[0];
    let with_roots = |polys: Vec<Coefficients>, count| polys.iter().filter(|poly| field.roots(poly) == count).count();
    let polys = if asked.says("at most") { field.up_to(degree) } else { field.exactly(degree) };
    let found = if asked.says("through") {
        field.through(&polys, &asked.points())
    } else if asked.says("no root") {
        with_roots(field.monic(degree), 0)
    } else if asked.says("different roots") {
        with_roots(polys, asked.numbers[1])
    } else if asked.says("leading term") {
        field.monic(degree).len()
    } else {
        polys.len()
    };
    Some(found)
}

fn fermat(field: Small, asked: &Wording) -> Option<usize> {
    let powers = |exponent| field.xs().map(|x| field.0.pow(x, exponent)).collect_vec();
    match asked.numbers[..] {
        [base, exponent] if asked.says("what is `") => Some(powers(exponent)[base] as usize),
        [.., x] if asked.says("What is `P(") => Some(field.0.at(&asked.poly(0), x as u32) as usize),
        [exponent] if asked.says("agree at every") => (0..).find(|&k| powers(k) == powers(exponent)),
        [constant, exponent, 0] if asked.says("its terms") => {
            let expanded = (0..exponent).fold(vec![1], |so_far, _| field.0.times(&so_far, &[constant as u32, 1]));
            Some(expanded.iter().filter(|&&coefficient| coefficient != 0).count())
        }
        _ if asked.says("the inverse") => {
            (1..).find(|&k| field.xs().skip(1).all(|a| field.0.mul(a, field.0.pow(a, k)) == 1))
        }
        // Every table can be had once the powers' own tables span them all.
        _ if asked.says("table of values") => {
            let order = field.xs().len();
            (0..).find(|&degree| field.0.rank(&(0..=degree).map(powers).collect_vec(), order) == order)
        }
        _ => None,
    }
}

fn chance(field: Small, asked: &Wording) -> f64 {
    let ratio = |cases: usize, out_of: usize| cases as f64 / out_of as f64;
    let share = |degree, is_hit: &dyn Fn(&[u32]) -> bool| {
        let polys = field.up_to(degree);
        ratio(polys.iter().filter(|poly| is_hit(poly)).count(), polys.len())
    };
    let at = |poly: &[u32], x: usize| field.0.at(poly, x as u32) as usize;
    match asked.numbers[..] {
        [most, a, 0, b, 0] if asked.says("or both") => share(most, &|poly| at(poly, a) == 0 || at(poly, b) == 0),
        [most, exact] if asked.says("exactly") => share(most, &|poly| degree(poly) == Some(exact)),
        [most, x, y] if asked.says("that `P(") => share(most, &|poly| at(poly, x) == y),
        [most, a, b, c, d] if asked.says("both of") => share(most, &|poly| at(poly, a) == b && at(poly, c) == d),
        [most] if asked.says("agreeing") => {
            let polys = field.up_to(most);
            ratio(field.most_agreements(&polys, &polys), field.xs().len())
        }
        [_, packets, most] if asked.says("Noise") => {
            let words = field.up_to(most).into_iter().map(|poly| field.values(&poly)[..packets].to_vec());
            ratio(words.unique().count(), field.xs().len().pow(packets as u32))
        }
        // For each hand of shares, the best guess is the commonest secret among the polynomials that deal it.
        [threshold, held] if asked.says("secret") => {
            let polys = field.up_to(threshold - 1);
            let deals = polys.iter().map(|poly| (field.values(poly)[1..=held].to_vec(), poly[0]));
            let commonest = |secrets: Vec<u32>| secrets.into_iter().counts().into_values().max().unwrap();
            ratio(deals.into_group_map().into_values().map(commonest).sum(), polys.len())
        }
        _ => panic!("no answer is known for: {}", asked.text),
    }
}
