//! Progress reports and cancellation for long calls.

use std::ops::ControlFlow;

use crate::error::{Error, Result};

/// How far a long call has come, in units that the call documents.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    /// The units finished.
    pub done: u64,
    /// The units in all, if that is known.
    pub total: Option<u64>,
}

/// Watches a long call, and may cancel it. Every long call takes one; [`Monitor::none`] lets it run.
///
/// Its callback is called between steps of the work, on the caller's thread only, so it should be
/// quick. If it breaks, the call ends with [`Error::Cancelled`].
///
/// ```
/// use std::ops::ControlFlow;
///
/// use mmrs::{Element, Error, Monitor, Progress, set::ElementSet};
///
/// let mut set = ElementSet::new();
/// set.insert(Element::identity().key())?;
/// let mut stop = |progress: Progress| {
///     println!("{} of {:?}", progress.done, progress.total);
///     ControlFlow::Break(())
/// };
/// assert_eq!(set.write(Vec::new(), &mut Monitor::new(&mut stop)), Err(Error::Cancelled));
/// # Ok::<(), Error>(())
/// ```
#[derive(Default)]
pub struct Monitor<'a>(Option<&'a mut dyn FnMut(Progress) -> ControlFlow<()>>);

impl<'a> Monitor<'a> {
    /// A monitor that ignores progress and never cancels.
    pub fn none() -> Self {
        Self(None)
    }

    /// A monitor that calls `callback`, and cancels when that breaks.
    pub fn new(callback: &'a mut dyn FnMut(Progress) -> ControlFlow<()>) -> Self {
        Self(Some(callback))
    }

    /// Passes progress to the callback, if there is one. This is for code that does the long work.
    ///
    /// # Errors
    /// [`Error::Cancelled`] if the callback asks to stop.
    pub fn report(&mut self, done: u64, total: Option<u64>) -> Result<()> {
        match self.0.as_mut().map(|call| call(Progress { done, total })) {
            Some(ControlFlow::Break(())) => Err(Error::Cancelled),
            _ => Ok(()),
        }
    }
}
