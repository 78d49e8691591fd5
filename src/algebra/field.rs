use super::{bits, primes};

/// A member of a field, always reduced: from 0 up to the field's order less one.
pub type Element = u32;

/// A value as people write it down before they reduce it.
pub type Unreduced = i128;

/// The integers mod a prime, or GF(2ᵐ), whose elements are polynomials over GF(2) kept as bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    order: u32,
    poly: Option<u32>,
}

/// An element that is not 0, with its inverse. Only these can be divided by, or scale a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Invertible {
    value: Element,
    inverse: Element,
}

impl Invertible {
    pub fn value(self) -> Element {
        self.value
    }

    pub fn inverse(self) -> Element {
        self.inverse
    }

    /// The same pair, seen from the inverse.
    pub fn inverted(self) -> Self {
        Self { value: self.inverse, inverse: self.value }
    }
}

impl Field {
    /// The field mod `p`, if `p` is a prime below 2³².
    pub fn prime(p: u64) -> Option<Self> {
        let order = u32::try_from(p).ok()?;
        primes::is_prime(p).then_some(Self { order, poly: None })
    }

    /// GF(2ᵐ), if `poly` has a degree m from 2 to 16 and no factors.
    pub fn binary(poly: u32) -> Option<Self> {
        let degree = poly.checked_ilog2().filter(|degree| (2..=bits::MOST_DEGREE).contains(degree))?;
        bits::proper_factor(poly).is_none().then_some(Self { order: 1 << degree, poly: Some(poly) })
    }

    pub fn order(self) -> u32 {
        self.order
    }

    /// The reducing polynomial, which only GF(2ᵐ) has.
    pub fn poly(self) -> Option<u32> {
        self.poly
    }

    pub fn elements(self) -> std::ops::Range<Element> {
        0..self.order
    }

    /// The element that comes `steps` after `start`, going round to 0 after the last.
    pub fn count_on(self, start: Element, steps: usize) -> Element {
        ((u64::from(start) + steps as u64) % u64::from(self.order)) as Element
    }

    pub fn reduce(self, value: Unreduced) -> Element {
        match self.poly {
            None => value.rem_euclid(self.order.into()) as Element,
            Some(poly) => bits::divide(value.unsigned_abs() as u32, poly).1,
        }
    }

    pub fn add(self, a: Element, b: Element) -> Element {
        match self.poly {
            None => self.count_on(a, b as usize),
            Some(_) => a ^ b,
        }
    }

    pub fn neg(self, a: Element) -> Element {
        if a == 0 || self.poly.is_some() { a } else { self.order - a }
    }

    pub fn sub(self, a: Element, b: Element) -> Element {
        self.add(a, self.neg(b))
    }

    pub fn mul(self, a: Element, b: Element) -> Element {
        match self.poly {
            None => (u64::from(a) * u64::from(b) % u64::from(self.order)) as Element,
            Some(poly) => bits::divide(bits::multiply(a, b), poly).1,
        }
    }

    pub fn pow(self, base: Element, exponent: u32) -> Element {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let squared = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(squared, base) } else { squared }
        })
    }

    /// `a` with its inverse, unless it is 0 and has none.
    pub fn invertible(self, a: Element) -> Option<Invertible> {
        (a != 0).then(|| Invertible { value: a, inverse: self.pow(a, self.order - 2) })
    }

    /// The inverse of `a`, unless it is 0 and has none.
    pub fn inv(self, a: Element) -> Option<Element> {
        self.invertible(a).map(Invertible::inverse)
    }

    pub fn div(self, a: Element, b: Invertible) -> Element {
        self.mul(a, b.inverse)
    }

    /// `1, x, x², …` without end.
    pub fn powers(self, x: Element) -> impl Iterator<Item = Element> {
        std::iter::successors(Some(1), move |&power| Some(self.mul(power, x)))
    }

    /// `row ← row + factor · source`: the loop in which every long computation spends its time.
    ///
    /// Division is slow, so each kind of field does once, for `factor`, what lets the loop go without.
    pub fn add_multiple(self, row: &mut [Element], factor: Element, source: &[Element]) {
        match (self.poly, u16::try_from(self.order)) {
            // Shoup's method: with `factor / p` as a binary fraction, a product's quotient is a shift, and is
            // out by at most 1. In 16 bits, the processor does eight entries at once.
            (None, Ok(p @ ..0x4000)) => {
                let (fraction, factor) = ((factor << 16) / self.order, factor as u16);
                update(row, source, |entry, other| {
                    let quotient = ((u32::from(other as u16) * u32::from(fraction as u16)) >> 16) as u16;
                    let sum = (other as u16).wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(p)) + entry as u16;
                    let sum = sum.min(sum.wrapping_sub(2 * p));
                    sum.min(sum.wrapping_sub(p)).into()
                });
            }
            (None, _) => {
                let (p, factor) = (u64::from(self.order), u64::from(factor));
                let fraction = (factor << 32) / p;
                update(row, source, |entry, other| {
                    let sum = u64::from(other) * factor - ((u64::from(other) * fraction) >> 32) * p + u64::from(entry);
                    let sum = sum.min(sum.wrapping_sub(2 * p));
                    sum.min(sum.wrapping_sub(p)) as Element
                });
            }
            // A product is the XOR of `factor` times each group of four bits, which are looked up.
            (Some(poly), _) => {
                let (mut tables, mut shifted) = ([[0; 16]; 4], factor);
                for bit in 0..16 {
                    let (table, half) = (&mut tables[bit / 4], 1 << (bit % 4));
                    (0..half).for_each(|low| table[half + low] = table[low] ^ shifted);
                    shifted = (shifted << 1).min(shifted << 1 ^ poly);
                }
                update(row, source, |entry, other| {
                    (0..4).fold(entry, |sum, group| sum ^ tables[group][(other >> (4 * group) & 15) as usize])
                });
            }
        }
    }
}

