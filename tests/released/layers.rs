//! The released items of the modules that follow the paper.

use super::*;

#[test]
fn axis_keeps_its_items() {
    implements!(FeasibleOrbit: Copy + Debug + Display + Ord + Hash + Send + Sync);
    let _: fn(FeasibleOrbit) -> Orbit = FeasibleOrbit::orbit;

    implements!(Orbit: Copy + Debug + Display + Ord + Hash + Send + Sync);
    let _: [Orbit; 12] = Orbit::ALL;
    let _: fn(Orbit) -> &'static str = Orbit::name;
    let _: fn(Orbit) -> u8 = Orbit::level;
    let _ = |x: Orbit| match x {
        Orbit::O2A
        | Orbit::O2B
        | Orbit::O4A
        | Orbit::O4B
        | Orbit::O4C
        | Orbit::O6A
        | Orbit::O6C
        | Orbit::O8B
        | Orbit::O6F
        | Orbit::O10A
        | Orbit::O10B
        | Orbit::O12C => true,
    };

    implements!(VectorAxis: Clone + Debug + Eq + Send + Sync);
    let _: fn(Vector) -> Result<VectorAxis> = VectorAxis::new;
    let _: fn(&VectorAxis) -> &Vector = VectorAxis::vector;
    let _: fn(&VectorAxis) -> Orbit = VectorAxis::orbit;
    let _: fn(&VectorAxis) -> FeasibleOrbit = VectorAxis::feasible_orbit;
    let _: fn(&VectorAxis) -> Vec<Leech2> = VectorAxis::u;
    let _: fn(&VectorAxis) -> Vec<Leech2> = VectorAxis::u4;
    let _: fn(&VectorAxis) -> Vec<Leech2> = VectorAxis::u_feasible;
}

#[test]
fn golay_keeps_its_items() {
    implements!(LoopAutomorphism: Copy + Debug + Eq + Hash + Send + Sync + Mul);
    let _: fn(Cocode, M24) -> LoopAutomorphism = LoopAutomorphism::new;
    let _: fn(M24) -> LoopAutomorphism = LoopAutomorphism::lift;
    let _: fn(&LoopAutomorphism) -> Cocode = LoopAutomorphism::cocode;
    let _: fn(&LoopAutomorphism) -> M24 = LoopAutomorphism::permutation;
    let _: fn(&LoopAutomorphism, Parker) -> Parker = LoopAutomorphism::map;
    let _: fn(&LoopAutomorphism) -> LoopAutomorphism = LoopAutomorphism::inverse;

    implements!(Cocode: Copy + Debug + Default + Ord + Hash + Send + Sync + Add);
    let _: Cocode = Cocode::ZERO;
    let _: Cocode = Cocode::BETA;
    let _: fn(u32) -> Option<Cocode> = Cocode::new;
    let _: fn(u32) -> Cocode = Cocode::from_set;
    let _: fn(Cocode) -> u32 = Cocode::number;
    let _: fn(Cocode) -> bool = Cocode::is_odd;
    let _: fn(Cocode) -> u32 = Cocode::lightest;

    implements!(GolayWord: Copy + Debug + Default + Ord + Hash + Send + Sync + Add);
    let _: GolayWord = GolayWord::ZERO;
    let _: GolayWord = GolayWord::OMEGA;
    let _: fn(u32) -> Option<GolayWord> = GolayWord::new;
    let _: fn(u32) -> Option<GolayWord> = GolayWord::from_support;
    let _: fn(GolayWord) -> u32 = GolayWord::number;
    let _: fn(GolayWord) -> u32 = GolayWord::support;
    let _: fn(GolayWord) -> u32 = GolayWord::weight;
    let _: fn(GolayWord, Cocode) -> bool = GolayWord::dot;
    let _: fn(GolayWord, GolayWord) -> Cocode = GolayWord::meet;
    let _: fn(GolayWord) -> bool = GolayWord::square_sign;
    let _: fn(GolayWord, GolayWord) -> bool = GolayWord::commutator_sign;
    let _: fn(GolayWord) -> Cocode = GolayWord::theta;

    implements!(M24: Copy + Debug + Ord + Hash + Send + Sync + Mul);
    let _: u32 = M24::ORDER;
    let _: M24 = M24::IDENTITY;
    let _: fn(u32) -> Option<M24> = M24::from_number;
    let _: fn([u8; 24]) -> Option<M24> = M24::from_images;
    let _: fn(&mut RandomStream) -> M24 = M24::random;
    let _: fn(&M24) -> u32 = M24::number;
    let _: fn(&M24) -> [u8; 24] = M24::images;
    let _: fn(&M24) -> M24 = M24::inverse;
    let _: fn(&M24, u32) -> u32 = M24::map_set;
    let _: fn(&M24, GolayWord) -> GolayWord = M24::map_word;
    let _: fn(&M24, Cocode) -> Cocode = M24::map_cocode;

    implements!(Parker: Copy + Debug + Default + Ord + Hash + Send + Sync + Mul + Neg);
    let _: Parker = Parker::ONE;
    let _: Parker = Parker::MINUS_ONE;
    let _: Parker = Parker::OMEGA;
    let _: fn(u32) -> Option<Parker> = Parker::new;
    let _: fn(GolayWord) -> Parker = Parker::positive;
    let _: fn(Parker) -> u32 = Parker::number;
    let _: fn(Parker) -> GolayWord = Parker::word;
    let _: fn(Parker) -> bool = Parker::is_negative;
    let _: fn(Parker) -> Parker = Parker::inverse;
}

