//! The crate's one error type.

use core::fmt;

/// Why an operation has no right answer.
///
/// ```
/// use trueframe::{Error, prelude::*};
///
/// let refused = vector([0.0, 0.0]).direction();
/// assert_eq!(refused, Err(Error::ZeroLength));
/// assert_eq!(Error::ZeroLength.to_string(), "a vector of zero length has no direction");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// An input is NaN or infinite.
    NotFinite,
    /// The result is too large for its number type.
    Overflow,
    /// A tolerance, range, weight or duration is below zero.
    Negative,
    /// A direction was asked of a zero vector, or from a point to itself.
    ZeroLength,
    /// The length of a would-be direction or quaternion is more than 0.001 away from 1.
    NotUnitLength,
    /// The rows of a matrix are more than 0.001 away from orthonormal.
    NotARotation,
    /// A matrix mirrors, so it is no rotation.
    Reflection,
    /// Two directions are opposite, so no one arc joins them.
    OppositeDirections,
    /// Inputs that must span a plane or meet in one place are parallel.
    Parallel,
    /// A latitude is beyond a pole.
    LatitudeOutOfRange,
    /// An elevation is beyond the vertical.
    ElevationOutOfRange,
    /// Directions that must be at a right angle are more than 0.001 rad away from it.
    NotPerpendicular,
    /// A matrix has no inverse, or is too near to one that has none.
    Singular,
    /// There is nothing to make a mean, a box, a grid or a nearest point of.
    Empty,
    /// A list does not have the length that it must.
    WrongLength {
        /// The length that is needed.
        expected: usize,
        /// The length that was given.
        found: usize,
    },
    /// A lower end is above its upper end.
    Reversed {
        /// The axis, counted from 0.
        axis: usize,
    },
    /// A limit on the size of a group is zero.
    ZeroLimit,
    /// A ring of points is not in order around its centre.
    Unsorted {
        /// The item after which the order breaks, counted from 0.
        index: usize,
    },
    /// An input, or the work that it needs, passes a stated limit.
    TooLarge {
        /// The limit.
        limit: usize,
    },
    /// The allocator has no room.
    OutOfMemory,
    /// Cells are so small beside their coordinates that rounding would merge them.
    CellTooSmall,
    /// A row of a text map is not as long as the first.
    RaggedRow {
        /// The line, counted from 1.
        line: usize,
        /// The first character that is missing or too many, counted from 1.
        column: usize,
        /// The length of the first row.
        expected: usize,
    },
    /// A character of a text map has no meaning.
    UnknownCharacter {
        /// The line, counted from 1.
        line: usize,
        /// The place in the line, in characters from 1.
        column: usize,
        /// The character.
        found: char,
    },
    /// An item of a list is NaN, or infinite where that is not allowed.
    NotFiniteItem {
        /// The item, counted from 0.
        index: usize,
    },
    /// A vertex of a ring is NaN or infinite.
    NotFiniteVertex {
        /// The ring, counted from 0.
        ring: usize,
        /// The vertex, counted from 0.
        index: usize,
    },
    /// A vertex of a ring on the sphere is opposite to the next, so no one edge joins them.
    OppositeVertices {
        /// The ring, counted from 0.
        ring: usize,
        /// The vertex, counted from 0.
        index: usize,
    },
    /// An interval of a list has its lower end above its upper end.
    ReversedInterval {
        /// The interval, counted from 0.
        index: usize,
    },
    /// Pieces of a boundary leave a gap, cross, repeat or face the wrong way.
    OpenBoundary {
        /// A piece, counted from 0, at which the inside and the outside do not add up.
        piece: usize,
    },
    /// A stored piece of boundary is not a convex part of a hyperplane.
    MalformedPiece {
        /// The piece, counted from 0.
        piece: usize,
    },
    /// A region or a part of a hyperplane reaches infinity.
    Unbounded,
    /// A region is empty or whole, so it has no boundary.
    NoBoundary,
    /// A face of a mesh names a vertex that is not there.
    BadIndex {
        /// The face, counted from 0.
        face: usize,
        /// The index that it gives.
        index: usize,
    },
    /// A face of a mesh has fewer than three vertices.
    ShortFace {
        /// The face, counted from 0.
        face: usize,
    },
    /// A face of a mesh is out of plane by more than 0.001 of its size.
    NotPlanar {
        /// The face, counted from 0.
        face: usize,
    },
    /// The outline of a face of a mesh crosses itself.
    TangledFace {
        /// The face, counted from 0.
        face: usize,
    },
    /// A mesh has a hole: no face is on the other side of an edge.
    OpenEdge {
        /// The face, counted from 0.
        face: usize,
        /// The indices of the edge's ends, in the order of that face.
        edge: [usize; 2],
    },
    /// Two faces of a mesh run the same way along an edge, so one of them faces inward.
    MisorientedEdge {
        /// The face, counted from 0.
        face: usize,
        /// The indices of the edge's ends, in the order of that face.
        edge: [usize; 2],
    },
    /// A shell of a mesh faces inward, and is no cavity in another.
    InsideOut {
        /// The face, counted from 0.
        face: usize,
    },
    /// No one rotation fits best: the inputs lie on one line or cancel, up to rounding.
    AmbiguousRotation,
    /// An entry of a matrix differs from its mirror image by more than 0.001 of the largest entry.
    NotSymmetric {
        /// The row, counted from 0.
        row: usize,
        /// The column, counted from 0.
        column: usize,
    },
    /// A matrix gives some direction a negative variance, so it is no covariance.
    Indefinite,
    /// A slope of a model is NaN or infinite, as that of a length is at zero.
    NoSlope,
    /// A probability is not at least 0 and below 1.
    NotAProbability,
    /// A time or a rate that is divided by is zero.
    ZeroSpan,
    /// No body has this inertia: one principal moment passes the sum of the others, or there is no mass.
    ImpossibleInertia,
    /// An instant is before the oldest sample of a history.
    TooEarly {
        /// By how much.
        nanoseconds: u64,
    },
    /// An instant is after the newest sample of a history.
    TooLate {
        /// By how much.
        nanoseconds: u64,
    },
    /// An instant lies between two samples that are further apart than a history's limit.
    InGap {
        /// How far apart they are.
        nanoseconds: u64,
        /// The limit, in nanoseconds.
        limit: u64,
    },
    /// A distance along a route is greater than its length.
    BeyondEnd,
    /// A UTM zone is not one of 1 to 60.
    NoSuchZone,
    /// A place is outside a regional geoid grid, or where UTM does not reach.
    OffTheGrid,
    /// Two places are on the grids of different UTM zones.
    DifferentZones {
        /// The two zones.
        zones: [u8; 2],
    },
    /// The header of a geoid file is not valid.
    MalformedGeoid {
        /// Where, counted from 0.
        byte: usize,
    },
    /// A geoid grid has no value at a node beside the place.
    MissingNode {
        /// The row in the file, counted from 0.
        row: usize,
        /// The column, counted from 0.
        column: usize,
    },
    /// No direction has this pixel, because the lens model folds back before it.
    PastTheFold,
    /// A filter's model predicts no measurement, as for a target behind the lens.
    OutOfView,
    /// A ring divides the sphere into equal parts, up to rounding.
    NoSmallerSide,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NotFinite => f.write_str("an input is NaN or infinite"),
            Self::Overflow => f.write_str("the result is too large for its number type"),
            Self::Negative => f.write_str("a value that must be zero or more is negative"),
            Self::ZeroLength => f.write_str("a vector of zero length has no direction"),
            Self::NotUnitLength => f.write_str("the length is more than 0.001 away from 1: for rough numbers, use `nearest_to_quaternion` or `direction`"),
            Self::NotARotation => f.write_str("the matrix is more than 0.001 from orthonormal: for rough numbers, use `nearest_to_matrix`"),
            Self::Reflection => f.write_str("the matrix is a reflection, not a rotation"),
            Self::OppositeDirections => f.write_str("no one arc joins two opposite directions"),
            Self::Parallel => f.write_str("the inputs are parallel"),
            Self::LatitudeOutOfRange => f.write_str("the latitude is not between -90° and 90°"),
            Self::ElevationOutOfRange => f.write_str("the elevation is not between -90° and 90°"),
            Self::NotPerpendicular => f.write_str("the directions are not at a right angle"),
            Self::Singular => f.write_str("the matrix is singular, or too nearly so to invert"),
            Self::Empty => f.write_str("the input is empty"),
            Self::WrongLength { expected, found } => {
                write!(f, "expected {expected} items, found {found}")
            }
            Self::Reversed { axis } => {
                write!(f, "the lower end is above the upper end on axis {axis}")
            }
            Self::ZeroLimit => f.write_str("the limit must be at least 1"),
            Self::Unsorted { index } => write!(f, "the ring is out of order after item {index}"),
            Self::TooLarge { limit } => write!(f, "the input passes the limit of {limit}"),
            Self::OutOfMemory => f.write_str("there is not enough memory"),
            Self::CellTooSmall => {
                f.write_str("the cells are too small to tell apart at these coordinates")
            }
            Self::NotFiniteItem { index } => write!(f, "item {index} is NaN or infinite"),
            Self::NotFiniteVertex { ring, index } => {
                write!(f, "vertex {index} of ring {ring} is NaN or infinite")
            }
            Self::OppositeVertices { ring, index } => write!(
                f,
                "vertex {index} of ring {ring} is opposite to the next: put one between them"
            ),
            Self::ReversedInterval { index } => write!(
                f,
                "the lower end of interval {index} is above its upper end"
            ),
            Self::OpenBoundary { piece } => {
                write!(f, "the boundary does not enclose a region at piece {piece}")
            }
            Self::BadIndex { face, index } => {
                write!(f, "face {face} names vertex {index}, which is not there")
            }
            Self::ShortFace { face } => write!(f, "face {face} has fewer than three vertices"),
            Self::NotPlanar { face } => write!(
                f,
                "face {face} is out of plane by more than 0.001 of its size"
            ),
            Self::TangledFace { face } => write!(f, "the outline of face {face} crosses itself"),
            Self::OpenEdge {
                face,
                edge: [from, to],
            } => write!(
                f,
                "the mesh is open at the edge from vertex {from} to {to} of face {face}"
            ),
            Self::MisorientedEdge {
                face,
                edge: [from, to],
            } => write!(
                f,
                "face {face} and its neighbour both run from vertex {from} to {to}: reverse one"
            ),
            Self::InsideOut { face } => write!(
                f,
                "the shell of face {face} is inside out: list vertices counter-clockwise as seen from outside"
            ),
            Self::MalformedPiece { piece } => {
                write!(f, "piece {piece} of the boundary is malformed")
            }
            Self::AmbiguousRotation => f.write_str("no one rotation fits best: the inputs lie on one line or cancel"),
            Self::NotSymmetric { row, column } => write!(f, "the matrix is not symmetric at row {row}, column {column}"),
            Self::Indefinite => f.write_str("the matrix gives some direction a negative variance"),
            Self::NoSlope => f.write_str("the model has no finite slope here, as a length or a square root has none at zero"),
            Self::NotAProbability => f.write_str("a probability must be at least 0 and below 1"),
            Self::ZeroSpan => f.write_str("the time or rate must be above zero"),
            Self::ImpossibleInertia => f.write_str("no body has this inertia: one principal moment passes the sum of the others, or there is no mass"),
            Self::TooEarly { nanoseconds } => write!(f, "too early: the instant is {nanoseconds} ns before the oldest sample"),
            Self::TooLate { nanoseconds } => write!(f, "too late: the instant is {nanoseconds} ns after the newest sample"),
            Self::InGap { nanoseconds, limit } => write!(f, "the instant is in a gap of {nanoseconds} ns between samples, where the limit is {limit} ns"),
            Self::BeyondEnd => f.write_str("the distance is beyond the end of the route"),
            Self::NoSuchZone => f.write_str("a UTM zone is a number from 1 to 60"),
            Self::OffTheGrid => f.write_str("the place is outside the grid"),
            Self::DifferentZones { zones: [first, second] } => write!(f, "the places are in UTM zones {first} and {second}: put both in one with `from_geodetic_in`"),
            Self::MalformedGeoid { byte } => write!(f, "the header of the geoid file is not valid at byte {byte}"),
            Self::MissingNode { row, column } => write!(f, "the geoid grid has no value at row {row}, column {column}"),
            Self::PastTheFold => f.write_str("the pixel is past the fold of the lens model, so it has no ray"),
            Self::OutOfView => f.write_str("the model predicts no measurement: the target is out of the sensor's view"),
            Self::NoSmallerSide => f.write_str("the ring halves the sphere, so neither side is smaller: use `from_ring`, which takes the left"),
            Self::Unbounded => f.write_str("the region reaches infinity"),
            Self::NoBoundary => f.write_str("an empty or whole region has no boundary"),
            Self::RaggedRow {
                line,
                column,
                expected,
            } => write!(
                f,
                "line {line}, column {column}: every row must have {expected} characters, like the first"
            ),
            Self::UnknownCharacter {
                line,
                column,
                found,
            } => {
                write!(f, "line {line}, column {column}: unknown character ")?;
                // Not `{found:?}`, which brings in Unicode tables and their panic paths.
                match found {
                    ' '..='~' => write!(f, "'{found}'"),
                    _ => write!(f, "U+{:04X}", u32::from(found)),
                }
            }
        }
    }
}

impl core::error::Error for Error {}

/// `Ok` if `holds`, and otherwise the error.
#[inline]
pub(crate) const fn require(holds: bool, otherwise: Error) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(otherwise) }
}
