use trueframe::geodetic::{AboveSeaLevel, Geodetic, Geoid, Latitude, Longitude};

fn locate(geoid: Geoid, latitude: Latitude, longitude: Longitude, height: AboveSeaLevel) {
    let _ = Geodetic::new(latitude, longitude, height);
    // fix: let _ = geoid.place(latitude, longitude, height);
}

fn main() {}
