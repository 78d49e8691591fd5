//! Finite fields, and arithmetic on their elements.

use super::{bits, primes, row_loop};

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
    /// The element itself.
    pub fn value(self) -> Element {
        self.value
    }

    /// What it is multiplied by to give 1.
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
        if primes::is_prime(p) { Some(Self { order, poly: None }) } else { None }
    }

    /// GF(2ᵐ), if `poly` has a degree m from 2 to 16 and no factors.
    pub fn binary(poly: u32) -> Option<Self> {
        let degree = poly.checked_ilog2()?;
        if !(2..=bits::MOST_DEGREE).contains(&degree) || bits::proper_factor(poly).is_some() {
            return None;
        }
        Some(Self { order: 1 << degree, poly: Some(poly) })
    }

    /// How many elements there are.
    pub fn order(self) -> u32 {
        self.order
    }

    /// The reducing polynomial, which only GF(2ᵐ) has.
    pub fn poly(self) -> Option<u32> {
        self.poly
    }

    /// Whether every element is its own negative, as mod 2 and in GF(2ᵐ). No minus sign is written there.
    pub fn minus_is_plus(self) -> bool {
        self.order.is_multiple_of(2)
    }

    /// Every element, from 0 up.
    pub fn elements(self) -> std::ops::Range<Element> {
        0..self.order
    }

    /// The element that comes `steps` after `start`, going round to 0 after the last.
    pub fn count_on(self, start: Element, steps: usize) -> Element {
        ((u64::from(start) + steps as u64) % u64::from(self.order)) as Element
    }

    /// The element that `value` stands for. In GF(2ᵐ) its bits are a polynomial, and its sign is ignored.
    pub fn reduce(self, value: Unreduced) -> Element {
        match self.poly {
            None => value.rem_euclid(self.order.into()) as Element,
            Some(poly) => bits::remainder(value.unsigned_abs() as u32, poly),
        }
    }

    /// `a + b`.
    pub fn add(self, a: Element, b: Element) -> Element {
        match self.poly {
            None => self.count_on(a, b as usize),
            Some(_) => a ^ b,
        }
    }

    /// `−a`.
    pub fn neg(self, a: Element) -> Element {
        if a == 0 || self.poly.is_some() { a } else { self.order - a }
    }

    /// `a − b`.
    pub fn sub(self, a: Element, b: Element) -> Element {
        self.add(a, self.neg(b))
    }

    /// `a · b`.
    pub fn mul(self, a: Element, b: Element) -> Element {
        match self.poly {
            None => (u64::from(a) * u64::from(b) % u64::from(self.order)) as Element,
            Some(poly) => bits::remainder(bits::multiply(a, b), poly),
        }
    }

    /// `a · b + c`, reduced only once.
    pub fn mul_add(self, a: Element, b: Element, c: Element) -> Element {
        match self.poly {
            None => ((u64::from(a) * u64::from(b) + u64::from(c)) % u64::from(self.order)) as Element,
            Some(_) => self.mul(a, b) ^ c,
        }
    }

    /// `base` to the power `exponent`, by repeated squaring.
    pub fn pow(self, base: Element, exponent: u32) -> Element {
        let bit_count = u32::BITS - exponent.leading_zeros();
        let mut power = 1;
        for bit in (0..bit_count).rev() {
            power = self.mul(power, power);
            if (exponent >> bit) & 1 == 1 {
                power = self.mul(power, base);
            }
        }
        power
    }

    /// `a` with its inverse, unless it is 0 and has none.
    pub fn invertible(self, a: Element) -> Option<Invertible> {
        if a == 0 {
            return None;
        }
        // Fermat's little theorem: `a` to the power `order - 1` is 1.
        Some(Invertible { value: a, inverse: self.pow(a, self.order - 2) })
    }

    /// The inverse of `a`, unless it is 0 and has none.
    pub fn inv(self, a: Element) -> Option<Element> {
        self.invertible(a).map(Invertible::inverse)
    }

    /// `a` times the inverse of `b`.
    pub fn div(self, a: Element, b: Invertible) -> Element {
        self.mul(a, b.inverse)
    }

    /// `1, x, x², …` without end.
    pub fn powers(self, x: Element) -> impl Iterator<Item = Element> {
        std::iter::successors(Some(1), move |&power| Some(self.mul(power, x)))
    }

    /// `row ← row + factor · source`. `row` must be at least as long as `source`.
    pub fn add_multiple(self, row: &mut [Element], factor: Element, source: &[Element]) {
        let order = self.order;
        match self.poly {
            None if order < row_loop::SMALL_PRIME_LIMIT => row_loop::mod_small_prime(order, row, factor, source),
            None => row_loop::mod_any_prime(order, row, factor, source),
            Some(poly) => row_loop::in_binary_field(poly, row, factor, source),
        }
    }
}

/// Arithmetic that stops short of reducing, for showing the working. GF(2ᵐ) has no such stop:
/// its sums and products have nothing to do with those of whole numbers.
impl Field {
    /// `a + b`, not reduced.
    pub fn raw_add(self, a: Unreduced, b: Unreduced) -> Unreduced {
        if self.poly.is_some() { self.add(self.reduce(a), self.reduce(b)).into() } else { a + b }
    }

    /// `−a`, not reduced.
    pub fn raw_neg(self, a: Unreduced) -> Unreduced {
        if self.minus_is_plus() { a } else { -a }
    }

    /// `a − b`, not reduced.
    pub fn raw_sub(self, a: Unreduced, b: Unreduced) -> Unreduced {
        self.raw_add(a, self.raw_neg(b))
    }

    /// `a · b`, not reduced.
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
        assert_eq!(field.add(0x57, 0x83), 0xd4);
        assert_eq!(field.mul(0x57, 0x83), 0xc1);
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
        let primes = [257, 16_381, 32_749, 4_294_967_291].map(Field::prime);
        let binary = [0xb, 0x1100b].map(Field::binary);
        for field in itertools::chain(primes, binary).map(Option::unwrap) {
            let spread = |at: usize| field.count_on(0, at * 2_654_435_761);
            let source: Vec<_> = (0..75).map(|at| if (10..50).contains(&at) { 0 } else { spread(at) }).collect();
            for factor in (0..300).map(spread) {
                let mut row: Vec<_> = (100..175).map(spread).collect();
                field.add_multiple(&mut row, factor, &source);
                for at in 0..75 {
                    let before = spread(100 + at);
                    assert_eq!(row[at], field.add(before, field.mul(factor, source[at])));
                    assert_eq!(row[at], field.mul_add(factor, source[at], before));
                }
            }
        }
    }

    #[test]
    fn the_row_loop_agrees_with_wide_integers() {
        for p in [2_u32, 7, 257, 16_381, 16_411, 32_749, 32_771, 65_537, 2_147_483_647, 4_294_967_291] {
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
