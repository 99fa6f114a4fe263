//! Conversions to and from `mint`.
#![cfg(feature = "mint")]

use mint::IntoMint;
use static_assertions::assert_not_impl_any;
use trueframe::Error;
use trueframe::prelude::*;

frame!(Body);
frame!(Map);

assert_not_impl_any!(Point3<Map>: From<mint::Vector3<f64>>, Into<mint::Vector3<f64>>);
assert_not_impl_any!(Vector3<Map>: From<mint::Point3<f64>>, Into<mint::Point3<f64>>);
assert_not_impl_any!(Direction3<Map>: From<mint::Vector3<f64>>);

fn to_mint<X: IntoMint>(value: X) -> X::MintType {
    value.into()
}

#[test]
fn points_vectors_and_directions_come_back() {
    let place = Map::point([1.0, 2.0, 3.0].map(kilometers));
    assert_eq!(
        to_mint(place),
        mint::Point3 {
            x: 1e3,
            y: 2e3,
            z: 3e3
        }
    );
    assert_eq!(Point3::<Map>::from(to_mint(place)), place);

    let step = Map::vector([1, 2, 3, 4]);
    assert_eq!(
        to_mint(step),
        mint::Vector4 {
            x: 1,
            y: 2,
            z: 3,
            w: 4
        }
    );
    assert_eq!(VectorN::from(to_mint(step)), step);

    let way = Map::direction([1.0_f32, 2.0]).unwrap();
    assert_eq!(Direction2::try_from(to_mint(way)), Ok(way));
}

#[test]
fn rows_are_rows_and_columns_are_columns() {
    let matrix = Matrix::<2, 2, Body, Map>::from_rows([[1.0, 2.0], [3.0, 4.0]]);
    let (rows, columns) = (
        mint::RowMatrix2::from(matrix),
        mint::ColumnMatrix2::from(matrix),
    );
    assert_eq!(rows.x, mint::Vector2 { x: 1.0, y: 2.0 });
    assert_eq!(columns, rows.into());
    assert_eq!([Matrix::from(rows), Matrix::from(columns)], [matrix; 2]);
}

#[test]
fn rotations_come_back() {
    let turn = Rotation3::<Body, Map>::from_axis_angle(Direction3::Z, degrees(60.0)).unwrap();
    let mint::Quaternion { v, s } = to_mint(turn);
    assert!(v.x == 0.0 && v.y == 0.0 && (v.z - 0.5).abs() < 1e-15 && s > 0.86);
    assert_eq!(Rotation3::try_from(to_mint(turn)), Ok(turn));

    let (rows, columns) = (
        mint::RowMatrix3::from(turn),
        mint::ColumnMatrix3::from(turn),
    );
    assert!(columns.x.y > 0.86, "the x axis turns toward y");
    assert_eq!(columns, rows.into());
    for back in [Rotation3::try_from(rows), Rotation3::try_from(columns)] {
        assert!(turn.angle_to(back.unwrap()) < radians(1e-15));
    }
}

#[test]
fn unit_values_are_checked() {
    let long = mint::Vector2::from([3.0, 4.0]);
    assert_eq!(Direction2::<Map>::try_from(long), Err(Error::NotUnitLength));
    let zero = mint::Quaternion::from([0.0; 4]);
    assert_eq!(
        Rotation3::<Body, Map>::try_from(zero),
        Err(Error::ZeroLength)
    );
    let mirror = mint::RowMatrix2::from([1.0, 0.0, 0.0, -1.0]);
    assert_eq!(
        Rotation2::<Body, Map>::try_from(mirror),
        Err(Error::Reflection)
    );
}
