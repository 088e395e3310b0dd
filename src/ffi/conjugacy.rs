//! Conjugacy and centralisers.
