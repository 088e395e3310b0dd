//! Elements as text.
