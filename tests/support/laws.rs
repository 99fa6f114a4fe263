//! The laws that regions keep in every space. All of them hold exactly.

use std::fmt::Debug;

use trueframe::Error;
use trueframe::region::{Location, Region};

pub trait Lawful: Region + Clone + Debug + PartialEq {}

impl<R: Region + Clone + Debug + PartialEq> Lawful for R {}

/// Makes one test of each law. `$draw` takes an `&mut Rng` and returns three regions.
#[macro_export]
macro_rules! boolean_laws {
    ($cases:expr, $draw:expr) => {
        $crate::boolean_laws!(
            $cases,
            $draw,
            operations_commute,
            operations_associate,
            union_and_intersection_distribute,
            union_and_intersection_absorb,
            empty_and_whole_are_identities,
            a_region_and_its_complement_share_out_the_space,
            de_morgan_holds,
            differences_follow_from_the_other_operations,
            containment_is_the_order_of_the_lattice
        );
    };
    ($cases:expr, $draw:expr, $($law:ident),+) => {$(
        #[test]
        fn $law() {
            $crate::support::for_all($cases, |rng| {
                $crate::support::laws::$law(&$draw(rng)).unwrap();
            });
        }
    )+};
}

pub fn operations_commute<R: Lawful>([a, b, _]: &[R; 3]) -> Result<(), Error> {
    for operation in [R::union, R::intersection, R::symmetric_difference] {
        assert_eq!(operation(a, b)?, operation(b, a)?);
    }
    Ok(())
}

pub fn operations_associate<R: Lawful>([a, b, c]: &[R; 3]) -> Result<(), Error> {
    for operation in [R::union, R::intersection, R::symmetric_difference] {
        assert_eq!(
            operation(&operation(a, b)?, c)?,
            operation(a, &operation(b, c)?)?
        );
    }
    Ok(())
}

pub fn union_and_intersection_distribute<R: Lawful>([a, b, c]: &[R; 3]) -> Result<(), Error> {
    assert_eq!(
        a.intersection(&b.union(c)?)?,
        a.intersection(b)?.union(&a.intersection(c)?)?
    );
    assert_eq!(
        a.union(&b.intersection(c)?)?,
        a.union(b)?.intersection(&a.union(c)?)?
    );
    Ok(())
}

pub fn union_and_intersection_absorb<R: Lawful>([a, b, _]: &[R; 3]) -> Result<(), Error> {
    assert_eq!(&a.union(a)?, a);
    assert_eq!(&a.intersection(a)?, a);
    assert_eq!(&a.union(&a.intersection(b)?)?, a);
    assert_eq!(&a.intersection(&a.union(b)?)?, a);
    Ok(())
}

pub fn empty_and_whole_are_identities<R: Lawful>([a, ..]: &[R; 3]) -> Result<(), Error> {
    assert_eq!(&a.union(&R::empty())?, a);
    assert_eq!(&a.intersection(&R::whole())?, a);
    assert!(a.union(&R::whole())?.is_whole());
    assert!(a.intersection(&R::empty())?.is_empty());
    assert_eq!(a.is_empty(), *a == R::empty());
    assert_eq!(a.is_whole(), *a == R::whole());
    Ok(())
}

pub fn a_region_and_its_complement_share_out_the_space<R: Lawful>(
    [a, ..]: &[R; 3],
) -> Result<(), Error> {
    let rest = a.complement();
    assert!(a.union(&rest)?.is_whole());
    assert!(a.intersection(&rest)?.is_empty());
    assert_ne!(&rest, a);
    assert_eq!(&rest.complement(), a);
    Ok(())
}

pub fn de_morgan_holds<R: Lawful>([a, b, _]: &[R; 3]) -> Result<(), Error> {
    let (not_a, not_b) = (a.complement(), b.complement());
    assert_eq!(a.union(b)?.complement(), not_a.intersection(&not_b)?);
    assert_eq!(a.intersection(b)?.complement(), not_a.union(&not_b)?);
    Ok(())
}

pub fn differences_follow_from_the_other_operations<R: Lawful>(
    [a, b, _]: &[R; 3],
) -> Result<(), Error> {
    let (only_a, either) = (a.difference(b)?, a.symmetric_difference(b)?);
    assert_eq!(only_a, a.intersection(&b.complement())?);
    assert_eq!(&only_a.union(&a.intersection(b)?)?, a);
    assert_eq!(either, only_a.union(&b.difference(a)?)?);
    assert_eq!(&either.symmetric_difference(b)?, a);
    assert_eq!(either.is_empty(), a == b);
    Ok(())
}

pub fn containment_is_the_order_of_the_lattice<R: Lawful>([a, b, _]: &[R; 3]) -> Result<(), Error> {
    assert!(a.union(b)?.is_superset(a) && a.is_superset(&a.intersection(b)?));
    assert!(R::whole().is_superset(a) && a.is_superset(a) && a.is_superset(&R::empty()));
    assert_eq!(a.is_superset(b), b.difference(a)?.is_empty());
    assert_eq!(a.is_superset(b) && b.is_superset(a), a == b);
    Ok(())
}

/// Ties the operations to points: the other laws would also hold if two of them were swapped.
pub fn operations_act_point_by_point<R: Lawful<Point: Copy + Debug>>(
    [a, b]: [&R; 2],
    points: &[R::Point],
) -> Result<(), Error> {
    let results = [
        a.union(b)?,
        a.intersection(b)?,
        a.difference(b)?,
        a.symmetric_difference(b)?,
        a.complement(),
    ];
    for &point in points {
        let places = [a.locate(point)?, b.locate(point)?];
        if places.contains(&Location::Boundary) {
            continue;
        }
        let [x, y] = places.map(|place| place == Location::Inside);
        for (result, inside) in results.iter().zip([x || y, x && y, x && !y, x != y, !x]) {
            assert_eq!(result.locate(point)?, location(inside), "at {point:?}");
        }
    }
    Ok(())
}

pub fn location(inside: bool) -> Location {
    if inside {
        Location::Inside
    } else {
        Location::Outside
    }
}
