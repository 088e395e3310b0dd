/* Random streams, product replacement and Bray's method. */

#include "kernel.h"

enum { RNG_BYTES = 512, REPLACEMENT_BYTES = 1 << 15, LARGEST_ORDER = 119 };

FUNCTION(NewRng, Obj seed, Obj stream)
{
    mm_rng *rng;
    Check(mm_rng_new(&rng, UInt8_ObjInt(seed), UInt8_ObjInt(stream)));
    return Own(RNG, rng, RNG_BYTES);
}

FUNCTION(Random, Obj rng)
{
    return TakeResult(mm_random(Result(), Rng(rng)));
}

FUNCTION(RandomOfOrder, Obj rng, Obj n)
{
    return TakeResult(mm_random_of_order(Result(), Bounded(n, "<n>", 1, LARGEST_ORDER), Rng(rng)));
}

FUNCTION(Bray, Obj t, Obj g)
{
    return TakeResult(mm_bray(Result(), First(t, "<t>"), Second(g, "<g>")));
}

FUNCTION(NewReplacement, Obj rng, Obj generators)
{
    Watch           watch = { .task = "mixing" };
    Obj             copies = OwnElements(generators, "<generators>");
    const Elements *elements = Owned(copies, ELEMENTS, "<generators>");
    mm_replacement *state = NULL;
    mm_status       status =
        mm_replacement_new(&state, Items(elements), elements->count, Rng(rng), Report, &watch);
    KeepAlive(copies);
    KeepAlive(rng);
    Obj handle = Own(REPLACEMENT, state, REPLACEMENT_BYTES);
    CheckWatched(&watch, status);
    return handle;
}

FUNCTION(ReplacementRandom, Obj rng, Obj state)
{
    return TakeResult(mm_replacement_random(Result(), Owned(state, REPLACEMENT, "<state>"), Rng(rng)));
}

/* One try, so that the loop is in GAP, where Ctrl-C reaches it. */
FUNCTION(ReplacementTryOrder, Obj rng, Obj state, Obj n)
{
    mm_status status =
        mm_replacement_random_of_order(Result(), Owned(state, REPLACEMENT, "<state>"),
                                       Bounded(n, "<n>", 1, LARGEST_ORDER), 1, Rng(rng), NULL, NULL);
    return status == MM_ERR_UNDECIDED ? Fail : TakeResult(status);
}

StructGVarFunc SearchFunctions[] = {
    EXPORT(NewRng, 2, "seed, stream"),
    EXPORT(Random, 1, "rng"),
    EXPORT(RandomOfOrder, 2, "rng, n"),
    EXPORT(Bray, 2, "t, g"),
    EXPORT(NewReplacement, 2, "rng, generators"),
    EXPORT(ReplacementRandom, 2, "rng, state"),
    EXPORT(ReplacementTryOrder, 3, "rng, state, n"),
    { 0 },
};
