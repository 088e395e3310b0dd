//! Conjugacy and centralisers in the whole Monster.
