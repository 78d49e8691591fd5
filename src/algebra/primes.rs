//! Primes by trial division, which is instant at the sizes that a field may have.

/// The smallest factor of `n` above 1, unless `n` is that factor itself.
pub fn proper_factor(n: u64) -> Option<u64> {
    (2..=n.isqrt()).find(|&divisor| n.is_multiple_of(divisor))
}

/// Whether `n` is prime; 0 and 1 are not.
pub fn is_prime(n: u64) -> bool {
    n >= 2 && proper_factor(n).is_none()
}

/// The smallest prime that is `n` or more.
pub fn at_least(mut n: u64) -> u64 {
    while !is_prime(n) {
        n += 1;
    }
    n
}

/// The prime that comes `count` primes after `prime`.
pub fn later(prime: u64, count: u8) -> u64 {
    (0..count).fold(prime, |prime, _| at_least(prime + 1))
}

/// The largest prime that is less than `n`, if there is one.
pub fn below(n: u64) -> Option<u64> {
    (2..n).rev().find(|&candidate| is_prime(candidate))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn there_are_168_primes_below_a_thousand() {
        assert_eq!((0..1000).filter(|&n| is_prime(n)).count(), 168);
    }

    #[test]
    fn neighbours_are_found() {
        assert_eq!(below(15), Some(13));
        assert_eq!(at_least(15), 17);
        assert_eq!(below(2), None);
        assert_eq!(at_least(0), 2);
        assert_eq!(below(1 << 32), Some(4_294_967_291));
    }
}
