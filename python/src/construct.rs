//! The common arguments of `MM(..)`. The rare ones, and all refusals, are in `_construct.py`.

use mmrs::golay::{Cocode, M24, Parker};
use mmrs::local::{Exponent, Generator, Gx0, Qx0, Word};
use mmrs::{Element, Error, Product};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyList, PyString, PyTuple};

use crate::call::{OrRaise, run};
use crate::convert::Object;
use crate::element::Mm;
use crate::random::{Source, fresh_stream};
use crate::value::Value;

/// So many generators take some milliseconds.
const SHORT_WORD: usize = 2048;

pub fn construct(tag: &Object<'_>, index: Option<&Object<'_>>) -> PyResult<Value> {
    static UNUSUAL: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let py = tag.py();
    if let Ok(text) = tag.cast::<PyString>() {
        if let Some(value) = from_text(py, &text.to_cow()?, index)? {
            return Ok(value);
        }
    } else if let Ok(g) = tag.cast::<Mm>() {
        return Ok(g.get().0.clone());
    } else if let Ok(list) = tag.cast::<PyList>() {
        return from_list(list);
    } else if tag.extract::<i64>().is_ok_and(|n| n == 1) {
        return Ok(Gx0::IDENTITY.into());
    }
    value_of(&UNUSUAL.import(py, "mmrs._construct", "unusual")?.call1((tag, index))?)
}

fn value_of(g: &Object<'_>) -> PyResult<Value> {
    Ok(g.cast::<Mm>()?.get().0.clone())
}

fn from_text(py: Python<'_>, text: &str, index: Option<&Object<'_>>) -> PyResult<Option<Value>> {
    let mut word = Word::new();
    match (text, index) {
        ("r", None) => return Ok(Some(Element::random(&mut fresh_stream(py)?).into())),
        ("r", Some(name)) => {
            let Ok(name) = name.cast::<PyString>() else { return Ok(None) };
            return Ok(Some(Source::named(&name.to_cow()?)?.draw(&mut fresh_stream(py)?)));
        }
        ("a", Some(atoms)) => {
            // NumPy makes a list faster than it hands out its entries.
            let list =
                atoms.hasattr("tolist")?.then(|| atoms.call_method0("tolist")).transpose()?;
            let Ok(atoms) = list.as_ref().unwrap_or(atoms).extract::<Vec<u32>>() else {
                return Ok(None);
            };
            word = Word::from_atoms(&atoms).or_raise()?;
        }
        _ if text.len() != 1 || text == "1" => return parse(py, text).map(Some),
        (_, Some(index)) if push_factor(&mut word, text, index).is_some() => {}
        _ => return Ok(None),
    }
    from_word(py, &word).map(Some)
}

fn parse(py: Python<'_>, text: &str) -> PyResult<Value> {
    match py.detach(|| text.parse::<Element>()) {
        Err(error @ Error::Syntax { .. }) => {
            let arguments = (text, error.to_string());
            value_of(&py.import("mmrs._construct")?.call_method1("unusual_word", arguments)?)
        }
        result => result.map(Value::from).or_raise(),
    }
}

/// Appends a tag with an integer index, which wraps as in mmgroup. `None` leaves the word as it was.
fn push_factor(word: &mut Word, tag: &str, index: &Object<'_>) -> Option<()> {
    let n: i64 = index.extract().ok()?;
    let (e, k) = (Parker::new(n as u32 & 0x1fff)?, Exponent::new(n.rem_euclid(3) as u32));
    match tag {
        "d" => word.push(Generator::D(Cocode::new(n as u32 & 0xfff)?)),
        "p" => word.push(Generator::P(M24::from_number(n.try_into().ok()?)?)),
        "x" => word.push(Generator::X(e)),
        "y" => word.push(Generator::Y(e)),
        // x_e y_e z_e = 1.
        "z" => word.extend([Generator::Y(e.inverse()), Generator::X(e.inverse())]),
        "q" => word.extend(Qx0::new(n as u32 & 0x1ff_ffff)?.generators()),
        "t" => word.extend(k.map(Generator::T)),
        "l" => word.extend(k.map(Generator::L)),
        _ => return None,
    }
    Some(())
}

fn from_list(list: &Bound<'_, PyList>) -> PyResult<Value> {
    let (py, mut word) = (list.py(), Word::new());
    for entry in list {
        let mut plain = || {
            let pair = entry.cast::<PyTuple>().ok().filter(|pair| pair.len() == 2)?;
            let (tag, index) = (pair.get_item(0).ok()?, pair.get_item(1).ok()?);
            push_factor(&mut word, &tag.cast::<PyString>().ok()?.to_cow().ok()?, &index)
        };
        if plain().is_none() {
            let factor = py.import("mmrs._construct")?.call_method1("list_entry", (entry,))?;
            word.extend(value_of(&factor)?.element().word());
        }
    }
    from_word(py, &word)
}

fn from_word(py: Python<'_>, word: &Word) -> PyResult<Value> {
    let generators = word.generators();
    let is_local = !generators.iter().any(|g| matches!(g, Generator::T(_)));
    if is_local && generators.len() <= SHORT_WORD {
        return Ok(Value::from_local_word(word).expect("it has no τ"));
    }
    run(py, None, |monitor| {
        let mut product = Product::new();
        for part in generators.chunks(SHORT_WORD) {
            monitor.report(0, None)?;
            part.iter().fold(&mut product, Product::times_generator);
        }
        Ok(product.reduce().into())
    })
}
