use trueframe::grid::Cell;

fn main() {
    let (robot, dock) = (Cell::new(3, 4), Cell::new(0, 9));
    let _ = robot + dock;
    // fix: let _ = robot + (dock - robot);
}
