//! Sweeps a region along a direction, into a space of one dimension more.

use crate::Error;
use crate::region::bsp::{Kind, Pool, Row, Solid, Tree, Wall};
use crate::vector::raw;

/// `wall` as `place` moves it, swept along `along` if the new space has room for that.
pub fn wall<From: Kind, To: Kind>(
    wall: Wall<From>,
    place: impl Fn(Row) -> Row,
    along: Row,
) -> Result<Wall<To>, Error> {
    // The sides are set at the end, so a negated point can be put right.
    let place = |point: Row| {
        place(if From::weight(point) < 0.0 {
            raw::neg(point)
        } else {
            point
        })
    };
    wall.points()
        .try_for_each(|point| raw::in_range(place(point)).map(drop))?;
    let mut moved = Wall::<To>::through(wall.points().map(place).chain([along]));
    if moved.leading_axis().is_none() {
        // Rounding has merged near points, but the steps between them still have directions.
        let base = wall
            .points()
            .find(|&point| From::weight(point) != 0.0)
            .unwrap_or_default();
        let step = |point: Row| {
            if point == base {
                base
            } else {
                raw::sub(point, raw::scale(base, From::weight(point)))
            }
        };
        moved = Wall::through(wall.points().map(step).map(place).chain([along]));
        moved.leading_axis().ok_or(Error::Parallel)?;
    }
    Ok(moved.with_minus_side_at(place(From::row(raw::neg(wall.normal()), 0.0))))
}

/// The tree of `region`, with each cut moved as [`wall`] does.
pub fn tree<From: Kind, To: Kind>(
    region: &Solid<From>,
    place: impl Fn(Row) -> Row,
    along: Row,
) -> Result<(Pool<To>, Tree), Error> {
    let (mut pool, mut outcome) = (Pool::new(), Ok(()));
    let tree =
        region
            .expand()
            .0
            .map_walls(|old| match wall(region.pool.wall(old), &place, along) {
                Ok(new) => pool.add_wall(new),
                Err(error) => {
                    outcome = Err(error);
                    old
                }
            });
    outcome.map(|()| (pool, tree))
}
