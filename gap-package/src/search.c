/* Random streams, product replacement and Bray's method. */

#include "element.h"
#include "search.h"

enum { RNG_BYTES = 512, REPLACEMENT_BYTES = 1 << 15, LARGEST_ORDER = 119 };

KIND(RngKind, mm_rng_free)
KIND(ReplacementKind, mm_replacement_free)

mm_rng *Rng(Obj handle)
{
    return Owned(handle, &RngKind, "<rng>");
}

FUNCTION(NewRng, seed, stream)
{
    mm_rng *rng;
    Check(mm_rng_new(&rng, UInt8_ObjInt(seed), UInt8_ObjInt(stream)));
    return Own(&RngKind, rng, RNG_BYTES);
}

/* From four integers of 64 bits, each with its least byte first. */
FUNCTION(NewWideRng, a, b, c, d)
{
    uint64_t words[] = { UInt8_ObjInt(a), UInt8_ObjInt(b), UInt8_ObjInt(c), UInt8_ObjInt(d) };
    uint8_t  bytes[sizeof words];
    mm_rng  *rng;
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = words[i / 8] >> i % 8 * 8;
    Check(mm_rng_from_bytes(&rng, bytes));
    return Own(&RngKind, rng, RNG_BYTES);
}

FUNCTION(Random, rng)
{
    return TakeResult(mm_random(Result(), Rng(rng)));
}

FUNCTION(RandomOfOrder, rng, n)
{
    return TakeResult(mm_random_of_order(Result(), Bounded(n, "<n>", 1, LARGEST_ORDER), Rng(rng)));
}

FUNCTION(Bray, t, g)
{
    return TakeResult(mm_bray(Result(), First(t, "<t>"), Second(g, "<g>")));
}

FUNCTION(NewReplacement, rng, generators)
{
    Watch           watch = { .task = "mixing" };
    Obj             copies = OwnElements(generators, "<generators>");
    const Elements *elements = Owned(copies, &ElementsKind, "<generators>");
    mm_replacement *state = NULL;
    mm_status       status =
        mm_replacement_new(&state, Items(elements), elements->count, Rng(rng), Report, &watch);
    KeepAlive(copies);
    KeepAlive(rng);
    Obj handle = Own(&ReplacementKind, state, REPLACEMENT_BYTES);
    CheckWatched(&watch, status);
    return handle;
}

FUNCTION(ReplacementRandom, rng, state)
{
    return TakeResult(mm_replacement_random(Result(), Owned(state, &ReplacementKind, "<state>"), Rng(rng)));
}

/* One try, so that the loop is in GAP, where Ctrl-C reaches it. */
FUNCTION(ReplacementTryOrder, rng, state, n)
{
    mm_status status =
        mm_replacement_random_of_order(Result(), Owned(state, &ReplacementKind, "<state>"),
                                       Bounded(n, "<n>", 1, LARGEST_ORDER), 1, Rng(rng), NULL, NULL);
    return status == MM_ERR_UNDECIDED ? Fail : TakeResult(status);
}
