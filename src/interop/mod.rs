//! One file for each optional crate.
//!
//! Each `From` into a `Vector` is `do_not_recommend`, or the compiler would list them all under
//! every mistaken `into()`.
//!
//! `bytemuck` has none. Its traits are unsafe to implement by hand, so they are derived where
//! each type is declared. The derive asks the same of every parameter, so markers have them too,
//! but for `Normalized`.

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "glam")]
mod glam;
#[cfg(feature = "mint")]
mod mint;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "uom")]
mod uom;
