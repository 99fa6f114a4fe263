//! Checks the answers, times the contenders and prints the rows.

use std::process::ExitCode;
use std::time::{Duration, Instant};

use crate::contender::Contender;

/// Long against the clock's own cost, and short enough that most samples are not interrupted.
const SAMPLE_SECONDS: f64 = 10e-6;
/// A job that takes longer than this warms the caches by itself.
const WARM_UP_BELOW_SECONDS: f64 = 5e-3;
const TIME_PER_CONTENDER: Duration = Duration::from_millis(120);
const FEWEST_ROUNDS: usize = 7;
/// A best time that is not nearly matched this often may be luck, which the others did not have.
const CONFIRMATIONS: u32 = 20;
const NEARLY: f64 = 1.01;
/// How many times as long to go on while a best time is unconfirmed.
const PATIENCE: u32 = 6;

#[derive(Clone, Copy)]
pub enum Target {
    None,
    /// At most this many times the peer's time.
    Within(f64),
    /// At least this many times as fast.
    Faster(f64),
}

#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub name: &'a str,
    /// Times are divided by this.
    pub items: usize,
    /// How far a number of a peer's answer may be from ours.
    pub tolerance: f64,
    pub target: Target,
}

#[derive(Clone, Copy)]
pub struct Timing {
    pub name: &'static str,
    pub seconds: f64,
}

pub struct Table {
    lists_all: bool,
    failures: usize,
}

impl Table {
    pub fn begin(lists_all: bool) -> Self {
        println!("| Job | Ours | Best peer | Its time | Ours ÷ peer | Target | Result |");
        println!("|---|--:|---|--:|--:|---|---|");
        Self {
            lists_all,
            failures: 0,
        }
    }

    /// One row. We are the first contender.
    pub fn race<'a>(&mut self, job: Job, contenders: impl IntoIterator<Item = Contender<'a>>) {
        let mut contenders: Vec<Contender> = contenders.into_iter().collect();
        self.check(job, &contenders);
        self.row(job.name, job.target, &time(&mut contenders, job.items));
    }

    pub fn check(&mut self, job: Job, contenders: &[Contender]) {
        for peer in &contenders[1..] {
            if let Some(difference) = difference(&contenders[0].answer, &peer.answer, job.tolerance)
            {
                self.fail(&format!(
                    "{}: {} disagrees: {difference}",
                    job.name, peer.name
                ));
            }
        }
    }

    /// Against a value that is known beforehand.
    pub fn check_value(&mut self, what: &str, found: f64, expected: f64, tolerance: f64) {
        if difference(&[expected], &[found], tolerance).is_some() {
            self.fail(&format!("{what} is {found}, and should be {expected}"));
        }
    }

    pub fn fail(&mut self, why: &str) {
        eprintln!("{why}");
        self.failures += 1;
    }

    /// The first timing against the best of the others.
    pub fn row(&self, job: &str, target: Target, timings: &[Timing]) {
        let (ours, peers) = timings.split_first().unwrap();
        let best = peers.iter().min_by(|a, b| a.seconds.total_cmp(&b.seconds));
        let best = best.unwrap();
        let ratio = ours.seconds / best.seconds;
        let verdict = |limit: f64| if ratio <= limit { "met" } else { "**missed**" };
        let (target, result) = match target {
            Target::None => ("none".to_owned(), ""),
            Target::Within(limit) => (format!("≤ {limit:.2}"), verdict(limit)),
            Target::Faster(factor) => (
                format!("≤ {:.3} ({factor} × as fast)", factor.recip()),
                verdict(factor.recip()),
            ),
        };
        println!(
            "| {job} | {} | {} | {} | {ratio:.3} | {target} | {result} |",
            readable(ours.seconds),
            best.name,
            readable(best.seconds),
        );
        if self.lists_all {
            for timing in timings {
                eprintln!("    {:>10}  {}", readable(timing.seconds), timing.name);
            }
        }
    }

    /// A missed target is a result, but a disagreement is a failure.
    pub fn finish(self) -> ExitCode {
        if self.failures == 0 {
            return ExitCode::SUCCESS;
        }
        eprintln!("checks that failed: {}", self.failures);
        ExitCode::FAILURE
    }
}

struct Best {
    seconds: f64,
    confirmations: u32,
}

impl Best {
    fn sample(&mut self, contender: &mut Contender) {
        if self.seconds < WARM_UP_BELOW_SECONDS {
            contender.time(2);
        }
        let seconds = contender.time((SAMPLE_SECONDS / self.seconds).clamp(1.0, 1e4) as u32);
        if seconds * NEARLY < self.seconds {
            self.confirmations = 0;
        } else if seconds < self.seconds * NEARLY {
            self.confirmations += 1;
        }
        self.seconds = self.seconds.min(seconds);
    }
}

/// The least time per item of each. They take turns, so that a slow spell hits them all.
pub fn time(contenders: &mut [Contender], items: usize) -> Vec<Timing> {
    let first = |contender: &mut Contender| Best {
        seconds: contender.time(1),
        confirmations: 0,
    };
    let mut bests: Vec<Best> = contenders.iter_mut().map(first).collect();
    let (began, allowed) = (Instant::now(), TIME_PER_CONTENDER * bests.len() as u32);
    for round in 1.. {
        for (best, contender) in bests.iter_mut().zip(&mut *contenders) {
            best.sample(contender);
        }
        let is_settled = bests.iter().all(|best| best.confirmations >= CONFIRMATIONS);
        let patience = if is_settled { 1 } else { PATIENCE };
        if round >= FEWEST_ROUNDS && began.elapsed() >= allowed * patience {
            break;
        }
    }
    let timing = |(contender, best): (&Contender, Best)| Timing {
        name: contender.name,
        seconds: best.seconds / items as f64,
    };
    contenders.iter().zip(bests).map(timing).collect()
}

fn difference(ours: &[f64], theirs: &[f64], tolerance: f64) -> Option<String> {
    if ours.len() != theirs.len() || ours.is_empty() {
        return Some(format!("{} numbers to our {}", theirs.len(), ours.len()));
    }
    // Asked this way round, NaN is never close.
    let is_close = |index: usize| (ours[index] - theirs[index]).abs() <= tolerance;
    let index = (0..ours.len()).find(|&index| !is_close(index))?;
    Some(format!(
        "number {index} is {}, and ours is {}",
        theirs[index], ours[index]
    ))
}

/// Three significant digits, with a unit.
fn readable(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let fitting = units.into_iter().find(|&(size, _)| seconds >= size);
    let (size, unit) = fitting.unwrap_or((1e-9, "ns"));
    let value = seconds / size;
    let decimals = (2.0 - value.log10().floor()).clamp(0.0, 3.0) as usize;
    format!("{value:.decimals$} {unit}")
}

#[cfg(test)]
mod tests {
    use super::difference;

    #[test]
    fn only_close_answers_of_one_length_agree() {
        assert_eq!(difference(&[1.0, 2.0], &[1.0, 2.05], 0.1), None);
        assert!(difference(&[1.0, 2.0], &[1.0, 2.2], 0.1).is_some());
        assert!(difference(&[1.0], &[f64::NAN], 0.1).is_some());
        assert!(difference(&[1.0, 2.0], &[1.0], 0.1).is_some());
        assert!(difference(&[], &[], 0.1).is_some());
    }
}
