//! Growing vectors so that running out of memory is an error, and does not end the process.

use crate::error::Result;

/// Collects into a vector, failing if memory runs out.
pub(crate) fn try_collect<T>(items: impl IntoIterator<Item = T>) -> Result<Vec<T>> {
    let (items, mut all) = (items.into_iter(), Vec::new());
    all.try_reserve_exact(items.size_hint().0)?;
    for item in items {
        try_push(&mut all, item)?;
    }
    Ok(all)
}

/// Appends to a vector, failing if memory runs out. It grows by a quarter, to waste little.
#[inline]
pub(crate) fn try_push<T>(all: &mut Vec<T>, item: T) -> Result<()> {
    if all.len() == all.capacity() {
        all.try_reserve_exact(all.len() / 4 + 4)?;
    }
    all.push(item);
    Ok(())
}