#[test]
fn leech_keeps_its_items() {
    implements!(LeechVector: Copy + Debug + Eq + Hash + Send + Sync);
    let _: fn([i16; 24]) -> Option<LeechVector> = LeechVector::new;
    let _: fn(&LeechVector) -> [i32; 24] = LeechVector::coordinates;
    let _: fn(&LeechVector, &LeechVector) -> i64 = LeechVector::dot;
    let _: fn(&LeechVector) -> i64 = LeechVector::leech_type;
    let _: fn(&LeechVector) -> Leech2 = LeechVector::class;

    implements!(Leech2: Copy + Debug + Default + Ord + Hash + Send + Sync + Add);
    let _: Leech2 = Leech2::ZERO;
    let _: Leech2 = Leech2::OMEGA;
    let _: Leech2 = Leech2::BETA;
    let _: fn(u32) -> Option<Leech2> = Leech2::new;
    let _: fn(GolayWord, Cocode) -> Leech2 = Leech2::from_parts;
    let _: fn(Leech2) -> (GolayWord, Cocode) = Leech2::parts;
    let _: fn(Leech2) -> u32 = Leech2::number;
    let _: fn(Leech2, Leech2) -> bool = Leech2::dot;
    let _: fn(Leech2) -> bool = Leech2::has_odd_type;
    let _: fn(Leech2) -> u8 = Leech2::leech_type;
    let _: fn(Leech2) -> Subtype = Leech2::subtype;
    let _: fn() -> _ = Leech2::shorts;
    let _: fn(Leech2) -> LeechVector = Leech2::shortest_vector;

    implements!(Subtype: Copy + Debug + Ord + Hash + Send + Sync);
    let _ = |x: Subtype| match x {
        Subtype::S00
        | Subtype::S20
        | Subtype::S21
        | Subtype::S22
        | Subtype::S31
        | Subtype::S33
        | Subtype::S34
        | Subtype::S36
        | Subtype::S40
        | Subtype::S42
        | Subtype::S43
        | Subtype::S44
        | Subtype::S46
        | Subtype::S48 => true,
    };

    implements!(Leech3: Copy + Debug + Default + Eq + Hash + Send + Sync + From<LeechVector>);
    implements!(Leech3: Add + Neg);
    let _: fn([i32; 24]) -> Leech3 = Leech3::new;
    let _: fn(Leech3) -> [i32; 24] = Leech3::coordinates;
    let _: fn(Leech3, Leech3) -> u32 = Leech3::dot;
    let _: fn(Leech3) -> Option<LeechVector> = Leech3::short_lift;

    implements!(Subspace: Clone + Debug + Default + Eq + Send + Sync);
    let _: fn(Vec<Leech2>) -> Subspace = Subspace::span;
    let _: fn(&Subspace) -> &[Leech2] = Subspace::basis;
    let _: fn(&Subspace) -> usize = Subspace::dimension;
    let _: fn(&Subspace, Leech2) -> bool = Subspace::contains;
    let _: fn(&Subspace) -> Subspace = Subspace::radical;
    let _ = Subspace::classes;
}

