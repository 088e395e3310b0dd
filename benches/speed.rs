//! Prints the seconds that each operation takes, for `scripts/bench.py`, which names the rows.
//!
//! The arguments are a name, a modulus and a seed. A figure is the mean CPU time of a call in the median of
//! three rounds, or the elapsed time where there are threads. No call is repeated. The script also builds
//! this file against the first release, so it uses nothing newer.

#[path = "speed/recent.rs"]
mod recent;

use std::hint::black_box;
use std::time::Instant;

use mmrs::group::{Characters, KnownSubgroup, conjugate_involution, trace};
use mmrs::local::{Gx0, Qx0};
use mmrs::reduce::reduce_by_vectors;
use mmrs::rep::{Batch, Modulus, Vector, apply_to_all};
use mmrs::{Backend, Element, Monitor, RandomStream};
use rand::RngCore;

/// The CPU seconds of this thread, which other programs disturb less than the clock.
#[allow(unsafe_code, reason = "the standard library has no such clock")]
fn cpu_seconds() -> f64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the pointer is to a live `timespec`.
    unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &raw mut time) };
    time.tv_sec as f64 + 1e-9 * time.tv_nsec as f64
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

struct Bench(RandomStream);

impl Bench {
    fn time<I, O>(
        &mut self,
        calls: usize,
        mut input: impl FnMut(&mut RandomStream) -> I,
        mut call: impl FnMut(&I) -> O,
    ) -> f64 {
        let rounds = [(); 3].map(|()| {
            let inputs: Vec<I> = (0..calls).map(|_| input(&mut self.0)).collect();
            let start = cpu_seconds();
            for input in &inputs {
                black_box(call(input));
            }
            (cpu_seconds() - start) / calls as f64
        });
        median(rounds.into())
    }

    fn run(&mut self, name: &str, p: Modulus) -> Option<f64> {
        let pair = |rng: &mut RandomStream| [(); 2].map(|()| Element::random(rng));
        let conjugate = |r: Qx0| {
            move |rng: &mut RandomStream| Element::from(r).conjugate(&Element::random(rng))
        };
        let mut stream = RandomStream::new(self.0.next_u64(), 0);
        Some(match name {
            "product" => {
                let pool: Vec<_> = (0..500).map(|_| Element::random(&mut stream)).collect();
                let mut pairs = (0..).map(|n| [n % 500, (n + n / 500 + 1) % 500].map(|k| &pool[k]));
                self.time(2500, |_| pairs.next(), |pair| pair.map(|[g, h]| (g * h).key()))
            }
            "burst" => {
                // Other work between the bursts fills all caches.
                let mut other = vec![0u8; 64 << 20];
                let burst = |round: u8| {
                    let pairs: Vec<_> = (0..20).map(|_| pair(&mut stream)).collect();
                    black_box(&mut other).iter_mut().for_each(|byte| *byte ^= round);
                    let start = cpu_seconds();
                    black_box(pairs.iter().map(|[g, h]| (g * h).key()).max());
                    (cpu_seconds() - start) / 20.0
                };
                median((0..15).map(burst).collect())
            }
            "order" => self.time(100, Element::random, Element::order),
            "inverse" => self.time(400, Element::random, Element::inverse),
            "conjugate" => self.time(400, pair, |[g, h]| g.conjugate(h)),
            "random" => self.time(400, |_| (), |()| Element::random(&mut stream)),
            "gx0" => self.time(4000, |rng| [(); 2].map(|()| Gx0::random(rng)), |[g, h]| g * h),
            "characters" => self.time(200, |rng| KnownSubgroup::Gx0.random(rng), Characters::of),
            "2A" => self.time(50, conjugate(Qx0::BETA), conjugate_involution),
            "2B" => self.time(50, conjugate(Qx0::MINUS_ONE), conjugate_involution),
            "by-vectors" => self.time(20, pair, |[g, h]| {
                reduce_by_vectors(&g.word().into_iter().chain(h.word()).collect())
            }),
            "vector" => {
                let v = Vector::random(p, &mut stream);
                self.time(100, Element::random, |g| v.times(&g.word()))
            }
            "batch" | "list" => {
                let mut vectors: Vec<Vector> =
                    (0..512).map(|_| Vector::random(p, &mut stream)).collect();
                let mut batch = Batch::from_vectors(&vectors).ok().filter(|_| name == "batch");
                let apply = |g: &Element| match &mut batch {
                    Some(batch) => batch.apply(&g.word_for_vectors(512)),
                    None => apply_to_all(&mut vectors, &g.word_for_vectors(512)),
                };
                self.time(4, Element::random, apply) / 512.0
            }
            "trace" => {
                let (g, start) = (Element::random(&mut stream), Instant::now());
                black_box(trace(&g, p, &mut Monitor::none()).ok()?);
                start.elapsed().as_secs_f64()
            }
            _ => return recent::run(name, &mut stream),
        })
    }
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|a| a != "--bench").collect();
    let number =
        |k: usize| arguments.get(k).and_then(|text| text.parse::<u32>().ok()).unwrap_or(15);
    let (modulus, seed) = (Modulus::new(number(1)).expect("an odd modulus"), number(2).into());
    match arguments.first().and_then(|name| Bench(RandomStream::new(seed, 0)).run(name, modulus)) {
        Some(seconds) => println!("{seconds}"),
        None => println!("{}", Backend::current().name()),
    }
}
