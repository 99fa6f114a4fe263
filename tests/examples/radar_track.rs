//! The `radar` example against its simulated truth.

use trueframe::prelude::*;

#[test]
fn the_track_meets_the_truth_and_refuses_the_four_false_echoes() {
    for seed in 1..=5 {
        let score = crate::radar::run(seed).unwrap();
        assert!(
            score.position_error < meters(20.0),
            "{}",
            score.position_error
        );
        assert!(
            score.velocity_error < meters_per_second(1.0),
            "{}",
            score.velocity_error
        );
        // The 99th percentile for six coordinates.
        assert!(score.mahalanobis_squared < 16.8);
        assert_eq!(score.echoes_refused, 4);
    }
}
