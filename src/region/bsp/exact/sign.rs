//! Arithmetic on signs.

use crate::predicates::Side;

impl Side {
    /// The sign of one product less another, if the signs of the factors settle it.
    #[inline]
    pub(in crate::region) fn of_difference(products: [[Self; 2]; 2]) -> Option<Self> {
        let [first, second] = products.map(|[a, b]| match a {
            Self::On => Self::On,
            _ => b.reversed_if(a == Self::Minus),
        });
        (first != second || first == Self::On).then(|| Self::of((first as i8).cmp(&(second as i8))))
    }

    #[inline(always)]
    pub(in crate::region) const fn reversed_if(self, reverse: bool) -> Self {
        match self {
            Self::Minus if reverse => Self::Plus,
            Self::Plus if reverse => Self::Minus,
            same => same,
        }
    }
}
