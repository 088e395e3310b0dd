//! Spreading work over threads, so that the result does not depend on their number.
//!
//! There is no pool. The caller works too, starts helpers when it has work for them, and joins them
//! before it returns. So nothing is left to break if the process forks between calls, and a thread
//! that fails to start only leaves its share to the others.

use std::cell::Cell;
use std::num::NonZero;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use crate::error::Result;
use crate::memory::try_collect;
use crate::progress::Monitor;

const TIME_BETWEEN_REPORTS: Duration = Duration::from_millis(20);

/// About what it costs to start and join a thread. Shorter work is not worth sharing or dividing.
const SHORT_TIME: Duration = Duration::from_micros(100);

/// The most tasks that a thread takes at once. A task takes at most a few milliseconds.
const LONGEST_BLOCK: usize = 64;

/// With fewer tasks than this for each thread, none can be spared to see if they are cheap.
const FEW_TASKS: usize = 8;

/// If helpers came too late for any task, as for cheap tasks or on busy cores, none is started for this
/// many times as long as those tasks took.
const BACK_OFF: u32 = 4;

const MOST_THREADS: usize = 1024;

thread_local! {
    /// Whether this thread works for a caller that wants no panic printed. Helpers inherit it.
    pub(crate) static QUIET: Cell<bool> = const { Cell::new(false) };
}

/// The number of threads to use if `wanted` are asked for. For 0, that is `RAYON_NUM_THREADS`, as is
/// usual in Rust, or else one for each core.
pub(crate) fn thread_count(wanted: usize) -> usize {
    let count = NonZero::new(wanted)
        .or_else(|| std::env::var("RAYON_NUM_THREADS").ok()?.parse().ok())
        .or_else(|| thread::available_parallelism().ok());
    count.map_or(1, NonZero::get).min(MOST_THREADS)
}

/// Starts one more helper, and says if it could.
pub(crate) type Recruit<'a> = &'a mut dyn FnMut() -> bool;

/// Runs `own` on this thread, and `help` on each helper that it recruits, up to `threads` in all.
/// All have ended when this returns, or passes on a panic of any of them.
pub(crate) fn with_helpers<T>(
    threads: usize,
    help: &(dyn Fn() + Sync),
    own: impl FnOnce(Recruit) -> T,
) -> T {
    let (mut own, mut result) = (Some(own), None);
    // The handling of threads is compiled once, and not for each caller.
    share(threads, help, &mut |recruit| result = own.take().map(|own| own(recruit)));
    result.expect("it has run")
}

fn share(threads: usize, help: &(dyn Fn() + Sync), own: &mut dyn FnMut(Recruit)) {
    let quiet = QUIET.get();
    let help = || {
        QUIET.set(quiet);
        help();
    };
    let outcome = thread::scope(|scope| {
        let mut helpers = Vec::new();
        let mut recruit = || {
            let start = || thread::Builder::new().spawn_scoped(scope, help);
            helpers.len() + 1 < threads && start().map(|helper| helpers.push(helper)).is_ok()
        };
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| own(&mut recruit)));
        // The scope alone would wait for the closures to end, but not for their threads.
        let ends: Vec<_> = helpers.into_iter().map(|helper| helper.join()).collect();
        ends.into_iter().collect::<thread::Result<()>>().and(outcome)
    });
    outcome.unwrap_or_else(|payload| panic::resume_unwind(payload));
}

/// Threads for one call, and its monitor.
pub(crate) struct Workers<'a, 'm> {
    threads: usize,
    monitor: &'a mut Monitor<'m>,
    done: u64,
    reported: Option<Instant>,
    alone_until: Instant,
}

impl Workers<'_, '_> {
    /// Runs a job with `threads` threads (0 for all cores), or with as many of them as start.
    pub(crate) fn run<T>(
        threads: usize,
        monitor: &mut Monitor,
        job: impl FnOnce(&mut Workers) -> Result<T>,
    ) -> Result<T> {
        let (threads, alone_until) = (thread_count(threads), Instant::now());
        job(&mut Workers { threads, monitor, done: 0, reported: None, alone_until })
    }

    pub(crate) fn threads(&self) -> usize {
        self.threads
    }

    /// Runs a job that counts in units of its own, of which the caller sees only steps.
    pub(crate) fn watching<T>(&mut self, job: impl FnOnce(&mut Monitor) -> Result<T>) -> Result<T> {
        use std::ops::ControlFlow::{Break, Continue};
        job(&mut Monitor::new(&mut |_| self.tick().map_or(Break(()), Continue)))
    }

    /// Counts a step, and reports if it is time.
    pub(crate) fn tick(&mut self) -> Result<()> {
        self.report(self.done)?;
        self.done += 1;
        Ok(())
    }

    fn report(&mut self, done: u64) -> Result<()> {
        if self.reported.is_none_or(|time| time.elapsed() >= TIME_BETWEEN_REPORTS) {
            self.monitor.report(done, None)?;
            self.reported = Some(Instant::now());
        }
        Ok(())
    }

