//! `row ← row + factor · source`, for each kind of field. Long computations spend their time here.
//!
//! Division is slow, so each function works out once, for `factor`, what lets its loop go without.
//! Every entry and factor must be reduced, unless a function says otherwise.

/// The primes below this have 15 bits, and can go through [`mod_small_prime`].
pub const SMALL_PRIME_LIMIT: u32 = 1 << SMALL_BITS;
const SMALL_BITS: u32 = 15;

/// Mod any prime `p`.
///
/// This is Shoup's method: with `factor / p` as a binary fraction, the quotient of a product by `p`
/// takes only a multiplication and a shift, and is at most 1 too small.
pub fn mod_any_prime(p: u32, row: &mut [u32], factor: u32, source: &[u32]) {
    let p = u64::from(p);
    let factor = u64::from(factor);
    let fraction = (factor << 32) / p;
    // A subtraction that goes below 0 wraps to a large number, which `min` passes over.
    let lowered = |value: u64| value.min(value.wrapping_sub(p));
    for (entry, &other) in row.iter_mut().zip(source) {
        let other = u64::from(other);
        let quotient = (other * fraction) >> 32;
        let below_3p = other * factor - quotient * p + u64::from(*entry);
        *entry = lowered(lowered(below_3p)) as u32;
    }
}

/// Mod a prime `p` below [`SMALL_PRIME_LIMIT`]: the same method, in numbers so small that the processor
/// does several entries at once.
pub fn mod_small_prime(p: u32, row: &mut [u32], factor: u32, source: &[u32]) {
    let fraction = small((factor << SMALL_BITS) / p);
    let factor = small(factor);
    let p = small(p);
    let lowered = |value: i32| if value >= p { value - p } else { value };
    for (entry, &other) in row.iter_mut().zip(source) {
        let other = small(other);
        let quotient = small((other * fraction) as u32 >> SMALL_BITS);
        let below_3p = other * factor - quotient * p + *entry as i32;
        *entry = lowered(lowered(below_3p)) as u32;
    }
}

/// As whole numbers, with no remainder taken. `factor` and `source` must be below [`SMALL_PRIME_LIMIT`].
/// The entries of `row` may be any size that leaves room for the sums.
pub fn unreduced(row: &mut [u32], factor: u32, source: &[u32]) {
    let factor = small(factor);
    for (entry, &other) in row.iter_mut().zip(source) {
        *entry += (factor * small(other)) as u32;
    }
}

/// `value`, which is below [`SMALL_PRIME_LIMIT`], in a form that shows the compiler so. It then picks the
/// processor's 16-bit multiplication, which is much the faster.
fn small(value: u32) -> i32 {
    (value % SMALL_PRIME_LIMIT) as i32
}

/// An element of GF(2ᵐ) has at most 16 bits, which are taken as four groups of four.
const GROUPS: usize = 4;
const GROUP_BITS: usize = 4;
const GROUP_VALUES: usize = 1 << GROUP_BITS;

/// In the GF(2ᵐ) that reduces by `poly`. A product is the XOR of `factor` times each group of bits.
pub fn in_binary_field(poly: u32, row: &mut [u32], factor: u32, source: &[u32]) {
    let tables = group_products(poly, factor);
    for (entry, &other) in row.iter_mut().zip(source) {
        for (group, table) in tables.iter().enumerate() {
            let bits = (other >> (GROUP_BITS * group)) as usize % GROUP_VALUES;
            *entry ^= table[bits];
        }
    }
}

/// For each group of bits, `factor` times every value that the group can have.
fn group_products(poly: u32, factor: u32) -> [[u32; GROUP_VALUES]; GROUPS] {
    let mut tables = [[0; GROUP_VALUES]; GROUPS];
    let mut factor_times_bit = factor;
    for table in &mut tables {
        for bit in 0..GROUP_BITS {
            let bit_value = 1 << bit;
            for lower_bits in 0..bit_value {
                table[bit_value + lower_bits] = table[lower_bits] ^ factor_times_bit;
            }
            // Taking `poly` off makes the number smaller just when the shift has overflowed the field.
            let shifted = factor_times_bit << 1;
            factor_times_bit = shifted.min(shifted ^ poly);
        }
    }
    tables
}
