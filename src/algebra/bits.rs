//! Polynomials over GF(2), kept as bits: 0b1011 is x³ + x + 1.

/// The largest m for GF(2ᵐ), so that a product fits in 32 bits.
pub const MOST_DEGREE: u32 = 16;

/// The customary primitive polynomial of a degree from 2 to 16.
pub fn usual_modulus(degree: u32) -> Option<u32> {
    const FROM_TWO: [u32; 15] =
        [0x7, 0xb, 0x13, 0x25, 0x43, 0x89, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x4443, 0x8003, 0x1100b];
    let index = degree.checked_sub(2)?;
    FROM_TWO.get(index as usize).copied()
}

/// The degrees of the terms, highest first.
pub fn degrees(poly: u32) -> impl Iterator<Item = usize> + Clone {
    let length = (u32::BITS - poly.leading_zeros()) as usize;
    (0..length).rev().filter(move |degree| (poly >> degree) & 1 == 1)
}

/// The product, not reduced. It must fit in 32 bits.
pub fn multiply(a: u32, b: u32) -> u32 {
    degrees(b).fold(0, |product, degree| product ^ (a << degree))
}

/// The quotient and remainder. `divisor` must not be zero.
pub fn divide(mut rest: u32, divisor: u32) -> (u32, u32) {
    let mut quotient = 0;
    while let Some(shift) = divisor.leading_zeros().checked_sub(rest.leading_zeros()) {
        quotient |= 1 << shift;
        rest ^= divisor << shift;
    }
    (quotient, rest)
}

/// What is left of `poly` after dividing by `divisor`, which must not be zero.
pub fn remainder(poly: u32, divisor: u32) -> u32 {
    let (_, rest) = divide(poly, divisor);
    rest
}

/// The smallest factor of `poly` other than 1 and itself, if it has one.
pub fn proper_factor(poly: u32) -> Option<u32> {
    // Of two factors, one has at most half the degree.
    let half_degree = poly.checked_ilog2()? / 2;
    let mut candidates = 0b10..1 << (half_degree + 1);
    candidates.find(|&divisor| remainder(poly, divisor) == 0)
}

#[cfg(test)]
mod tests {
    #[test]
    fn thirty_polynomials_of_degree_eight_have_no_factors() {
        // Gauss's count: (2⁸ − 2⁴) / 8.
        assert_eq!((0x100..0x200).filter(|&poly| super::proper_factor(poly).is_none()).count(), 30);
    }
}
