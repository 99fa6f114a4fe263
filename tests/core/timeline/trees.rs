//! The ways through a tree of frames.

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::timeline::{PoseHistory, PoseHistory2};

use super::{Boot, at};
use crate::support::{Rng, all_close, for_all, uniform};

frame!(Map);
frame!(Odom);
frame!(Base);
frame!(Lidar);
frame!(Drone);

fn pose<From: Frame, To: Frame>(rng: &mut Rng) -> Isometry3<From, To> {
    let turn = Rotation3::from_rotation_vector(Vector3::from_raw(uniform(rng, 1.0))).unwrap();
    Isometry3::new(turn, Point3::from_raw(uniform(rng, 1.0)))
}

#[track_caller]
fn same<From: Frame, To: Frame>(a: Isometry3<From, To>, b: Isometry3<From, To>) {
    all_close(a.origin().into_raw(), b.origin().into_raw(), 1e-12);
    assert!(a.rotation().angle_to(b.rotation()) < radians(1e-13));
}

trueframe::frame_tree! {
    /// Children come before their parents here.
    #[derive(Debug)]
    struct Site {
        lidar: Isometry3<Lidar, Base>,
        base: PoseHistory<Base, Odom, Boot, 8>,
        drone: PoseHistory<Drone, Odom, Boot, 8>,
        odom: PoseHistory<Odom, Map, Boot, 8>,
    }
}

fn site_with_no_samples(rng: &mut Rng, gap: Quantity<Time>) -> Result<Site, Error> {
    Ok(Site {
        lidar: pose(rng),
        base: PoseHistory::new(gap)?,
        drone: PoseHistory::new(gap)?,
        odom: PoseHistory::new(gap)?,
    })
}

#[test]
fn law_a_way_reads_only_its_own_edges_and_knows_its_latest_instant() {
    let mut answered = 0;
    for_all(300, |rng| {
        let mut site = site_with_no_samples(rng, nanoseconds(4.0)).unwrap();
        for _ in 0..6 {
            site.base.insert(at(rng.i64(0..40)), pose(rng)).unwrap();
            site.drone.insert(at(rng.i64(0..40)), pose(rng)).unwrap();
        }
        let by_hand = |time| {
            Ok::<_, Error>(
                site.lidar
                    .then(site.base.at(time)?)
                    .then(site.drone.at(time)?.inverse()),
            )
        };
        let latest = (0..40).rev().map(at).find(|&time| by_hand(time).is_ok());
        assert_eq!(site.latest::<Lidar, Drone>().ok(), latest);
        assert_eq!(site.latest::<Lidar, Map>(), Err(Error::Empty));
        if let Some(time) = latest {
            same(site.transform_at(time).unwrap(), by_hand(time).unwrap());
            same(
                site.transform_at(time).unwrap(),
                by_hand(time).unwrap().inverse(),
            );
            answered += 1;
        }
        assert_eq!(site.transform::<Lidar, Base>(), site.lidar);
        assert_eq!(site.transform::<Map, Map>(), Isometry3::IDENTITY);
    });
    assert!((100..300).contains(&answered));
}

#[test]
fn the_latest_instant_does_not_pass_the_only_sample_of_an_edge() -> Result<(), Error> {
    let rng = &mut Rng::with_seed(2);
    let mut site = site_with_no_samples(rng, seconds(1.0))?;
    site.base.insert(at(2), pose(rng))?;
    site.drone.insert(at(1), pose(rng))?;
    site.drone.insert(at(9), pose(rng))?;
    assert_eq!(site.latest::<Base, Drone>(), Ok(at(2)));
    assert_eq!(site.latest::<Drone, Base>(), Ok(at(2)));
    Ok(())
}

#[test]
fn a_tree_may_be_flat_and_single() -> Result<(), Error> {
    trueframe::frame_tree! {
        struct Floor {
            base: PoseHistory2<Base, Map, Boot, 2, f32>,
            lidar: Isometry2<Lidar, Base, Length, f32>,
        }
    }
    let lidar = Isometry2::from_origin(Base::point([1.0, 0.0].map(meters)));
    let mut floor = Floor {
        base: PoseHistory2::new(seconds(1.0))?,
        lidar,
    };
    floor.base.insert(
        at(3),
        Isometry2::from_origin(Map::point([0.0, 2.0].map(meters))),
    )?;
    assert_eq!(
        floor.transform_at::<Lidar, Map>(at(3))?.origin().into_raw(),
        [1.0, 2.0]
    );
    Ok(())
}

/// Declares a chain of frames, each in the one before, and checks the way from end to end.
macro_rules! chain {
    ($root:ident $last:ident; $($field:ident $child:ident $parent:ident,)+) => {
        frame!($root);
        $(frame!($child);)+

        trueframe::frame_tree! {
            struct Snake { $($field: Isometry3<$child, $parent>),+ }
        }

        #[test]
        fn the_way_through_forty_frames_is_the_chain_by_hand() {
            let rng = &mut Rng::with_seed(40);
            let snake = Snake { $($field: pose(rng)),+ };
            let by_hand = Isometry3::<$root, $root>::IDENTITY $(.then(snake.$field.inverse()))+;
            same(snake.transform::<$root, $last>(), by_hand);
            same(snake.transform::<$last, $root>(), by_hand.inverse());
        }
    };
}

chain! { F0 F39;
    f1 F1 F0, f2 F2 F1, f3 F3 F2, f4 F4 F3, f5 F5 F4, f6 F6 F5, f7 F7 F6,
    f8 F8 F7, f9 F9 F8, f10 F10 F9, f11 F11 F10, f12 F12 F11, f13 F13 F12, f14 F14 F13,
    f15 F15 F14, f16 F16 F15, f17 F17 F16, f18 F18 F17, f19 F19 F18, f20 F20 F19, f21 F21 F20,
    f22 F22 F21, f23 F23 F22, f24 F24 F23, f25 F25 F24, f26 F26 F25, f27 F27 F26, f28 F28 F27,
    f29 F29 F28, f30 F30 F29, f31 F31 F30, f32 F32 F31, f33 F33 F32, f34 F34 F33, f35 F35 F34,
    f36 F36 F35, f37 F37 F36, f38 F38 F37, f39 F39 F38,
}