/// Sets each entry of `row` to `combined` of it and `source`'s, passing over runs where that has only 0.
fn update(row: &mut [Element], source: &[Element], combined: impl Fn(Element, Element) -> Element) {
    const RUN: usize = 16;
    let each = |row: &mut [Element], source: &[Element]| {
        row.iter_mut().zip(source).for_each(|(entry, &other)| *entry = combined(*entry, other))
    };
    let (runs, rest) = source.as_chunks::<RUN>();
    for (row, run) in row.as_chunks_mut::<RUN>().0.iter_mut().zip(runs) {
        if run.iter().fold(0, |any, &other| any | other) != 0 {
            each(row, run);
        }
    }
    each(&mut row[runs.len() * RUN..], rest);
}

/// Arithmetic that stops short of reducing, for showing the working. GF(2ᵐ) has no such stop:
/// its sums and products have nothing to do with those of whole numbers.
impl Field {
    pub fn raw_add(self, a: Unreduced, b: Unreduced) -> Unreduced {
        if self.poly.is_some() { self.add(self.reduce(a), self.reduce(b)).into() } else { a + b }
    }

    pub fn raw_neg(self, a: Unreduced) -> Unreduced {
        if self.poly.is_some() { a } else { -a }
    }

    pub fn raw_sub(self, a: Unreduced, b: Unreduced) -> Unreduced {
        self.raw_add(a, self.raw_neg(b))
    }

    pub fn raw_mul(self, a: Unreduced, b: Unreduced) -> Unreduced {
        if self.poly.is_some() { self.mul(self.reduce(a), self.reduce(b)).into() } else { a * b }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_primes_below_two_to_the_32_make_a_field() {
        assert!([0, 1, 8, 15, 4_294_967_311].into_iter().all(|n| Field::prime(n).is_none()));
        assert!([2, 7, 4_294_967_291].into_iter().all(|p| Field::prime(p).is_some()));
    }

    #[test]
    fn bytes_multiply_as_in_the_aes_standard() {
        let field = Field::binary(0x11b).unwrap();
        assert_eq!((field.add(0x57, 0x83), field.mul(0x57, 0x83)), (0xd4, 0xc1));
        assert_eq!(field.inv(0x53), Some(0xca));
    }

    #[test]
    fn every_usual_binary_field_has_inverses() {
        for degree in 2..=bits::MOST_DEGREE {
            let field = Field::binary(bits::usual_modulus(degree).unwrap()).unwrap();
            assert_eq!(field.order(), 1 << degree);
            assert!(field.elements().rev().take(3).all(|a| field.mul(a, field.inv(a).unwrap()) == 1));
        }
    }

    #[test]
    fn inverses_multiply_to_one() {
        for p in [2, 3, 7, 257, 4_294_967_291_u64] {
            let field = Field::prime(p).unwrap();
            assert_eq!(field.inv(0), None);
            for a in (1..p).take(50).chain((1..p).rev().take(50)) {
                assert_eq!(a * u64::from(field.inv(a as Element).unwrap()) % p, 1);
            }
        }
    }

    #[test]
    fn the_row_loop_agrees_with_single_products_on_long_rows() {
        for field in [
            Field::prime(257),
            Field::prime(16_381),
            Field::prime(4_294_967_291),
            Field::binary(0xb),
            Field::binary(0x1100b),
        ]
        .map(Option::unwrap)
        {
            let spread = |at: usize| field.count_on(0, at * 2_654_435_761);
            let source: Vec<_> = (0..75).map(|at| if (10..50).contains(&at) { 0 } else { spread(at) }).collect();
            for factor in (0..300).map(spread) {
                let mut row: Vec<_> = (100..175).map(spread).collect();
                field.add_multiple(&mut row, factor, &source);
                assert!((0..75).all(|at| row[at] == field.add(spread(100 + at), field.mul(factor, source[at]))));
            }
        }
    }

    #[test]
    fn the_row_loop_agrees_with_wide_integers() {
        for p in [2_u32, 7, 257, 16_381, 16_411, 65_537, 2_147_483_647, 4_294_967_291] {
            let edges = [0, 1, p / 2, p - 2, p - 1];
            for (a, factor) in itertools::iproduct!(edges, edges) {
                let mut row = [a; 5];
                Field::prime(p.into()).unwrap().add_multiple(&mut row, factor, &edges);
                let wide = |b| (u128::from(a) + u128::from(factor) * u128::from(b)) % u128::from(p);
                assert_eq!(row.map(u128::from), edges.map(wide));
            }
        }
    }
}
