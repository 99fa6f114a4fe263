//! Sends regions through rigid transforms.
//!
//! Moving rounds each vertex, so the result is rebuilt from a boundary that is closed whatever the
//! rounding does. A boundary that reaches infinity has its tree of cuts moved instead, since any
//! tree is a sound region.

use alloc::vec::Vec;

use crate::Error;
use crate::region::bsp::{Arrangement, Flat, Kind, Pool, Row, Solid};
use crate::region::hyperplanes::lift;
use crate::region::outline::mesh;
use crate::region::outline::rings;
use crate::region::spaces::{Adapter, narrow, widen};
use crate::region::{ArcSet, PolygonSet, PolyhedronSet, Set, SphericalPolygonSet, measure};
use crate::scalar::Ieee;
use crate::transform::{
    Isometry, Isometry2, Isometry3, Rotatable, Rotation2, Rotation3, Transformable,
};
use crate::units::{Point2, Point3};
use crate::vector::rules::{Operands, SameFrame};
use crate::vector::{Dim, Direction2, Direction3, Frame, PointN, Product, Unit, UnitMul, raw};

/// `isometry.apply(&region)`. Each vertex lands where `apply` sends it.
///
/// The errors are [`Error::Overflow`] and [`Error::TooLarge`].
#[diagnostic::do_not_recommend]
impl<F: Frame, From: Frame, To: Frame, U: UnitMul<U>, T: Ieee>
    Transformable<Isometry2<From, To, U, T>> for &PolygonSet<F, U, T>
where
    Operands: SameFrame<From, F>,
{
    type Output = Result<PolygonSet<To, U, T>, Error>;

    fn transformed_by(self, isometry: Isometry2<From, To, U, T>) -> Self::Output {
        let outline = || {
            let rings = rings::trace::<Point2<F, U, T>>(&self.solid)?;
            let moved = |ring: Vec<Point2<F, U, T>>| {
                ring.into_iter()
                    .map(|point| move_point(isometry, point))
                    .collect()
            };
            rings::arrange(
                rings
                    .into_iter()
                    .map(moved)
                    .collect::<Result<Vec<Vec<Row>>, Error>>()?,
                0.0,
            )
        };
        move_flat(&self.solid, isometry, outline).map(Set::of)
    }
}

/// `rotation.apply(&region)`. Each end lands where `apply` sends it.
///
/// The error is [`Error::TooLarge`].
#[diagnostic::do_not_recommend]
impl<F: Frame, From: Frame, To: Frame, T: Ieee> Transformable<Rotation2<From, To, T>>
    for &ArcSet<F, T>
where
    Operands: SameFrame<From, F>,
{
    type Output = Result<ArcSet<To, T>, Error>;

    fn transformed_by(self, rotation: Rotation2<From, To, T>) -> Self::Output {
        let (mut pool, mut facets) = (Pool::new(), Vec::new());
        for (row, is_end) in
            measure::sectors(&self.solid).flat_map(|[start, end]| [(start, false), (end, true)])
        {
            let end = Direction2::<From, T>::from_row(row)?;
            let turned = Direction2::<To, T>::settled(rotation.turn(end.into_raw()));
            facets.extend(pool.add_end(turned.to_row(), is_end));
        }
        nearest_in_size(&Arrangement::new(pool, facets, true)?, &self.solid).map(Set::of)
    }
}

/// `isometry.apply(&region)`. Each vertex lands where `apply` sends it.
///
/// The errors are [`Error::Overflow`] and [`Error::TooLarge`].
#[diagnostic::do_not_recommend]
impl<F: Frame, From: Frame, To: Frame, U: UnitMul<U>, T: Ieee>
    Transformable<Isometry3<From, To, U, T>> for &PolyhedronSet<F, U, T>
