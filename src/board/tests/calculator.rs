//! Works out a formula as it is written. It shares no arithmetic with `algebra`.

use std::iter::Peekable;
use std::str::Chars;

/// What the signs in a formula mean.
#[derive(Clone, Copy, Debug)]
pub enum Numbers {
    Modulo(u128),
    /// GF(2ᵐ), with the bits of its reducing polynomial.
    Bits(u128),
}

impl Numbers {
    /// Whole numbers that agree mod so large a prime are the same.
    pub const WHOLE: Self = Self::Modulo((1 << 61) - 1);

    /// The value of `formula` at `x`, unless it has another letter in it, is abridged, or divides by 0.
    pub fn value(self, formula: &str, x: u128) -> Option<u128> {
        if let Some((dividend, divisor)) = formula.split_once('÷') {
            return Some(self.times(self.value(dividend, x)?, self.inverse(self.value(divisor, x)?)?));
        }
        let unspaced = formula.replace(' ', "");
        let mut reader = FormulaReader { numbers: self, x: x % self.order(), rest: unspaced.chars().peekable() };
        let value = reader.sum()?;
        if reader.rest.next().is_none() { Some(value) } else { None }
    }

    fn order(self) -> u128 {
        match self {
            Self::Modulo(prime) => prime,
            Self::Bits(reducer) => 1 << reducer.ilog2(),
        }
    }

    fn plus(self, a: u128, b: u128) -> u128 {
        match self {
            Self::Modulo(prime) => (a + b) % prime,
            Self::Bits(_) => a ^ b,
        }
    }

    fn negative(self, a: u128) -> u128 {
        match self {
            Self::Modulo(prime) => (prime - a) % prime,
            Self::Bits(_) => a,
        }
    }

    fn times(self, a: u128, b: u128) -> u128 {
        let Self::Bits(reducer) = self else { return a * b % self.order() };
        let mut product = 0;
        for bit in (0..reducer.ilog2()).rev() {
            product <<= 1;
            if product >= self.order() {
                product ^= reducer;
            }
            if b & (1 << bit) != 0 {
                product ^= a;
            }
        }
        product
    }

    fn power(self, base: u128, exponent: u128) -> u128 {
        if exponent == 0 {
            return 1;
        }
        let even_part = self.power(self.times(base, base), exponent / 2);
        if exponent % 2 == 1 { self.times(even_part, base) } else { even_part }
    }

    fn inverse(self, a: u128) -> Option<u128> {
        if a == 0 { None } else { Some(self.power(a, self.order() - 2)) }
    }
}

struct FormulaReader<'a> {
    numbers: Numbers,
    x: u128,
    rest: Peekable<Chars<'a>>,
}

impl FormulaReader<'_> {
    fn takes(&mut self, sign: char) -> bool {
        self.rest.next_if_eq(&sign).is_some()
    }

    fn sum(&mut self) -> Option<u128> {
        let mut total = 0;
        loop {
            let is_subtracted = self.takes('−');
            let term = self.product()?;
            total = self.numbers.plus(total, if is_subtracted { self.numbers.negative(term) } else { term });
            let has_more = self.takes('+') || self.rest.peek() == Some(&'−');
            if !has_more {
                return Some(total);
            }
        }
    }

    fn product(&mut self) -> Option<u128> {
        let mut product = self.factor()?;
        while self.takes('·') || matches!(self.rest.peek(), Some('(' | 'x' | 't')) {
            product = self.numbers.times(product, self.factor()?);
        }
        Some(product)
    }

    fn factor(&mut self) -> Option<u128> {
        let mut base = self.operand()?;
        if !self.takes('^') {
            return Some(base);
        }
        if self.takes('−') {
            base = self.numbers.inverse(base)?;
        }
        Some(self.numbers.power(base, self.digits()?))
    }

    fn operand(&mut self) -> Option<u128> {
        if self.takes('x') {
            Some(self.x)
        } else if self.takes('t') {
            // As a polynomial in t, the bits 10 are t itself.
            Some(0b10)
        } else if self.takes('(') {
            let inside = self.sum()?;
            if self.takes(')') { Some(inside) } else { None }
        } else {
            Some(self.digits()? % self.numbers.order())
        }
    }

    fn digits(&mut self) -> Option<u128> {
        let mut digits = String::new();
        while let Some(digit) = self.rest.next_if(char::is_ascii_digit) {
            digits.push(digit);
        }
        digits.parse().ok()
    }
}

#[test]
fn it_gets_known_values() {
    assert_eq!(Numbers::WHOLE.value("−2·(1 − 4)^2 + 5x^2", 3), Some(27));
    assert_eq!(Numbers::Modulo(7).value("3^−1", 0), Some(5));
    assert_eq!(Numbers::Modulo(7).value("3x^2 ÷ 2x", 1), Some(5));
    // The product that the AES standard works out.
    assert_eq!(Numbers::Bits(0x11b).value("87·131", 0), Some(0xc1));
    assert_eq!(Numbers::WHOLE.value("3b_0 + 1", 0), None);
}
