//! Printing vectors in mmgroup's form, `MV<15;A_2_2-2*B_3_2+X_244h_11>`.

use std::fmt;

use super::{Basis, Tag, Vector};
use crate::local::Hex;

/// As mmgroup prints it: `A_3_2`, `T_444_0fh`, `X_244h_11`.
impl fmt::Display for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (tag, (i, j)) = (self.tag(), self.indices());
        match tag {
            Tag::A | Tag::B | Tag::C => write!(f, "{tag:?}_{i}_{j}"),
            Tag::T => write!(f, "T_{i}_{}", Hex(j as u32)),
            Tag::X | Tag::Z | Tag::Y => write!(f, "{tag:?}_{}_{j}", Hex(i as u32)),
        }
    }
}

/// As mmgroup prints it. The zero vector is `MV<p;0>`.
impl fmt::Display for Vector {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "MV<{};", self.modulus)?;
        // Unlike the linear order, this has the diagonal of A within its rows.
        let a = (0..24).flat_map(|i| (0..=i).map(move |j| Basis::at(Tag::A, i, j)));
        let mut is_first = true;
        for basis in a.chain(Basis::all().skip(Tag::B.start())) {
            let coefficient = self.storage.get(basis);
            let sign = if coefficient < 0 { "-" } else { &"+"[usize::from(is_first)..] };
            match coefficient.abs() {
                0 => continue,
                1 => write!(f, "{sign}{basis}")?,
                size => write!(f, "{sign}{size}*{basis}")?,
            }
            is_first = false;
        }
        f.write_str(if is_first { "0>" } else { ">" })
    }
}
