use trueframe::prelude::*;

frame!(Body: Frd);

fn main() {
    let gain = Matrix::<3, 3, Body, Body>::IDENTITY;
    let map = Affine3::<Body, Body>::new(gain, Point3::ORIGIN);
    let _ = map * Point3::<Body>::ORIGIN;
    // fix: let _ = map.apply(Point3::<Body>::ORIGIN);
}
