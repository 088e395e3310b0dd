//! Involutions outside a group that commute with most of it.

use crate::element::Element;
use crate::error::Result;
use crate::workers::Workers;

pub(super) fn involutions(_sample: &[Element], _workers: &mut Workers) -> Result<Vec<Element>> {
    Ok(Vec::new())
}