where
    Operands: SameFrame<From, F>,
    Product<U, U>: UnitMul<U>,
{
    type Output = Result<PolyhedronSet<To, U, T>, Error>;

    fn transformed_by(self, isometry: Isometry3<From, To, U, T>) -> Self::Output {
        let outline = || {
            let (surface, mut pool) = (
                mesh::write_mesh::<Point3<F, U, T>>(&self.solid)?,
                Pool::new(),
            );
            for &vertex in &surface.vertices {
                pool.add_point(move_point(isometry, vertex)?);
            }
            mesh::arrange(
                pool,
                surface
                    .triangles
                    .iter()
                    .map(|corners| (corners.map(|index| index as u32), 0)),
            )
        };
        move_flat(&self.solid, isometry, outline).map(Set::of)
    }
}

/// `rotation.apply(&region)`. Each vertex lands where `apply` sends it.
///
/// The errors are [`Error::OppositeVertices`] and [`Error::TooLarge`].
#[diagnostic::do_not_recommend]
impl<F: Frame, From: Frame, To: Frame, T: Ieee> Transformable<Rotation3<From, To, T>>
    for &SphericalPolygonSet<F, T>
where
    Operands: SameFrame<From, F>,
{
    type Output = Result<SphericalPolygonSet<To, T>, Error>;

    fn transformed_by(self, rotation: Rotation3<From, To, T>) -> Self::Output {
        let turn = |vertex: Direction3<F, T>| {
            Direction3::<To, T>::settled(rotation.turn(vertex.into_raw())).to_row()
        };
        let rings = self
            .to_rings()?
            .into_iter()
            .map(|ring| ring.into_iter().map(turn));
        nearest_in_size(&rings::arrange(rings, 0.0)?, &self.solid).map(Set::of)
    }
}

fn move_point<const D: usize, F: Frame, From: Frame, To: Frame, U: Unit, T: Ieee>(
    isometry: Isometry<D, From, To, U, T>,
    point: PointN<D, F, U, T>,
) -> Result<Row, Error>
where
    Dim<D>: Rotatable,
{
    raw::in_range(isometry.carry(point).to_row())
}

/// `outline` gives the moved boundary, if that is finite.
fn move_flat<const D: usize, From: Frame, To: Frame, U: Unit, T: Ieee>(
    solid: &Solid<Flat<D>>,
    isometry: Isometry<D, From, To, U, T>,
    outline: impl FnOnce() -> Result<Arrangement<Flat<D>>, Error>,
) -> Result<Solid<Flat<D>>, Error>
where
    Dim<D>: Rotatable,
{
    raw::finite(isometry.origin().into_raw())?;
    if solid.has_finite_boundary() {
        let least_inside = i32::from(solid.is_bounded());
        return outline()?.solid(|winding| winding >= least_inside);
    }
    let isometry = isometry.cast::<f64>()?;
    let place = |row: Row| {
        let (place, weight) = (narrow(Flat::<D>::place(row)), Flat::<D>::weight(row));
        let moved = if weight == 0.0 {
            isometry.rotation().turn(place)
        } else {
            isometry.move_point(place)
        };
        Flat::<D>::row(widen(moved), weight)
    };
    let (pool, tree) = lift::tree(solid, place, [0.0; 4])?;
    Solid::from_tree(pool, &tree)
}

/// In a round space, a boundary that rounding has turned over no longer tells inside from outside.
/// The size of the original does.
fn nearest_in_size<K: Kind>(
    moved: &Arrangement<K>,
    original: &Solid<K>,
) -> Result<Solid<K>, Error> {
    let (size, (least, greatest)) = (measure::size(original), moved.range());
    let mut best = (f64::INFINITY, Solid::uniform(false));
    for threshold in least..=greatest + 1 {
        let candidate = moved.clone().solid(|winding| winding >= threshold)?;
        // Sizes cannot show a tiny part or hole, so losing the boundary counts against a candidate.
        let miss = (measure::size(&candidate) - size).abs()
            + if candidate.facets.is_empty() {
                1e-3
            } else {
                0.0
            };
        if miss < best.0 {
            best = (miss, candidate);
        }
    }
    Ok(best.1)
}
