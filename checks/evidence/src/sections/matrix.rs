use trueframe::prelude::*;

use super::{Body, Float, Lens};
use crate::Io;

pub fn all(io: &mut Io<'_>) {
    floats::<f32>(io);
    floats::<f64>(io);
    let (single, double): (Square<2, f32>, Square<2, f64>) = io.draw();
    calls! { io;
        (2.0 * single, 2.0 * double);
    }
}

type Square<const D: usize, T> = Matrix<D, D, Body, Body, Unitless, T>;

fn floats<T: Float>(io: &mut Io<'_>) {
    square::<2, T>(io);
    square::<3, T>(io);
    square::<4, T>(io);
    let (v, w): (Vector3<Body, Length, T>, Vector2<Lens, Force, T>) = io.draw();
    calls! { io;
        (v.cross_matrix(), v.outer(w));
    }
}

fn square<const D: usize, T: Float>(io: &mut Io<'_>) {
    let [m, n]: [Square<D, T>; 2] = io.draw();
    let (v, (k, time)): (VectorN<D, Body, Force, T>, (T, Quantity<Time, T>)) = io.draw();
    calls! { io;
        [m + n, m - n, -m, m * k, m / k, [m, n].iter().sum(), Square::zero(), Square::IDENTITY];
        ([m * time, time * m], m / time);
        {
            let mut changed = m;
            changed += n;
            changed *= k;
            changed -= m;
            changed /= k;
            changed
        };
        Square::from_diagonal_numbers(m.diagonal());
        Matrix::<D, D, Body, Body, Time, T>::from_diagonal_quantities([time; D]);
        [m.trace(), m.determinant()];
        m.solve(v);
        [m, m + m.transpose()].map(Square::principal_axes);
        (m.cast::<f32>(), m.cast::<f64>());
    }
}
