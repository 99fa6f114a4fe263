use trueframe::geodetic::Utm;

fn leg(start: Utm, end: Utm) {
    let _ = end - start;
    // fix: let _ = start.offset_to(end);
}

fn main() {}
