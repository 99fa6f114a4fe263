//! `Debug` and `Display`, which show frame and unit.

use core::any::TypeId;
use core::fmt::{self, Debug, Display, Formatter};

use super::{Frame, Tag, Unframed, Unit, Vector};

/// Writes a space and the unit's symbol, or nothing for plain numbers.
pub(crate) fn write_symbol<U: Unit>(f: &mut Formatter<'_>) -> fmt::Result {
    if U::IS_UNITLESS {
        return Ok(());
    }
    f.write_str(" ")?;
    U::write_symbol(f)
}

impl<const D: usize, T, A: Tag> Vector<D, T, A> {
    fn write(
        &self,
        f: &mut Formatter<'_>,
        write_number: fn(&T, &mut Formatter<'_>) -> fmt::Result,
    ) -> fmt::Result {
        f.write_str("(")?;
        for (index, number) in self.raw.iter().enumerate() {
            f.write_str(if index == 0 { "" } else { ", " })?;
            write_number(number, f)?;
        }
        f.write_str(")")?;
        write_symbol::<A::Unit>(f)?;
        if TypeId::of::<A::Frame>() == TypeId::of::<Unframed>() {
            return Ok(());
        }
        f.write_str(" in ")?;
        f.write_str(A::Frame::NAME)
    }
}

/// `(1.5, 2) m in Map`. Width and precision apply to each component.
impl<const D: usize, T: Display, A: Tag> Display for Vector<D, T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write(f, T::fmt)
    }
}

/// `Position(1.5, 2.0) m in Map`. Width and precision apply to each component.
impl<const D: usize, T: Debug, A: Tag> Debug for Vector<D, T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(A::NAME)?;
        self.write(f, T::fmt)
    }
}
