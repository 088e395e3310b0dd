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

/// Watches a long call, and may cancel it. It is called on the caller's thread only.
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

    /// Reports progress.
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
