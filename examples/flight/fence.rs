//! Checks a track against a fence, by latitude and longitude alone.
//!
//! Both go on the map that keeps distance and bearing from the first fix.

use trueframe::Error;
use trueframe::geodetic::{Bearing, Geodetic};
use trueframe::prelude::*;
use trueframe::region::{Location, PolygonSet, Region};

use super::read::Fix;
use super::read::fence::{Rule, Shape, Zone};
use super::svg::{Map, Style};
use super::{Failure, Field};

/// This near counts as on the fence, so that rounding cannot make a flight along it cross it.
const ON_THE_FENCE: Quantity<Length> = meters(0.001);
/// A geodesic bends on the map. Straight steps of this length follow it to about 0.2 mm.
const EDGE_STEP: Quantity<Length> = meters(1000.0);
/// How far the polygon that stands for a circle strays to either side of it.
const CIRCLE_ERROR: Quantity<Length> = meters(0.000_25);
/// Farther out, a straight leg on the map is no longer the way that was flown.
const FARTHEST_FIX: Quantity<Length> = meters(1_000_000.0);

struct Fence {
    area: PolygonSet<Field>,
    edges: Vec<Segment2<Field>>,
}

/// A part of the track that stays on one side of the fence.
struct Stretch {
    ends: [Point2<Field>; 2],
    is_inside: bool,
}

/// Points along the geodesics from each corner to the next.
fn outline(corners: &[Geodetic]) -> Result<Vec<Geodetic>, Error> {
    let mut places = Vec::new();
    for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        places.extend(from.geodesic_to(to).points(EDGE_STEP)?);
        // The next edge starts there.
        places.pop();
    }
    Ok(places)
}

/// Corners just outside a circle, whose sides pass as far inside it.
fn rim(center: Geodetic, radius: Quantity<Length>) -> Result<Vec<Geodetic>, Error> {
    let reach = radius + CIRCLE_ERROR;
    let half_side = (1.0 - 2.0 * CIRCLE_ERROR.in_meters() / reach.in_meters()).acos();
    let sides = (std::f64::consts::PI / half_side).ceil().max(3.0);
    let bearing = |corner: u32| Bearing(degrees(360.0 * f64::from(corner) / sides));
    (0..sides as u32)
        .map(|corner| center.travel(bearing(corner), reach))
        .collect()
}

fn region(shape: &Shape, start: Geodetic) -> Result<PolygonSet<Field>, Error> {
    let fill = |ring: Vec<Geodetic>| {
        PolygonSet::from_ring(ring.into_iter().map(|place| start.on_map::<Field>(place)))
    };
    match shape {
        Shape::Circle(center, radius) => fill(rim(*center, *radius)?),
        Shape::Polygon(rings) => {
            let mut areas = rings.iter().map(|ring| fill(outline(ring)?));
            let outer = areas.next().unwrap_or(Ok(PolygonSet::empty()))?;
            areas.try_fold(outer, |area, hole| area.difference(&hole?))
        }
    }
}

impl Fence {
    fn new(zones: &[Zone], start: Geodetic) -> Result<Self, Error> {
        let has_parts = zones.iter().any(|zone| zone.rule == Rule::Part);
        let mut area = if has_parts {
            PolygonSet::empty()
        } else {
            PolygonSet::whole()
        };
        for zone in zones {
            let region = region(&zone.shape, start)?;
            area = match zone.rule {
                Rule::Part => area.union(&region)?,
                Rule::Inclusion => area.intersection(&region)?,
                Rule::Exclusion => area.difference(&region)?,
            };
        }
        // Exclusions alone leave an endless area, with the edges of what it leaves out.
        let rings = area.to_rings().or_else(|_| area.complement().to_rings())?;
        let mut edges = Vec::new();
        for ring in rings {
            for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                edges.push(Segment2::new(from, to)?);
            }
        }
        Ok(Self { area, edges })
    }

    fn holds(&self, point: Point2<Field>) -> Result<bool, Error> {
        Ok(self.area.locate_within(point, ON_THE_FENCE)? != Location::Outside)
    }

    /// The ends of a leg and the points where it meets the fence, in order.
    fn stops(&self, leg: Segment2<Field>) -> Result<Vec<Point2<Field>>, Error> {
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
            let flown = |stop: &Point2<Field>| leg.start().distance_to(*stop).in_meters();
            stops.sort_by(|a, b| flown(a).total_cmp(&flown(b)));
        }
        Ok(stops)
    }

    /// Cuts the track at the fence, which also finds a corner cut between two fixes.
    fn stretches(&self, track: &[Point2<Field>]) -> Result<Vec<Stretch>, Error> {
        let mut stops: Vec<Point2<Field>> = track.iter().take(1).copied().collect();
        for &[from, to] in track.array_windows() {
            stops.extend(self.stops(Segment2::new(from, to)?)?);
        }
        // A mere touch of the fence must not leave a stretch of no length inside it.
        stops.dedup_by(|next, kept| next.distance_to(*kept) <= ON_THE_FENCE);
        if let [only] = stops[..] {
            stops.push(only);
        }
        let stretch = |&[from, to]: &[Point2<Field>; 2]| -> Result<Stretch, Error> {
            Ok(Stretch {
                ends: [from, to],
                is_inside: self.holds(from)?
                    && self.holds(from.lerp(to, 0.5))?
                    && self.holds(to)?,
            })
        };
        stops.array_windows().map(stretch).collect()
    }
}

/// Returns the fence's figures, as lines of text, and draws it and its breaches.
pub fn check(
    zones: &[Zone],
    start: Geodetic,
    fixes: &[Fix],
    map: &mut Map,
) -> Result<[String; 3], Failure> {
    let track: Vec<Point2<Field>> = fixes.iter().map(|fix| start.on_map(fix.place)).collect();
    if track
        .iter()
        .any(|fix| fix.distance_to(Point2::ORIGIN) > FARTHEST_FIX)
    {
        let limit = FARTHEST_FIX.in_kilometers();
        return Err(format!("--fence needs a track within {limit} km of its first fix").into());
    }
    let fence = Fence::new(zones, start)?;
    if fence.area.is_empty() {
        return Err("--fence leaves no place that is in every inclusion and no exclusion".into());
    }
    let level = |point: Point2<Field>| Field::point([point.x(), point.y(), meters(0.0)]);

    let (mut inside, mut closest) = (0, meters(f64::INFINITY));
    for &fix in &track {
        inside += usize::from(fence.holds(fix)?);
        closest = closest.min(fence.area.project_to_boundary(fix)?.offset.abs());
    }
    let stretches = fence.stretches(&track)?;
    let crossings: Vec<Point3<Field>> = stretches
        .array_windows()
        .filter(|[before, after]| before.is_inside != after.is_inside)
        .map(|[_, after]| level(after.ends[0]))
        .collect();
    let figures = [
        format!("fixes inside the fence: {inside}"),
        format!("fence crossings: {}", crossings.len()),
        format!("closest to the fence: {closest:.1}"),
    ];

    let place = |ends: [Point2<Field>; 2]| ends.map(level);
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
