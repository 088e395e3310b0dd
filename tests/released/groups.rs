//! The released items of the crate's root, and of the modules that build on elements.

use super::*;

#[test]
fn the_root_keeps_its_items() {
    implements!(Backend: Copy + Debug + Eq + Send + Sync);
    let _: fn() -> Vec<Backend> = Backend::available;
    let _: fn() -> Backend = Backend::current;
    let _: fn(Backend) -> &'static str = Backend::name;

    implements!(Element: Clone + Debug + Display + Default + Ord + Hash + Send + Sync);
    implements!(Element: From<&'static Gx0> + From<Qx0> + From<&'static N0> + From<Generator>);
    implements!(Element: FromStr);
    implements!(&'static Element: Mul);
    implements!(&'static Element: Div);
    let _: fn(&Element, i64) -> Element = Element::pow;
    let _: fn(&Element) -> u32 = Element::order;
    let _: fn(&mut RandomStream) -> Element = Element::random;
    let _: fn() -> Element = Element::identity;
    let _: fn(&Word) -> Element = Element::from_word;
    let _: fn(&[u32]) -> Result<Element> = Element::from_atoms;
    let _: fn(&Key) -> Result<Element> = Element::from_key;
    let _: fn(&Element) -> Key = Element::key;
    let _: fn(&Element) -> Word = Element::word;
    let _: fn(&Element, usize) -> Word = Element::word_for_vectors;
    let _: fn(&Element) -> usize = Element::triality_count;
    let _: fn(&Element) -> bool = Element::is_identity;
    let _: fn(&Element) -> Option<Gx0> = Element::to_gx0;
    let _: fn(&Element) -> Element = Element::inverse;
    let _: fn(&Element, &Element) -> Element = Element::conjugate;
    let _: fn(&Element, &Element) -> Element = Element::commutator;
    let _: fn(&Element) -> Option<Qx0> = Element::to_qx0;
    let _: fn(&Element) -> Option<N0> = Element::to_n0;
    let _: fn(&Element) -> Result<[Leech2; 24]> = Element::image_in_co1;
    let _: fn(&Element) -> Result<M24> = Element::image_in_m24;
    let _: fn(&Element) -> Result<Leech2> = Element::image_in_leech2;

    implements!(Product: Clone + Default + Send + Sync + From<&'static Element>);
    let _: fn() -> Product = Product::new;
    let _ = Product::times;
    let _ = Product::times_inverse;
    let _ = Product::times_key;
    let _ = Product::times_word;
    let _ = Product::times_generator;
    let _ = Product::times_gx0;
    let _: fn(&mut Product) -> Element = Product::reduce;

    implements!(Error: Clone + Debug + Display + Eq + Send + Sync + std::error::Error);
    implements!(Error: From<std::collections::TryReserveError>);
    let _ = |x: Error| match x {
        Error::Syntax { line: _, column: _, message: _ }
        | Error::IllegalAtom { index: _, atom: _, reason: _ }
        | Error::BadModulus(_)
        | Error::ModulusMismatch { expected: _, found: _ }
        | Error::OutOfRange(_)
        | Error::NotAnElement(_)
        | Error::NotAnImage(_)
        | Error::NotAnAxis
        | Error::NotAnInvolution(_)
        | Error::WrongClass(_)
        | Error::NotInSubgroup(_)
        | Error::LimitExceeded(_)
        | Error::Cancelled
        | Error::OutOfMemory
        | Error::Io(_)
        | Error::BadFile(_)
        | Error::Undecided(_) => true,
        _ => false,
    };

    implements!(Monitor<'static>: Default);
    let _: fn() -> Monitor<'static> = Monitor::none;
    let _ = Monitor::new;
    let _: fn(&mut Monitor<'static>, u64, Option<u64>) -> Result<()> = Monitor::report;

    implements!(Progress: Copy + Debug + Eq + Send + Sync);
    let _: fn(Progress) -> u64 = |x| x.done;
    let _: fn(Progress) -> Option<u64> = |x| x.total;

    implements!(RandomStream: Clone + Debug + Send + Sync + mmrs::rand::RngCore);
    let _: fn(u64, u64) -> RandomStream = RandomStream::new;

    implements!(Key: Copy + Debug + Display + Ord + Hash + Send + Sync);
    let _: fn([u8; 32]) -> Key = Key::from_bytes;
    let _: fn(&Key) -> &[u8; 32] = Key::as_bytes;
}

#[test]
fn group_keeps_its_items() {
    implements!(InvolutionAxis: Clone + Debug + Send + Sync);
    let _: fn(&Element) -> Result<InvolutionAxis> = InvolutionAxis::of_involution;
    let _: fn(&Vector) -> Result<InvolutionAxis> = InvolutionAxis::from_vector;
    let _: fn(&InvolutionAxis) -> Element = InvolutionAxis::involution;
    let _: fn(&InvolutionAxis, Modulus) -> Vector = InvolutionAxis::vector;
    let _: fn(&InvolutionAxis) -> Orbit = InvolutionAxis::orbit;
    let _: fn(&InvolutionAxis, &Vector) -> Vector = InvolutionAxis::griess_product;

    implements!(Bimonster: Clone + Debug + Display + Default + Ord + Hash + Send + Sync);
    implements!(&'static Bimonster: Mul);
    let _: fn() -> Bimonster = Bimonster::identity;
    let _: fn(usize) -> Result<Bimonster> = Bimonster::node;
    let _: fn(&str) -> Result<usize> = Bimonster::node_number;
    let _: fn(Vec<usize>) -> Result<Bimonster> = Bimonster::from_nodes;
    let _: fn(&str) -> Result<Bimonster> = Bimonster::from_y555;
    let _: fn(&Bimonster) -> Bimonster = Bimonster::inverse;
    let _: fn(&Bimonster, i64) -> Bimonster = Bimonster::pow;
    let _: fn(&Bimonster) -> u32 = Bimonster::order;
    let _: fn(Bimonster) -> Element = |x| x.left;
    let _: fn(Bimonster) -> Element = |x| x.right;
    let _: fn(Bimonster) -> bool = |x| x.swap;

    implements!(Characters: Copy + Debug + Eq + Hash + Send + Sync);
    let _: fn(&Element) -> Result<Characters> = Characters::of;
    let _: fn(Characters) -> i32 = |x| x.degree_196883;
    let _: fn(Characters) -> i32 = |x| x.degree_299;
    let _: fn(Characters) -> i32 = |x| x.degree_24;
    let _: fn(Characters) -> i32 = |x| x.degree_4096;

    let _: fn(&Element, &Element) -> Result<i32> = mmrs::group::character_via_involution;
    let _: fn(&Element) -> Result<i32> = mmrs::group::character_via_power;

    implements!(ConjugacyClass: Copy + Debug + Display + Ord + Hash + Send + Sync);
    let _: fn() -> _ = ConjugacyClass::all;
    let _: fn(&str) -> Option<ConjugacyClass> = ConjugacyClass::from_name;
    let _: fn(ConjugacyClass) -> &'static str = ConjugacyClass::name;
    let _: fn(ConjugacyClass) -> u32 = ConjugacyClass::order;
    let _: fn(ConjugacyClass) -> i32 = ConjugacyClass::character;

    let _: fn(&Element, &mut Monitor) -> Result<i32> = mmrs::group::character_value;
    let _: fn(&Element, &mut Monitor) -> Result<Vec<ConjugacyClass>> = mmrs::group::classes_of;

    implements!(InvolutionClass: Copy + Debug + Display + Eq + Hash + Send + Sync);
    let _: fn(InvolutionClass) -> Qx0 = InvolutionClass::standard;
    let _ = |x: InvolutionClass| match x {
        InvolutionClass::A | InvolutionClass::B => true,
    };

    let _: fn(&Element) -> Result<(InvolutionClass, Element)> = mmrs::group::conjugate_involution;
    let _: fn(&Element, &Element) -> Result<Option<Element>> = mmrs::group::conjugator;
    let _: fn(&Element) -> Result<InvolutionClass> = mmrs::group::involution_class;

    implements!(KnownSubgroup: Copy + Debug + Eq + Hash + Send + Sync);
    let _: fn(KnownSubgroup) -> &'static str = KnownSubgroup::name;
    let _: fn(KnownSubgroup) -> u128 = KnownSubgroup::order;
    let _: fn(KnownSubgroup, &Element) -> bool = KnownSubgroup::contains;
    let _: fn(KnownSubgroup, &mut RandomStream) -> Element = KnownSubgroup::random;
    let _: fn(KnownSubgroup) -> Vec<Element> = KnownSubgroup::generators;
    let _ = |x: KnownSubgroup| match x {
        KnownSubgroup::Qx0
        | KnownSubgroup::Nx0
        | KnownSubgroup::N0
        | KnownSubgroup::Gx0
        | KnownSubgroup::H
        | KnownSubgroup::TwoB => true,
        _ => false,
    };

    let _: fn() -> [Element; 2] = mmrs::group::standard_generators;
    let _: fn(&Element, Modulus, &mut Monitor) -> Result<u8> = mmrs::group::trace;
}

#[test]
fn search_keeps_its_items() {
    implements!(Letter: Copy + Debug + Eq + Hash + Send + Sync);
    let _: fn(Letter) -> usize = |x| x.index;
    let _: fn(Letter) -> i64 = |x| x.exponent;

    implements!(Program: Clone + Debug + Eq + Send + Sync);
    let _: fn(usize) -> Program = Program::new;
    let _: fn(&Program) -> usize = Program::generators;
    let _ = Program::lines;
    let _: fn(&Program, usize) -> Option<&[Letter]> = Program::line;
    let _: fn(&mut Program, &[Letter]) -> Result<usize> = Program::push;
    let _: fn(&Program, &[Element], &mut Monitor) -> Result<Element> = Program::evaluate;
    let _: fn(&Program, usize) -> Result<Vec<Letter>> = Program::word;

    let _: fn(&[Letter], &[Element], &mut Monitor) -> Result<Element> = mmrs::search::evaluate_word;

    implements!(ProductReplacement: Send + Sync);
    let _: fn(&[Element], &mut RandomStream, &mut Monitor) -> Result<ProductReplacement> =
        ProductReplacement::new;
    let _: fn(&mut ProductReplacement, &mut RandomStream) -> Element = ProductReplacement::random;
    let _: fn(
        &mut ProductReplacement,
        u32,
        u64,
        &mut RandomStream,
        &mut Monitor,
    ) -> Result<Element> = ProductReplacement::random_of_order;

    let _: fn(u32, &mut RandomStream) -> Result<Element> = mmrs::search::random_of_order;
    let _: fn(&Element, &Element) -> Result<Element> = mmrs::search::bray;
}

#[test]
fn set_keeps_its_items() {
    implements!(ElementSet: Debug + Default + Send + Sync);
    let _: fn(&ElementSet, File, &mut Monitor) -> Result<()> = ElementSet::write;
    let _: fn(File, &mut Monitor) -> Result<ElementSet> = ElementSet::read;
    let _: fn(&ElementSet, String, &mut Monitor) -> Result<()> = ElementSet::save;
    let _: fn(String, &mut Monitor) -> Result<ElementSet> = ElementSet::load;
    let _: fn() -> ElementSet = ElementSet::new;
    let _: fn(&ElementSet) -> usize = ElementSet::len;
    let _: fn(&ElementSet) -> bool = ElementSet::is_empty;
    let _: fn(&mut ElementSet, Key) -> Result<(usize, bool)> = ElementSet::insert;
    let _: fn(&ElementSet, &Key) -> bool = ElementSet::contains;
    let _: fn(&ElementSet, &Key) -> Option<usize> = ElementSet::position;
    let _: fn(&ElementSet, usize) -> Option<&Key> = ElementSet::get;
    let _ = ElementSet::iter;
    let _: fn(&ElementSet) -> usize = ElementSet::memory;
}

#[test]
fn subgroup_keeps_its_items() {
    implements!(Limits: Copy + Debug + Default + Eq + Send + Sync);
    let _: fn(Limits) -> u64 = |x| x.elements;
    let _: fn(Limits) -> u64 = |x| x.bytes;
    let _: fn(Limits) -> usize = |x| x.threads;

    implements!(GroupOrder: Copy + Debug + Display + Eq + Hash + Send + Sync);
    let _: fn(GroupOrder) -> Option<u128> = GroupOrder::to_u128;

    implements!(Permutation: Clone + Debug + Eq + Hash + Send + Sync);
    let _: fn(&[u32]) -> Result<Permutation> = Permutation::new;
    let _: fn(&Permutation) -> &[u32] = Permutation::images;

    implements!(PermutationRepresentation: Debug + Send + Sync);
    let _: fn(&PermutationRepresentation) -> usize = PermutationRepresentation::degree;
    let _: fn(&PermutationRepresentation) -> &[Permutation] = PermutationRepresentation::generators;
    let _: fn(&PermutationRepresentation, &Element) -> Result<Permutation> =
        PermutationRepresentation::image;
    let _: fn(&PermutationRepresentation, &Permutation) -> Result<Element> =
        PermutationRepresentation::preimage;

    implements!(Subgroup: Debug + Send + Sync);
    let _: fn(&[Element], &Limits, &mut Monitor) -> Result<Subgroup> = Subgroup::new;
    let _: fn(&Subgroup) -> &[Element] = Subgroup::generators;
    let _: fn(&Subgroup) -> GroupOrder = Subgroup::order;
    let _: fn(&Subgroup) -> bool = Subgroup::is_monster;
    let _: fn(&Subgroup, &Element) -> bool = Subgroup::contains;
    let _: fn(&Subgroup, &Element) -> Result<Program> = Subgroup::program;
    let _: fn(&Subgroup, &Element) -> Result<u128> = Subgroup::position;
    let _: fn(&Subgroup, u128) -> Result<Element> = Subgroup::element;
    let _: fn(&Subgroup, &mut RandomStream) -> Element = Subgroup::random;
    let _: fn(&Subgroup, &Limits, &mut Monitor) -> Result<ElementSet> = Subgroup::elements;
    let _: fn(&Subgroup, &Limits, &mut Monitor) -> Result<PermutationRepresentation> =
        Subgroup::permutation_representation;
}

#[test]
fn text_keeps_its_items() {
    implements!(Words: Send + Sync + Iterator);
    let _: fn(Vec<u8>) -> Words = Words::from_bytes;

    let _: fn(String) -> Result<Words> = mmrs::text::read_words;
    let _: fn(String, Vec<Element>) -> Result<()> = mmrs::text::write_words;
    let _: usize = mmrs::text::MAX_TEXT_LENGTH;
    let _: u64 = mmrs::text::MAX_FILE_LENGTH;
    let _: usize = mmrs::text::MAX_NESTING;
    let _: usize = mmrs::text::MAX_WORD_LENGTH;
    let _: fn(&str) -> Result<Word> = mmrs::text::parse_word;
    let _: fn(&Element, &str) -> Result<Element> = mmrs::text::power;
}
