//! Instants, histories and a tree of frames.

use trueframe::Error;
use trueframe::prelude::*;
use trueframe::timeline::{ClockOffset, History, Interpolate, PoseHistory, Timestamp};

use super::{Body, Lens, Sensor, World};
use crate::Io;
use crate::record::{Each, Text};

frame!(Boot);
frame!(Gps);

trueframe::frame_tree! {
    struct Robot {
        body: PoseHistory<Body, World, Boot, 3>,
        sensor: Isometry3<Sensor, Body>,
        lens: Isometry3<Lens, Body>,
    }
}

pub fn all(io: &mut Io<'_>) {
    instants(io);
    let gap = nanoseconds(io.draw::<i64>().unsigned_abs() as f64 * 2.0);
    let outcome = (history(io, gap), tree(io, gap));
    calls! { io; outcome; }
}

#[inline(never)]
fn instants(io: &mut Io<'_>) {
    let ([now, then], gps): ([Timestamp<Boot>; 2], Timestamp<Gps>) = io.draw();
    let (count, (span, short)): (i64, (f64, f32)) = io.draw();
    let offset = ClockOffset::between(then, gps);
    calls! { io;
        Timestamp::<Boot>::from_microseconds(count);
        Timestamp::<Boot>::from_milliseconds(count);
        (now.offset_by(seconds(span)), now.offset_by(seconds(short)));
        (now - then, now.cmp(&then));
        offset.apply(now);
        offset.then(offset.inverse()).and_then(|round| round.apply(now));
        Text(|out| write!(out, "{now}"));
    }
}

#[inline(never)]
fn history(io: &mut Io<'_>, gap: Quantity<Time>) -> Result<(), Error> {
    let mut track = History::<Point2<World, Length, f32>, Boot, 3>::new(gap)?;
    for _ in 0..5 {
        let (time, place) = io.draw();
        calls! { io; track.insert(time, place); }
    }
    let (time, [a, b, share]): (_, [f64; 3]) = io.draw();
    calls! { io;
        track.at(time);
        ((track.oldest(), track.newest()), track.len());
        Each(track.iter());
        { track.clear(); track.is_empty() };
        (a.toward(b, share), a.is_valid());
    }
    Ok(())
}

#[inline(never)]
fn tree(io: &mut Io<'_>, gap: Quantity<Time>) -> Result<(), Error> {
    let mut robot = Robot {
        body: PoseHistory::new(gap)?,
        sensor: io.draw(),
        lens: io.draw(),
    };
    for _ in 0..3 {
        robot.body.insert(io.draw(), io.draw())?;
    }
    let time = io.draw();
    calls! { io;
        robot.transform::<Sensor, Lens>();
        robot.transform_at::<World, Lens>(time);
        robot.latest::<Sensor, World>();
    }
    Ok(())
}
