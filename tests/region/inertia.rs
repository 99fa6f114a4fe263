//! The inertia of solids, against closed forms.

use crate::support::{all_close, close, for_all, uniform};
use trueframe::Error;
use trueframe::motion::Inertia;
use trueframe::prelude::*;
use trueframe::region::{PolyhedronSet, Region};

frame!(Part);

type Solid = PolyhedronSet<Part>;

fn at(xyz: [f64; 3]) -> Point3<Part> {
    Part::point(xyz.map(meters))
}

fn block(low: [f64; 3], high: [f64; 3]) -> Solid {
    Solid::from_bounds(Bounds::new(at(low), at(high)).unwrap()).unwrap()
}

fn inertia(solid: &Solid, density: f64) -> Result<Inertia<Part>, Error> {
    solid.inertia(kilograms_per_cubic_meter(density))
}

#[track_caller]
fn has_tensor(inertia: Inertia<Part>, expected: [[f64; 3]; 3], tolerance: f64) {
    for (row, expected) in inertia.tensor().into_raw().into_iter().zip(expected) {
        all_close(row, expected, tolerance);
    }
}

#[test]
fn a_tetrahedron_has_its_closed_form_however_far_out() -> Result<(), Error> {
    for far in [0.0, 6.4e6, 2_f64.powi(52)] {
        let corners = [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
        let corners = corners.map(|xyz| at(xyz.map(|x| x + far)));
        let solid = Solid::from_mesh(&corners, [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]])?;
        let found = inertia(&solid, 480.0)?;
        close(found.mass().in_kilograms(), 80.0, 1e-13);
        assert_eq!(found.center_of_mass(), at([far + 0.25; 3]));
        has_tensor(
            found,
            [[6.0, 1.0, 1.0], [1.0, 6.0, 1.0], [1.0, 1.0, 6.0]],
            1e-14,
        );
    }
    Ok(())
}

#[test]
fn inertia_moves_with_its_solid() {
    for_all(10, |rng| {
        let [yaw, pitch, roll] = uniform(rng, 1.5).map(radians);
        let turn = Rotation3::from_euler(YawPitchRoll { yaw, pitch, roll }).unwrap();
        let pose = Isometry3::<Part, Part>::new(turn, at(uniform(rng, 10.0)));
        let solid = pose
            .apply(&block([-0.5, -1.0, -1.5], [0.5, 1.0, 1.5]))
            .unwrap();
        let expected = Inertia::solid_box(kilograms(12.0), at([1.0, 2.0, 3.0]).to_vector());
        let expected = pose.apply(expected.unwrap()).tensor().into_raw();
        has_tensor(inertia(&solid, 2.0).unwrap(), expected, 1e-12);
    });
}

#[test]
fn the_pieces_of_a_solid_add_up_to_it() -> Result<(), Error> {
    let whole = block([0.0; 3], [3.0; 3]);
    for tool in [block([1.0; 3], [2.0, 2.5, 1.5]), block([1.0; 3], [4.0; 3])] {
        let sum =
            inertia(&whole.difference(&tool)?, 2.0)? + inertia(&whole.intersection(&tool)?, 2.0)?;
        has_tensor(
            sum,
            [[81.0, 0.0, 0.0], [0.0, 81.0, 0.0], [0.0, 0.0, 81.0]],
            1e-12,
        );
    }
    Ok(())
}

#[test]
fn what_has_no_inertia_is_refused() {
    let cube = block([0.0; 3], [1.0; 3]);
    assert_eq!(inertia(&Solid::empty(), 1.0), Err(Error::Empty));
    assert_eq!(inertia(&Solid::whole(), 1.0), Err(Error::Unbounded));
    assert_eq!(inertia(&cube.complement(), 1.0), Err(Error::Unbounded));
    assert_eq!(inertia(&cube, -1.0), Err(Error::Negative));
    assert_eq!(inertia(&cube, f64::NAN), Err(Error::NotFinite));
    assert_eq!(
        inertia(&block([0.0; 3], [1e70; 3]), 1.0),
        Err(Error::Overflow)
    );
}
