//! The same filter in nalgebra: Jacobians by hand, dense products and a Joseph update.

use std::hint::black_box;

use nalgebra::{Matrix3, SMatrix, SVector, UnitQuaternion, Vector3};

use super::{FIX, FIX_DEVIATION, FORCE, FORCE_DEVIATION, GRAVITY, GYRO, GYRO_DEVIATION, STEP};

type Square = SMatrix<f64, 15, 15>;

#[derive(Clone, Copy)]
pub struct Filter {
    position: Vector3<f64>,
    velocity: Vector3<f64>,
    attitude: UnitQuaternion<f64>,
    gyro_bias: Vector3<f64>,
    force_bias: Vector3<f64>,
    covariance: Square,
}

pub fn start() -> Filter {
    Filter {
        position: Vector3::zeros(),
        velocity: Vector3::zeros(),
        attitude: UnitQuaternion::identity(),
        gyro_bias: Vector3::zeros(),
        force_bias: Vector3::zeros(),
        covariance: Square::identity() * 0.01,
    }
}

pub fn predict(filter: &mut Filter) {
    let dt = black_box(STEP);
    let turn = (Vector3::from(black_box(GYRO)) - filter.gyro_bias) * dt;
    let rotation = filter.attitude.to_rotation_matrix().into_inner();
    let force = rotation * (Vector3::from(black_box(FORCE)) - filter.force_bias);
    let gain = (force + Vector3::from(GRAVITY)) * dt;
    filter.position += (filter.velocity + gain * 0.5) * dt;
    filter.velocity += gain;
    filter.attitude *= UnitQuaternion::from_scaled_axis(turn);

    let (tilt, spin) = (-force.cross_matrix() * dt, turn.cross_matrix());
    let by_gyro = rotation * (Matrix3::identity() + spin * 0.5 + spin * spin / 6.0) * dt;
    let mut by_input = SMatrix::<f64, 15, 6>::zeros();
    by_input.fixed_view_mut::<3, 3>(6, 0).copy_from(&by_gyro);
    by_input
        .fixed_view_mut::<3, 3>(0, 3)
        .copy_from(&(rotation * (dt * dt / 2.0)));
    by_input
        .fixed_view_mut::<3, 3>(3, 3)
        .copy_from(&(rotation * dt));
    let mut by_state = Square::identity();
    by_state.fixed_view_mut::<3, 3>(0, 3).fill_diagonal(dt);
    by_state
        .fixed_view_mut::<3, 3>(0, 6)
        .copy_from(&(tilt * (dt / 2.0)));
    by_state.fixed_view_mut::<3, 3>(3, 6).copy_from(&tilt);
    by_state
        .fixed_view_mut::<9, 6>(0, 9)
        .copy_from(&-by_input.fixed_rows::<9>(0));

    by_input.fixed_columns_mut::<3>(0).scale_mut(GYRO_DEVIATION);
    by_input
        .fixed_columns_mut::<3>(3)
        .scale_mut(FORCE_DEVIATION);
    filter.covariance =
        by_state * filter.covariance * by_state.transpose() + by_input * by_input.transpose();
}

pub fn update(filter: &mut Filter) {
    let (seen, noise) = (
        SMatrix::<f64, 3, 15>::identity(),
        Matrix3::identity() * FIX_DEVIATION.powi(2),
    );
    let shared = filter.covariance * seen.transpose();
    let gain = shared * (seen * shared + noise).try_inverse().unwrap();
    let error: SVector<f64, 15> = gain * (Vector3::from(black_box(FIX)) - filter.position);
    filter.position += error.fixed_rows::<3>(0);
    filter.velocity += error.fixed_rows::<3>(3);
    filter.attitude = UnitQuaternion::from_scaled_axis(error.fixed_rows::<3>(6)) * filter.attitude;
    filter.gyro_bias += error.fixed_rows::<3>(9);
    filter.force_bias += error.fixed_rows::<3>(12);

    let kept = Square::identity() - gain * seen;
    filter.covariance =
        kept * filter.covariance * kept.transpose() + gain * noise * gain.transpose();
}

pub fn read(filter: &Filter) -> Vec<f64> {
    [
        filter.position.as_slice(),
        filter.velocity.as_slice(),
        filter.covariance.as_slice(),
    ]
    .concat()
}
