//! The representation of dimension 196884.
