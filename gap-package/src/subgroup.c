/* Subgroups from generators, and their permutation representations. */

#include "search.h"
#include "set.h"
#include "subgroup.h"

/* The library does not tell the size of a handle. A step of its progress stores at most this. */
enum { BYTES_PER_STEP = 1536, LEAST_BYTES = 1 << 16 };

KIND(SubgroupKind, mm_subgroup_free)
KIND(PermrepKind, mm_permrep_free)
KIND(ProgramKind, mm_program_free)

const mm_subgroup *Subgroup(Obj handle)
{
    return Owned(handle, &SubgroupKind, "<G>");
}

static const mm_permrep *Permrep(Obj handle)
{
    return Owned(handle, &PermrepKind, "<rep>");
}

mm_limits Limits(Obj record)
{
    return (mm_limits){
        .elements = UInt8_ObjInt(ELM_REC(record, RNamName("elements"))),
        .bytes = UInt8_ObjInt(ELM_REC(record, RNamName("bytes"))),
        .threads = UInt_ObjInt(ELM_REC(record, RNamName("threads"))),
    };
}

FUNCTION(DefaultLimits)
{
    mm_limits limits;
    Check(mm_limits_default(&limits));
    Obj record = NEW_PREC(3);
    AssPRec(record, RNamName("elements"), ObjInt_UInt8(limits.elements));
    AssPRec(record, RNamName("bytes"), ObjInt_UInt8(limits.bytes));
    AssPRec(record, RNamName("threads"), ObjInt_UInt(limits.threads));
    return record;
}

Job Begin(const char *task, Obj record)
{
    return (Job){ .watch = { .task = task }, .limits = Limits(record) };
}

Obj Outcome(const Job *job, mm_status status, Obj value)
{
    if (status == MM_ERR_LIMIT && !job->watch.caught)
        return MakeString(mm_last_error());
    CheckWatched(&job->watch, status);
    return value;
}

Obj OwnOutcome(const Job *job, mm_status status, const Kind *kind, void *pointer)
{
    uint64_t bytes = job->watch.done * BYTES_PER_STEP, most = job->limits.bytes;
    if (status != MM_OK)
        return Outcome(job, status, Fail);
    return Outcome(job, status, Own(kind, pointer, LEAST_BYTES + (bytes < most ? bytes : most)));
}

static mm_status Generate(mm_subgroup **group, Obj generators, Job *job)
{
    Obj             copies = OwnElements(generators, "each generator");
    const Elements *elements = Owned(copies, &ElementsKind, "<generators>");
    mm_status       status = mm_subgroup_new(group, Items(elements), elements->count, WITHIN(*job));
    KeepAlive(copies);
    return status;
}

FUNCTION(NewSubgroup, generators, record)
{
    Job          job = Begin("stabiliser chain", record);
    mm_subgroup *group = NULL;
    mm_status    status = Generate(&group, generators, &job);
    return OwnOutcome(&job, status, &SubgroupKind, group);
}

/* Recognising the Monster stores no elements, so this is quick for every group. */
FUNCTION(ProvesMonster, generators)
{
    Job          job = { .watch = { .task = "recognition" }, .limits = { .elements = 1, .threads = 1 } };
    mm_subgroup *group = NULL;
    bool         whole = false;
    mm_status    status = Generate(&group, generators, &job);
    if (status == MM_OK)
        status = mm_subgroup_is_monster(&whole, group);
    mm_subgroup_free(group);
    return Boolean(Outcome(&job, status, Boolean(whole)) == True);
}

FUNCTION(SubgroupGenerators, group)
{
    size_t count;
    Check(mm_subgroup_generator_count(&count, Subgroup(group)));
    Obj list = NEW_PLIST(T_PLIST, count);
    for (size_t i = 0; i < count; i++)
        PushPlist(list, TakeResult(mm_subgroup_generator(Result(), Subgroup(group), i)));
    return list;
}

FUNCTION(SubgroupOrder, group)
{
    char text[MM_ORDER_TEXT_MAX];
    Check(mm_subgroup_order_text(text, sizeof text, Subgroup(group)));
    return IntStringInternal(0, text);
}

FUNCTION(IsRecognised, group)
{
    bool recognised;
    Check(mm_subgroup_is_recognised(&recognised, Subgroup(group)));
    return Boolean(recognised);
}

FUNCTION(SubgroupContains, group, g)
{
    bool member;
    Check(mm_subgroup_contains(&member, Subgroup(group), First(g, "<g>")));
    return Boolean(member);
}