#[test]
fn local_keeps_its_items() {
    implements!(Exponent: Copy + Debug + Ord + Hash + Send + Sync);
    let _: [Exponent; 2] = Exponent::BOTH;
    let _: fn(u32) -> Option<Exponent> = Exponent::new;
    let _: fn(Exponent) -> Exponent = Exponent::inverse;
    let _ = |x: Exponent| match x {
        Exponent::One | Exponent::Two => true,
    };

    implements!(Generator: Copy + Debug + Display + Eq + Hash + Send + Sync);
    let _ = Generator::inverse;
    let _: fn(&Generator, &LeechVector) -> Option<LeechVector> = Generator::map_vector;
    let _: fn(&Generator) -> bool = Generator::is_trivial;
    let _: fn(&Generator) -> u32 = Generator::atom;
    let _ = |x: Generator| match x {
        Generator::D(_)
        | Generator::P(_)
        | Generator::X(_)
        | Generator::Y(_)
        | Generator::T(_)
        | Generator::L(_) => true,
    };

    implements!(Gx0: Copy + Debug + Eq + Send + Sync + From<Qx0>);
    implements!(&'static Gx0: Mul);
    let _: fn(&N0) -> Option<Gx0> = Gx0::from_n0;
    let _: fn(Gx0) -> Option<N0> = Gx0::to_n0;
    let _: fn(&Gx0) -> Word = Gx0::word;
    let _: fn(&Generator) -> Option<Gx0> = Gx0::from_generator;
    let _: fn(&Word) -> Option<Gx0> = Gx0::from_word;
    let _: u128 = Gx0::ORDER;
    let _: Gx0 = Gx0::IDENTITY;
    let _: fn(&mut RandomStream) -> Gx0 = Gx0::random;
    let _: fn(&mut RandomStream) -> Gx0 = Gx0::random_in_h;
    let _: fn(&Gx0, &Gx0, Backend) -> Gx0 = Gx0::mul_with;
    let _: fn(&Gx0, Backend) -> Gx0 = Gx0::inverse_with;
    let _: fn(&Gx0) -> Gx0 = Gx0::inverse;
    let _: fn(&Gx0) -> u32 = Gx0::order;
    let _: fn(&Gx0) -> bool = Gx0::is_identity;
    let _: fn(&Gx0, Qx0) -> Qx0 = Gx0::conjugate;
    let _: fn(&Gx0, Leech2) -> Leech2 = Gx0::map_class;
    let _: fn(&Gx0) -> Leech2 = Gx0::frame;
    let _: fn(&Gx0) -> Leech2 = Gx0::frame_preimage;
    let _: fn(&Gx0) -> [Leech2; 24] = Gx0::matrix_mod2;
    let _: fn(&Gx0) -> bool = Gx0::is_in_nx0;
    let _: fn(Gx0) -> Option<Qx0> = Gx0::to_qx0;

    implements!(N0: Copy + Debug + Eq + Hash + Send + Sync + Mul);
    let _: N0 = N0::IDENTITY;
    let _: fn(&Word) -> Option<N0> = N0::from_word;
    let _: fn(&mut RandomStream) -> N0 = N0::random;
    let _: fn(&mut RandomStream) -> N0 = N0::random_in_nx0;
    let _: fn(&N0) -> Option<Exponent> = N0::triality;
    let _: fn(&N0) -> Parker = N0::y;
    let _: fn(&N0) -> Qx0 = N0::q;
    let _: fn(&N0) -> M24 = N0::permutation;
    let _ = N0::generators;
    let _: fn(&N0) -> N0 = N0::inverse;
    let _: fn(N0, &Generator) -> Option<N0> = N0::times_generator;

    implements!(Qx0: Copy + Debug + Default + Ord + Hash + Send + Sync + Mul + Neg);
    let _: Qx0 = Qx0::IDENTITY;
    let _: Qx0 = Qx0::MINUS_ONE;
    let _: Qx0 = Qx0::OMEGA;
    let _: Qx0 = Qx0::BETA;
    let _: fn(u32) -> Option<Qx0> = Qx0::new;
    let _: fn(Parker, Cocode) -> Qx0 = Qx0::from_parts;
    let _: fn(Qx0) -> (Parker, Cocode) = Qx0::parts;
    let _: fn(Leech2) -> Qx0 = Qx0::positive;
    let _: fn(&mut RandomStream) -> Qx0 = Qx0::random;
    let _: fn(Qx0) -> u32 = Qx0::number;
    let _: fn(Qx0) -> Leech2 = Qx0::class;
    let _: fn(Qx0) -> bool = Qx0::is_negative;
    let _: fn(Qx0) -> Qx0 = Qx0::inverse;
    let _: fn(Qx0) -> [Generator; 2] = Qx0::generators;
    let _: fn(Qx0, &Generator) -> Option<Qx0> = Qx0::conjugate;

    implements!(Route: Copy + Debug + Eq + Send + Sync);
    let _: fn(Leech2) -> Option<Route> = Route::to_frame;
    let _ = Route::generators;
    let _: fn(&Route) -> Gx0 = Route::element;

    let _: fn(Leech2) -> Option<Word> = mmrs::local::word_to_feasible;
    let _: fn(Qx0) -> Option<Word> = mmrs::local::word_to_short;

    implements!(Word: Clone + Debug + Display + Default + Eq + Hash + Send + Sync);
    implements!(Word: Extend<Generator> + FromIterator<Generator> + IntoIterator);
    let _: fn() -> Word = Word::new;
    let _: fn(&[u32]) -> Result<Word> = Word::from_atoms;
    let _: fn(&Word) -> Vec<u32> = Word::atoms;
    let _: fn(&Word) -> &[Generator] = Word::generators;
    let _: fn(&mut Word, Generator) = Word::push;
    let _: fn(&Word) -> Word = Word::inverse;
}

#[test]
fn reduce_keeps_its_items() {
    let _: Option<Key> = None::<mmrs::reduce::Key>;
    let _: fn(&Word, &Element) -> bool = mmrs::reduce::audit;
    let _: fn() -> [Vector; 3] = mmrs::reduce::base_vectors;
    let _: fn(&Vector, &Vector, &Vector) -> Result<Key> = mmrs::reduce::recognize;
    let _: fn(&Vector) -> Option<Gx0> = mmrs::reduce::recognize_in_gx0;
    let _: fn(&Word) -> Key = mmrs::reduce::reduce_by_vectors;
}

#[test]
fn rep_keeps_its_items() {
    implements!(Basis: Copy + Debug + Display + Eq + Hash + Send + Sync);
    let _: fn(Tag, usize, usize) -> Result<Basis> = Basis::new;
    let _: fn(usize) -> Result<Basis> = Basis::from_index;
    let _: fn() -> _ = Basis::all;
    let _: fn(Basis) -> usize = Basis::index;
    let _: fn(Basis) -> Tag = Basis::tag;
    let _: fn(Basis) -> (usize, usize) = Basis::indices;
    let _: fn(Basis) -> Option<Leech2> = Basis::short_class;
    let _: fn(Leech2) -> Option<Basis> = Basis::from_short_class;

    let _: usize = mmrs::rep::DIMENSION;

    implements!(Tag: Copy + Debug + Ord + Hash + Send + Sync);
    let _: [Tag; 7] = Tag::ALL;
    let _: fn(Tag) -> (usize, usize) = Tag::bounds;
    let _ = |x: Tag| match x {
        Tag::A | Tag::B | Tag::C | Tag::T | Tag::X | Tag::Z | Tag::Y => true,
    };

    implements!(Batch: Clone + Debug + Send + Sync);
    let _: fn(&[Vector]) -> Result<Batch> = Batch::from_vectors;
    let _: fn(&Batch) -> usize = Batch::len;
    let _: fn(&Batch) -> bool = Batch::is_empty;
    let _: fn(&Batch, usize) -> Option<Vector> = Batch::get;
    let _: fn(&Batch) -> Vec<Vector> = Batch::to_vectors;
    let _: fn(&mut Batch, &Word) = Batch::apply;
    let _: fn(&mut Batch, Backend, &Word) = Batch::apply_on;

    let _: fn(&mut [Vector], &Word) = mmrs::rep::apply_to_all;

    implements!(Modulus: Copy + Debug + Display + Ord + Hash + Send + Sync);
    let _: fn(u32) -> Result<Modulus> = Modulus::new;
    let _: fn(Modulus) -> u32 = Modulus::get;

    let _: fn(&Word, Modulus, &mut Monitor) -> Result<u8> = mmrs::rep::trace;

    implements!(Vector: Clone + Debug + Display + Eq + Send + Sync + Neg + FromStr);
    let _: fn(Qx0, Modulus) -> Result<Vector> = Vector::axis;
    let _: fn(Modulus) -> Vector = Vector::v_plus;
    let _: fn(Modulus) -> Vector = Vector::v_minus;
    let _: fn(&Vector) -> Vector = Vector::times_v_plus;
    let _: fn(&Vector, &Vector) -> Result<Vector> = Vector::checked_add;
    let _: fn(&Vector, &Vector) -> Result<Vector> = Vector::checked_sub;
    let _: fn(&Vector, i64) -> Vector = Vector::scaled;
    let _: fn(&Vector, Modulus) -> Result<Vector> = Vector::reduced_mod;
    let _: fn(&Vector, &Vector) -> Result<u8> = Vector::scalar_product;
    let _: fn(&str, Modulus) -> Result<Vector> = Vector::parse;
    let _: fn(Modulus) -> Vector = Vector::zero;
    let _: fn(Modulus, &[u8]) -> Result<Vector> = Vector::from_coordinates;
    let _: fn(Modulus, &mut RandomStream) -> Vector = Vector::random;
    let _: fn(&Vector) -> Modulus = Vector::modulus;
    let _: fn(&Vector) -> Vec<u8> = Vector::coordinates;
    let _: fn(&Vector, Basis) -> u8 = Vector::get;
    let _: fn(&mut Vector, Basis, u8) -> Result<()> = Vector::set;
    let _: fn(&Vector) -> [[u8; 24]; 24] = Vector::matrix;
    let _: fn(&Vector, Qx0) -> Option<u8> = Vector::short_coordinate;
    let _: fn(&Vector, u8) -> Vec<Leech2> = Vector::short_classes_with;
    let _: fn(&mut Vector, &Word) = Vector::apply;
    let _: fn(&Vector, &Word) -> Vector = Vector::times;
    let _: fn(&mut Vector, Backend, &Word) = Vector::apply_on;
}

#[test]
fn rep_reference_keeps_its_items() {
    let _: fn(&Vector, &Word) -> Vector = mmrs::rep::reference::image;
}
