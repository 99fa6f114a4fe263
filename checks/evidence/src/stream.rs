//! Repeatable inputs. Only exact operations make them, so every target gets the same.

use core::f64::consts::{FRAC_PI_2, PI, TAU};

use crate::Source;

/// The finaliser of SplitMix64.
pub fn mix(word: u64) -> u64 {
    let word = (word ^ (word >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let word = (word ^ (word >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ (word >> 31)
}

/// The kind of number in one round. Mixing them within a round would drown the small ones.
#[derive(Clone, Copy, Default)]
enum Kind {
    #[default]
    Ordinary,
    /// From metres to orbits.
    Large,
    /// Small whole numbers, which tie and line up.
    Lattice,
    /// The lattice off by the last bit, which takes predicates to their exact paths.
    NearLattice,
    AnyBits,
    /// Ordinary, with NaN, infinities, subnormals and extremes among them.
    Hostile,
}

#[derive(Default)]
pub struct Stream {
    counter: u64,
    kind: Kind,
}

macro_rules! float {
    ($name:ident, $float:ident, $bits:ident) => {
        fn $name(&mut self) -> $float {
            const EDGES: [$float; 12] = [
                0.0,
                1.0,
                $float::NAN,
                $float::INFINITY,
                $float::MAX,
                $float::MIN_POSITIVE,
                $float::EPSILON,
                $float::from_bits(1),
                $float::from_bits(0x1234),
                FRAC_PI_2 as $float,
                PI as $float,
                TAU as $float,
            ];
            let (bits, choice) = (self.bits(), self.bits() as u32);
            let one_to_two = $float::from_bits(
                $float::to_bits(1.0) | bits as $bits >> ($bits::BITS + 1 - $float::MANTISSA_DIGITS),
            );
            let size = match self.kind {
                Kind::Ordinary => one_to_two * (1 << choice % 5) as $float / 8.0,
                Kind::Large => one_to_two * (1 << choice % 26) as $float,
                Kind::Lattice => (choice % 3) as $float,
                Kind::NearLattice => {
                    let whole = (1 + choice % 2) as $float;
                    $float::from_bits(whole.to_bits() + $bits::from(bits % 4 == 0))
                }
                Kind::AnyBits => $float::from_bits(bits as $bits),
                Kind::Hostile => *EDGES.get(choice as usize % 32).unwrap_or(&one_to_two),
            };
            if choice >> 31 == 0 { size } else { -size }
        }
    };
}

impl Source for Stream {
    fn start_round(&mut self, round: u32) {
        self.kind = match round % 6 {
            0 => Kind::Ordinary,
            1 => Kind::Large,
            2 => Kind::Lattice,
            3 => Kind::NearLattice,
            4 => Kind::AnyBits,
            _ => Kind::Hostile,
        };
    }

    fn bits(&mut self) -> u64 {
        self.counter = self.counter.wrapping_add(0x9e37_79b9_7f4a_7c15);
        mix(self.counter)
    }

    fn integer(&mut self) -> i64 {
        const EDGES: [i64; 6] = [0, -1, i32::MIN as i64, i32::MAX as i64, i64::MIN, i64::MAX];
        let bits = self.bits().cast_signed();
        match self.kind {
            Kind::Ordinary => bits % 10,
            Kind::Large => bits % 100_000,
            Kind::Lattice | Kind::NearLattice => bits % 3,
            Kind::AnyBits => bits,
            Kind::Hostile => *EDGES.get(bits as usize % 8).unwrap_or(&1),
        }
    }

    float!(single, f32, u32);
    float!(double, f64, u64);
}
