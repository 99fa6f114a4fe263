//! Geometry with units and frames.
#![no_std]
