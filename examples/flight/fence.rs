//! Checks a track against a fence, seen from above.

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::region::{Location, PolygonSet, Region};

use super::svg::{Map, Style};
use super::{Failure, Field};

frame! {
    /// The level plane of the first fix: east, north.
    Chart
}

/// This near counts as on the fence, so that rounding cannot make a flight along it cross it.
const ON_THE_FENCE: Quantity<Length> = meters(0.001);
/// Seen from above, the far side of the Earth would fall inside the fence.
const FARTHEST_FIX: Quantity<Length> = meters(1_000_000.0);

struct Fence {
    area: PolygonSet<Chart>,
    edges: Vec<Segment2<Chart>>,
}

/// A part of the track that stays on one side of the fence.
struct Stretch {
    ends: [Point2<Chart>; 2],
    is_inside: bool,
}

impl Fence {
    fn new(corners: impl Iterator<Item = Point2<Chart>>) -> Result<Self, Error> {
        let area: PolygonSet<Chart> = PolygonSet::from_ring(corners)?;
        let mut edges = Vec::new();
        for ring in area.to_rings()? {
            for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                edges.push(Segment2::new(from, to)?);
            }
        }
        Ok(Self { area, edges })
    }

    fn holds(&self, point: Point2<Chart>) -> Result<bool, Error> {
        Ok(self.area.locate_within(point, ON_THE_FENCE)? != Location::Outside)
    }

    /// The ends of a leg and the points where it meets the fence, in order.
    fn stops(&self, leg: Segment2<Chart>) -> Result<Vec<Point2<Chart>>, Error> {
        let mut stops = vec![leg.start(), leg.end()];
        // Few legs meet the fence, and the region tells which without trying every edge.
        if self.area.first_crossing(leg)?.is_some() {
            for &edge in &self.edges {
                match leg.intersect_segment(edge) {
                    // Where the leg runs along an edge, the edges on either side give the stops.
                    Err(Error::Parallel) => {}
                    meeting => stops.extend(meeting?),
                }
            }
            let flown = |stop: &Point2<Chart>| leg.start().distance_to(*stop).in_meters();
            stops.sort_by(|a, b| flown(a).total_cmp(&flown(b)));
        }
        Ok(stops)
    }

    /// Cuts the track at the fence, which also finds a corner cut between two fixes.
    fn stretches(&self, track: &[Point2<Chart>]) -> Result<Vec<Stretch>, Error> {
        let mut stops: Vec<Point2<Chart>> = track.iter().take(1).copied().collect();
        for &[from, to] in track.array_windows() {
            stops.extend(self.stops(Segment2::new(from, to)?)?);
        }
        // A mere touch of the fence must not leave a stretch of no length inside it.
        stops.dedup_by(|next, kept| next.distance_to(*kept) <= ON_THE_FENCE);
        if let [only] = stops[..] {
            stops.push(only);
        }
        let stretch = |&[from, to]: &[Point2<Chart>; 2]| -> Result<Stretch, Error> {
            Ok(Stretch {
                ends: [from, to],
                is_inside: self.holds(from.lerp(to, 0.5))?,
            })
        };
        stops.array_windows().map(stretch).collect()
    }
}

/// Returns the fence's figures, as lines of text, and draws it and its breaches.
pub fn check(
    corners: &[Point3<Field>],
    track: &[Point3<Field>],
    map: &mut Map,
) -> Result<[String; 3], Failure> {
    if track
        .iter()
        .any(|fix| fix.distance_to(Point3::ORIGIN) > FARTHEST_FIX)
    {
        let limit = FARTHEST_FIX.in_kilometers();
        return Err(format!("--fence needs a track within {limit} km of its first fix").into());
    }
    let chart: SketchPlane<Chart, Field> =
        SketchPlane::new(Point3::ORIGIN, Direction3::EAST, Direction3::NORTH)?;
    let fence = Fence::new(corners.iter().map(|&corner| chart.project_into(corner)))?;
    let track: Vec<Point2<Chart>> = track.iter().map(|&fix| chart.project_into(fix)).collect();

    let (mut inside, mut closest) = (0, meters(f64::INFINITY));
    for &fix in &track {
        inside += usize::from(fence.holds(fix)?);
        closest = closest.min(fence.area.project_to_boundary(fix)?.offset.abs());
    }
    let stretches = fence.stretches(&track)?;
    let crossings: Vec<Point3<Field>> = stretches
        .array_windows()
        .filter(|[before, after]| before.is_inside != after.is_inside)
        .map(|[_, after]| chart.place(after.ends[0]))
        .collect();
    let figures = [
        format!("fixes inside the fence: {inside}"),
        format!("fence crossings: {}", crossings.len()),
        format!("closest to the fence: {closest:.1}"),
    ];

    let place = |ends: [Point2<Chart>; 2]| ends.map(|end| chart.place(end));
    let edges = fence.edges.iter().map(|edge| [edge.start(), edge.end()]);
    map.lines("fence", Style::new("#424a53", 1.5), edges.map(place));
    if stretches.iter().any(|stretch| !stretch.is_inside) {
        let outside = stretches.iter().filter(|stretch| !stretch.is_inside);
        let breaches = outside.map(|stretch| place(stretch.ends));
        map.lines("breach", Style::new("#ff9aa2", 9.0), breaches);
    }
    if !crossings.is_empty() {
        map.dots("crossing", Style::new("#cf222e", 10.0), crossings);
    }
    Ok(figures)
}