FUNCTION(SubgroupRandom, rng, group)
{
    return TakeResult(mm_subgroup_random(Result(), Subgroup(group), Rng(rng)));
}

FUNCTION(SubgroupElements, group, record)
{
    Job       job = Begin("listing", record);
    mm_set   *set = NULL;
    size_t    size;
    mm_status status = mm_subgroup_elements(&set, Subgroup(group), WITHIN(job));
    KeepAlive(group);
    Obj handle = Outcome(&job, status, set ? OwnSet(set) : Fail);
    if (!set)
        return handle;
    Check(mm_set_size(&size, set));
    Obj list = NEW_PLIST(T_PLIST, size);
    for (size_t i = 0; i < size; i++) {
        uint8_t key[KEY_SIZE];
        Check(mm_set_get_bytes(key, set, i));
        PushPlist(list, ElementOfKey(key));
    }
    KeepAlive(handle);
    return list;
}

/* A line of a program in GAP's form: index from 1, exponent, index, exponent and so on. */
static Obj Line(const mm_program *program, size_t number)
{
    size_t length;
    Check(mm_program_line_length(&length, program, number));
    Obj buffer = NEW_STRING(length * sizeof(mm_letter)), line = NEW_PLIST(T_PLIST, 2 * length);
    Check(mm_program_line((mm_letter *)CHARS_STRING(buffer), length, program, number));
    for (size_t i = 0; i < length; i++) {
        mm_letter letter = ((const mm_letter *)CONST_CHARS_STRING(buffer))[i];
        PushPlist(line, ObjInt_UInt(letter.index + 1));
        PushPlist(line, ObjInt_Int8(letter.exponent));
    }
    return line;
}

FUNCTION(SubgroupProgram, group, g)
{
    mm_program *program;
    size_t      count;
    mm_status   status = mm_subgroup_program(&program, Subgroup(group), First(g, "<g>"));
    if (status == MM_ERR_NOT_IN_SUBGROUP)
        return Fail;
    Check(status);
    Obj handle = Own(&ProgramKind, program, LEAST_BYTES);
    Check(mm_program_lines(&count, program));
    Obj lines = NEW_PLIST(T_PLIST, count);
    for (size_t i = 0; i < count; i++)
        PushPlist(lines, Line(program, i));
    KeepAlive(handle);
    return lines;
}

FUNCTION(NewPermrep, group, record)
{
    Job         job = Begin("permutation representation", record);
    mm_permrep *rep = NULL;
    mm_status   status = mm_permrep_new(&rep, Subgroup(group), WITHIN(job));
    KeepAlive(group);
    return OwnOutcome(&job, status, &PermrepKind, rep);
}

Obj TakePermutation(mm_status status, Obj image)
{
    if (status == MM_ERR_NOT_IN_SUBGROUP)
        return Fail;
    Check(status);
    TrimPerm(image, DEG_PERM4(image));
    return image;
}

Obj ImagesOfPoints(Obj permutation, size_t degree)
{
    Require(IS_PERM(permutation), permutation, "<perm>", "must be a permutation");
    if (LargestMovedPointPerm(permutation) > degree)
        return Fail;
    Obj images = NEW_PERM4(degree);
    for (size_t i = 0; i < degree; i++)
        ADDR_PERM4(images)[i] = INT_INTOBJ(POW(INTOBJ_INT(i + 1), permutation)) - 1;
    return images;
}

static size_t Degree(Obj rep)
{
    size_t degree;
    Check(mm_permrep_degree(&degree, Permrep(rep)));
    return degree;
}

/* Both directions give fail outside the group, as GAP expects of a nice monomorphism. */
FUNCTION(PermrepImage, rep, g)
{
    size_t degree = Degree(rep);
    Obj    image = NEW_PERM4(degree);
    return TakePermutation(mm_permrep_image(ADDR_PERM4(image), degree, Permrep(rep), First(g, "<g>")), image);
}

FUNCTION(PermrepPreimage, rep, permutation)
{
    size_t degree = Degree(rep);
    Obj    images = ImagesOfPoints(permutation, degree);
    if (images == Fail)
        return Fail;
    mm_status status = mm_permrep_preimage(Result(), Permrep(rep), ADDR_PERM4(images), degree);
    return status == MM_ERR_NOT_IN_SUBGROUP ? Fail : TakeResult(status);
}
