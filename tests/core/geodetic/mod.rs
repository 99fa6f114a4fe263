//! Tests of `src/geodetic`.

mod earth;
mod geoids;
mod places;