    /// The results of `task` on the items, in their order. No thread waits for another until the end,
    /// so one call for many items is better than many calls for few.
    pub(crate) fn map<I: Sync, T: Send>(
        &mut self,
        items: &[I],
        task: impl Fn(&I) -> T + Sync,
    ) -> Result<Vec<T>> {
        let mut results = try_collect(items.iter().map(|_| None))?;
        let queue = Queue(Mutex::new((items, &mut results)));
        let (start, mut recruited, helped) = (Instant::now(), false, AtomicBool::new(false));
        let help = || {
            let mut note = |_| {
                helped.store(true, Relaxed);
                Ok(())
            };
            queue.work(&task, &mut note).expect("only a report fails");
        };
        let few = items.len() < FEW_TASKS * self.threads;
        let alone_until = self.alone_until.max(if few { start } else { start + SHORT_TIME });
        with_helpers(self.threads, &help, |recruit| {
            queue.work(&task, &mut |left| {
                self.report(self.done + (items.len() - left) as u64)?;
                if !recruited && left > 1 && Instant::now() >= alone_until {
                    recruited = true;
                    // One task is for this thread, and helpers take theirs while more are started.
                    let mut spare = 1..left;
                    while spare.next().is_some() && queue.len() > 1 && recruit() {}
                }
                Ok(())
            })
        })?;
        if recruited && !helped.into_inner() {
            self.alone_until = Instant::now() + BACK_OFF * start.elapsed();
        }
        self.done += items.len() as u64;
        // This collects in place.
        Ok(results.into_iter().map(|result| result.expect("every task has run")).collect())
    }
}

/// Items, and the places for their results.
type Block<'a, I, T> = (&'a [I], &'a mut [Option<T>]);

/// The tasks that no thread has taken.
struct Queue<'a, I, T>(Mutex<Block<'a, I, T>>);

impl<'a, I, T> Queue<'a, I, T> {
    fn lock(&self) -> MutexGuard<'_, Block<'a, I, T>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn len(&self) -> usize {
        self.lock().0.len()
    }

    fn take(&self, most: usize) -> Block<'a, I, T> {
        let mut rest = self.lock();
        let (items, places) = std::mem::take(&mut *rest);
        let count = most.min(items.len());
        let (items, places) = (items.split_at(count), places.split_at_mut(count));
        *rest = (items.1, places.1);
        (items.0, places.0)
    }

    /// Runs tasks in blocks of about a [`SHORT_TIME`], and tells `before` each how many are left.
    /// An error or a panic stops the other threads too.
    fn work(
        &self,
        task: &impl Fn(&I) -> T,
        before: &mut dyn FnMut(usize) -> Result<()>,
    ) -> Result<()> {
        let (_clear, mut length) = (ClearOnExit(self), 1);
        while let left @ 1.. = self.len() {
            before(left)?;
            let (start, (items, places)) = (Instant::now(), self.take(length));
            for (item, place) in items.iter().zip(places) {
                *place = Some(task(item));
            }
            length = if start.elapsed() < SHORT_TIME { 2 * length } else { length / 2 };
            length = length.clamp(1, LONGEST_BLOCK);
        }
        Ok(())
    }
}

struct ClearOnExit<'q, 'a, I, T>(&'q Queue<'a, I, T>);

impl<I, T> Drop for ClearOnExit<'_, '_, I, T> {
    fn drop(&mut self) {
        self.0.take(usize::MAX);
    }
}

#[cfg(test)]
mod tests {
    use std::ops::ControlFlow;
    use std::sync::Barrier;
    use std::sync::atomic::AtomicUsize;

    use super::*;
    use crate::error::Error;

    #[test]
    fn results_keep_their_order_for_any_number_of_tasks_and_threads() {
        for (threads, count) in [(1, 100), (2, 0), (2, 1), (3, 5), (0, 64), (7, 300_000)] {
            let items: Vec<u64> = (0..count).collect();
            let squares = |workers: &mut Workers| workers.map(&items, |n| n * n);
            let squares = Workers::run(threads, &mut Monitor::none(), squares).unwrap();
            assert!(squares.into_iter().eq((0..count).map(|n| n * n)));
        }
    }

    #[test]
    fn few_tasks_all_run_at_once() {
        let all = Barrier::new(3);
        let meet = |workers: &mut Workers| workers.map(&[(); 3], |()| all.wait().is_leader());
        let leaders = Workers::run(3, &mut Monitor::none(), meet).unwrap();
        assert_eq!(leaders.iter().filter(|&&is_leader| is_leader).count(), 1);
    }

    #[test]
    fn cancelling_or_a_panic_on_any_thread_stops_the_others() {
        let (caller, items, started) = (thread::current().id(), [(); 20_000], AtomicUsize::new(0));
        let run = |monitor: &mut Monitor, fails: &(dyn Fn(bool) -> bool + Sync)| {
            let task = |_: &()| {
                started.fetch_add(1, Relaxed);
                assert!(!fails(thread::current().id() == caller), "planned");
                thread::sleep(Duration::from_millis(1));
            };
            let map = || Workers::run(3, monitor, |workers| workers.map(&items, task));
            let outcome = panic::catch_unwind(AssertUnwindSafe(map));
            assert!(started.swap(0, Relaxed) < items.len() / 2);
            outcome.map_err(|payload| payload.downcast_ref::<&str>().copied())
        };
        let mut watch = |progress: crate::Progress| {
            assert_eq!(thread::current().id(), caller);
            if progress.done > 9 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        assert_eq!(run(&mut Monitor::new(&mut watch), &|_| false), Ok(Err(Error::Cancelled)));
        for on_caller in [false, true] {
            let fails = |is_caller| is_caller == on_caller && started.load(Relaxed) > 9;
            assert_eq!(run(&mut Monitor::none(), &fails), Err(Some("planned")));
        }
    }
}
