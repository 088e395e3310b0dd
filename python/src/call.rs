//! Errors, limits, and long calls, which release the GIL, stop on Ctrl-C and report progress.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use mmrs::{Error, Monitor, Progress};
use pyo3::exceptions::{PyMemoryError, PyOSError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyType};

pyo3::import_exception!(mmrs._errors, LimitError);
pyo3::import_exception!(mmrs._errors, NotOfferedError);
pyo3::import_exception!(mmrs._errors, UndecidedError);
pyo3::import_exception!(mmrs._errors, WordError);

/// Taking the GIL may wait for another thread, so it is done only this often.
const TIME_BETWEEN_CHECKS: Duration = Duration::from_millis(50);

/// Turns the library's errors into exceptions.
pub trait OrRaise<T> {
    fn or_raise(self) -> PyResult<T>;
}

impl<T> OrRaise<T> for mmrs::Result<T> {
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| {
            let message = error.to_string();
            match error {
                Error::Syntax { .. } => WordError::new_err(message),
                Error::LimitExceeded(_) => LimitError::new_err(message),
                Error::Undecided(_) => UndecidedError::new_err(message),
                Error::OutOfMemory => PyMemoryError::new_err(message),
                Error::Io(_) => PyOSError::new_err(message),
                _ => PyValueError::new_err(message),
            }
        })
    }
}

/// The argument `progress`: nothing, `True` for a bar, or a function of `done` and `total`.
pub type Watcher<'py> = Option<Bound<'py, PyAny>>;

/// Runs a job without the GIL. An exception from a signal or from the watcher cancels it, and is raised.
pub fn run<T: Send>(
    py: Python<'_>,
    watcher: Watcher<'_>,
    job: impl FnOnce(&mut Monitor) -> mmrs::Result<T> + Send,
) -> PyResult<T> {
    let mut watch = Watch::new(py, watcher)?;
    let result = py.detach(|| job(&mut Monitor::new(&mut |progress| watch.report(progress))));
    watch.close(py, result.is_ok())?;
    result.or_raise()
}

struct Watch {
    callback: Option<Py<PyAny>>,
    is_bar: bool,
    due: Instant,
    raised: Option<PyErr>,
}

impl Watch {
    fn new(py: Python<'_>, watcher: Watcher<'_>) -> PyResult<Self> {
        let (callback, is_bar) = match watcher {
            Some(function) if function.is_callable() => (Some(function), false),
            Some(flag) if !flag.is_instance_of::<PyBool>() => {
                return Err(PyTypeError::new_err("progress must be True, False or a function"));
            }
            Some(flag) if flag.is_truthy()? => {
                (Some(py.import("mmrs._progress")?.call_method0("Bar")?), true)
            }
            _ => (None, false),
        };
        let wait = if callback.is_some() { Duration::ZERO } else { TIME_BETWEEN_CHECKS };
        let callback = callback.map(Bound::unbind);
        Ok(Self { callback, is_bar, due: Instant::now() + wait, raised: None })
    }

    fn report(&mut self, Progress { done, total }: Progress) -> ControlFlow<()> {
        if self.raised.is_none() && Instant::now() >= self.due {
            let check = |py: Python<'_>| {
                py.check_signals()?;
                self.callback.iter().try_for_each(|call| call.call1(py, (done, total)).map(drop))
            };
            self.raised = Python::attach(check).err();
            self.due = Instant::now() + TIME_BETWEEN_CHECKS;
        }
        if self.raised.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn close(self, py: Python<'_>, finished: bool) -> PyResult<()> {
        if let Some(bar) = self.callback.filter(|_| self.is_bar) {
            bar.call_method1(py, "close", (finished,))?;
        }
        self.raised.map_or(Ok(()), Err)
    }
}

/// What a computation may use. Past a limit it raises LimitError.
///
/// `elements` is the most elements to store, 100000 by default, where 32 points of an orbit count as
/// one. `bytes` is the most memory, 1 GiB by default. `threads` is one for each core by default.
#[pyclass(frozen, eq, module = "mmrs")]
#[derive(PartialEq)]
pub struct Limits(pub mmrs::subgroup::Limits);

impl Limits {
    pub fn or_default(limits: Option<&Self>) -> mmrs::subgroup::Limits {
        limits.map(|limits| limits.0).unwrap_or_default()
    }
}

#[pymethods]
impl Limits {
    #[new]
    #[pyo3(signature = (elements=None, bytes=None, threads=0))]
    fn new(elements: Option<u64>, bytes: Option<u64>, threads: usize) -> Self {
        let mut limits = mmrs::subgroup::Limits::default();
        limits.elements = elements.unwrap_or(limits.elements);
        limits.bytes = bytes.unwrap_or(limits.bytes);
        limits.threads = threads;
        Self(limits)
    }

    fn __repr__(&self) -> String {
        let mmrs::subgroup::Limits { elements, bytes, threads, .. } = self.0;
        format!("Limits(elements={elements}, bytes={bytes}, threads={threads})")
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (u64, u64, usize)) {
        (py.get_type::<Self>(), (self.0.elements, self.0.bytes, self.0.threads))
    }
}
