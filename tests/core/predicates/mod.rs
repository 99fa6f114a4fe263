//! Tests of `src/predicates`.

mod exact;
