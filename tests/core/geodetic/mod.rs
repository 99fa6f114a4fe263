//! Tests of `src/geodetic`.

mod places;
