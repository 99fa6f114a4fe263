//! Whatever the constructors accept obeys the Boolean laws exactly, and can be read back.
#![no_main]

use libfuzzer_sys::arbitrary::Unstructured;
use trueframe::Error;
use trueframe::prelude::*;
use trueframe::region::*;

struct Source<'a>(Unstructured<'a>);

impl Source<'_> {
    fn below(&mut self, limit: usize) -> usize {
        self.0.int_in_range(0..=limit - 1).unwrap_or(0)
    }

    /// Mostly from a coarse grid, where ties are common.
    fn number(&mut self) -> f64 {
        match self.below(256) {
            255 => self.0.arbitrary().unwrap_or(0.0),
            code @ 224.. => (code as f64 - 240.0).next_up(),
            code @ 160.. => (code as f64 - 192.0) / 7.0,
            code => (code % 7) as f64 - 3.0,
        }
    }

    fn point<const D: usize>(&mut self) -> PointN<D, Unframed, Unitless> {
        point([(); D].map(|()| self.number()))
    }

    fn direction<const D: usize>(&mut self) -> Result<DirectionN<D, Unframed>, Error> {
        self.point().to_vector().direction()
    }

    fn list<I>(&mut self, most: usize, mut item: impl FnMut(&mut Self) -> I) -> Vec<I> {
        (0..self.below(most + 1)).map(|_| item(self)).collect()
    }
}

fn check<P: Space>(
    source: &mut Source<'_>,
    make: fn(&mut Source<'_>) -> Result<Set<P>, Error>,
) -> Result<Set<P>, Error> {
    let (a, b) = (make(source)?, make(source)?);
    let (both, only) = (a.intersection(&b)?, a.difference(&b)?);
    assert!(both.union(&only)? == a && b.is_superset(&both));
    assert!(Set::from_tree(only.tree())? == only);
    assert!(only.is_empty() || Set::from_boundary(only.boundary()).is_ok_and(|back| back == only));
    assert!(only.size().partial_cmp(&both.size()).is_some());
    Ok(only)
}

fn solid(source: &mut Source<'_>) -> Result<PolyhedronSet<Unframed, Unitless>, Error> {
    match source.below(5) {
        0 => PolyhedronSet::from_mesh(
            &source.list(6, Source::point),
            source.list(6, |source| source.list(5, |source| source.below(7))),
        ),
        1 => {
            let pyramid: [&[usize]; 5] = [
                &[3, 2, 1, 0],
                &[0, 1, 4],
                &[1, 2, 4],
                &[2, 3, 4],
                &[3, 0, 4],
            ];
            PolyhedronSet::from_mesh(&[(); 5].map(|()| source.point()), pyramid)
        }
        2 => PolyhedronSet::prism(
            &polygon(source)?,
            &IntervalSet::new(source.point(), source.point())?,
        ),
        3 => {
            // The fifth corner closes the surface only if it is welded, or on the edge that it splits.
            let [a, b, c, d, m] = [(); 5].map(|()| source.point());
            let soup = [[a, c, m], [m, c, b], [a, b, d], [b, c, d], [a, d, c]];
            PolyhedronSet::from_triangles(soup, source.number() / 4.0)
        }
        _ => Set::from_half_spaces(
            source
                .list(4, |source| {
                    Cut::from_points([(); 3].map(|()| source.point()))
                })
                .into_iter()
                .flatten(),
        ),
    }
}

fn polygon(source: &mut Source<'_>) -> Result<PolygonSet<Unframed, Unitless>, Error> {
    let node = |source: &mut Source<'_>| match source.below(3) {
        0 => Ok(Node::Inside),
        1 => Ok(Node::Outside),
        _ => Cut::from_points([source.point(), source.point()]).map(Node::Cut),
    };
    match source.below(4) {
        0 => Set::from_tree(source.list(7, node).into_iter().flatten()),
        1 => Set::from_boundary(
            source
                .list(5, |source| {
                    SubHyperplane::from_corners([source.point(), source.point()])
                })
                .into_iter()
                .flatten(),
        ),
        2 => PolygonSet::from_ring(source.list(8, Source::point)),
        _ => PolygonSet::from_rings_with(
            source.list(2, |source| source.list(5, Source::point)),
            FillRule::NonZero,
        ),
    }
}

fn run(source: &mut Source<'_>) -> Result<(), Error> {
    match source.below(16) {
        0 => check(source, |source| {
            IntervalSet::from_intervals(source.list(4, |source| (source.point(), source.point())))
        })
        .map(drop),
        1 => check(source, |source| {
            ArcSet::<Unframed>::new(
                degrees(source.number() * 90.0),
                degrees(source.number() * 90.0),
            )
        })
        .map(drop),
        2 => {
            let mesh = check(source, solid)?.to_mesh()?;
            let back = PolyhedronSet::from_mesh(&mesh.vertices, &mesh.triangles);
            assert!(
                matches!(back, Ok(_) | Err(Error::InsideOut { .. })),
                "{back:?}"
            );
            Ok(())
        }
        3..7 => check(source, |source| {
            SphericalPolygonSet::from_ring(source.list(6, Source::direction).into_iter().flatten())
        })?
        .to_rings()
        .map(drop),
        _ => PolygonSet::from_rings(check(source, polygon)?.to_rings()?).map(drop),
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = run(&mut Source(Unstructured::new(bytes)));
});
