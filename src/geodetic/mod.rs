//! WGS84 positions.
