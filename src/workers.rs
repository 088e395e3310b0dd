//! Spreading work over threads, so that the result does not depend on their number.

use std::time::{Duration, Instant};

use rayon::prelude::*;
use rayon::{ThreadBuilder, ThreadPool, ThreadPoolBuilder};

use crate::error::Result;
use crate::progress::Monitor;

/// The tasks for each thread between two chances to report. A task takes at most a few milliseconds.
const TASKS_PER_THREAD: usize = 32;

const TIME_BETWEEN_REPORTS: Duration = Duration::from_millis(20);

const MOST_THREADS: usize = 1024;

/// Threads for one call, and its monitor.
pub(crate) struct Workers<'a, 'm> {
    pool: Option<&'a ThreadPool>,
    monitor: &'a mut Monitor<'m>,
    done: u64,
    reported: Option<Instant>,
}

impl Workers<'_, '_> {
    /// Runs a job with `threads` threads (0 for all cores), or with the caller's alone if none start.
    ///
    /// The threads end with the job, so the library can be forked or unloaded between calls.
    pub(crate) fn run<T>(
        threads: usize,
        monitor: &mut Monitor,
        job: impl FnOnce(&mut Workers) -> Result<T>,
    ) -> Result<T> {
        let mut handles = Vec::new();
        let spawn = |worker: ThreadBuilder| {
            handles.push(std::thread::Builder::new().spawn(|| worker.run())?);
            Ok(())
        };
        let builder = ThreadPoolBuilder::new().num_threads(threads.min(MOST_THREADS));
        let pool = (threads != 1).then(|| builder.spawn_handler(spawn).build().ok()).flatten();
        let result = job(&mut Workers { pool: pool.as_ref(), monitor, done: 0, reported: None });
        drop(pool);
        for handle in handles {
            handle.join().expect("the pool passes panics to the caller");
        }
        result
    }

    /// Counts a step, and reports if it is time.
    pub(crate) fn tick(&mut self) -> Result<()> {
        if self.reported.is_none_or(|time| time.elapsed() >= TIME_BETWEEN_REPORTS) {
            self.monitor.report(self.done, None)?;
            self.reported = Some(Instant::now());
        }
        self.done += 1;
        Ok(())
    }

    /// The results of `task` on the items, in their order.
    pub(crate) fn map<I: Sync, T: Send>(
        &mut self,
        items: &[I],
        task: impl Fn(&I) -> T + Sync,
    ) -> Result<Vec<T>> {
        let mut results = Vec::new();
        results.try_reserve_exact(items.len())?;
        let threads = self.pool.map_or(1, ThreadPool::current_num_threads);
        for chunk in items.chunks(TASKS_PER_THREAD * threads) {
            self.tick()?;
            match self.pool.filter(|_| chunk.len() > 1) {
                Some(pool) => pool.install(|| results.par_extend(chunk.par_iter().map(&task))),
                None => results.extend(chunk.iter().map(&task)),
            }
            self.done += chunk.len() as u64 - 1;
        }
        Ok(results)
    }
}
