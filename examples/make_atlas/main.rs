//! Makes the entries of `tables/atlas.txt` that have no generators yet, and saves each at once.
//!
//! ```text
//! cargo run --release --example make_atlas [FILE [ENTRY..]]
//! ```
//!
//! An entry is a position from 1 to 46, or `p2` to `p71` for a Sylow subgroup. A file that does not
//! exist is made from nothing. `docs/atlas.md` has the constructions.

mod amalgam;
mod maker;
mod maximal;
mod odd_local;
mod product;
mod sylow;
mod table;
mod two_local;

use std::error::Error;
use std::path::Path;
use std::time::Instant;

use mmrs::Element;

use crate::maker::{Found, Maker, group};
use crate::table::{Entry, Table};

/// An entry is given up after so many attempts.
const ATTEMPTS: u64 = 200;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let path = Path::new(arguments.first().map_or("tables/atlas.txt", String::as_str));
    let labels = arguments.iter().skip(1).map(|label| Entry::from_label(label));
    let mut wanted = labels.collect::<Result<Vec<_>, _>>()?;
    if wanted.is_empty() {
        wanted.extend(Entry::all());
    }
    let mut table = Table::read(path)?;
    for entry in wanted {
        complete(entry, &mut table, path)?;
    }
    Ok(())
}

/// Makes an entry, and any that it needs, unless the table has it.
fn complete(entry: Entry, table: &mut Table, path: &Path) -> Result<Vec<Element>, Box<dyn Error>> {
    if let Some(generators) = table.get(entry) {
        return Ok(generators.to_vec());
    }
    let host = match entry {
        Entry::Sylow(p) => sylow::host(p).map(|host| complete(host, table, path)).transpose()?,
        Entry::Maximal(_) => None,
    };
    let start = Instant::now();
    for attempt in 0..ATTEMPTS {
        let maker = &mut Maker::new(attempt, entry.stream());
        let candidate = match entry {
            Entry::Maximal(position) => {
                (maximal::RECIPES[position - 1].make)(maker, entry.order())?
            }
            Entry::Sylow(p) => sylow::subgroup(maker, p, host.as_deref())?,
        };
        let Some(generators) = few_generators(entry, candidate)? else { continue };
        let (count, seconds) = (generators.len(), start.elapsed().as_secs());
        eprintln!("{entry}: {count} generators, at attempt {attempt}, after {seconds} s");
        table.insert(entry, generators.clone());
        table.write(path)?;
        return Ok(generators);
    }
    Err(format!("{entry}: all {ATTEMPTS} attempts failed").into())
}

/// Few generators of a candidate, if it has the order of the entry.
fn few_generators(entry: Entry, candidate: Option<Vec<Element>>) -> Found {
    let Some(generators) = candidate else { return Ok(None) };
    let group = group(&generators)?;
    if group.order().to_u128() != Some(entry.order()) {
        eprintln!("{entry}: a candidate has order {}", group.order());
        return Ok(None);
    }
    let few = group.small_generating_set(&Default::default(), &mut mmrs::Monitor::none())?;
    Ok((few.len() <= 3 || matches!(entry, Entry::Sylow(_))).then_some(few))
}
