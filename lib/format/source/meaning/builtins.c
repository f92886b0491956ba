/* The functions of the languages' libraries that drivers build and walk their tables with. A method's object counts
 * as its first argument. */
#include <string.h>

#include "format/source/meaning/machine.h"

#define MAX_OPERANDS 4

typedef struct {
    LfMachine *machine;
    const LfSyntax *at;
    const char *name;
    size_t count;
    LfValue of[MAX_OPERANDS];
} Operands;

static LfValue fail(const Operands *operands)
{
    for (size_t i = 0; i < operands->count; i++)
        if (operands->of[i].kind == LF_VALUE_UNKNOWN)
            return lf_unknown_from(operands->machine, operands->of[i], operands->at);
    return lf_unknown(operands->machine, LF_CAUSE_UNREADABLE, NULL, operands->at);
}

static LfValue apply(const Operands *operands, const char *symbol, LfValue left, LfValue right)
{
    return lf_apply_binary(operands->machine, symbol, left, right, operands->at);
}

static LfValue single(const Operands *operands, LfValue item)
{
    LfList *list = lf_list_new(operands->machine, 2);
    lf_list_append(operands->machine, list, item);
    return lf_list_value(list);
}

static LfValue same(const Operands *operands)
{
    return operands->of[0];
}

static LfValue copy(const Operands *operands)
{
    LfValue from = operands->count ? operands->of[operands->count - 1] : (LfValue){0};
    if (from.kind == LF_VALUE_NUMBER)
        return apply(operands, "*", single(operands, lf_number(0)), from);
    bool is_empty = operands->count == 0 || (from.kind == LF_VALUE_TEXT && !from.text[0]);
    return is_empty || from.kind == LF_VALUE_LIST ? lf_list_copy(operands->machine, from, SIZE_MAX) : fail(operands);
}

static LfValue length(const Operands *operands)
{
    return operands->of[0].kind == LF_VALUE_LIST ? lf_number((int64_t)lf_length(operands->of[0])) : fail(operands);
}

static LfValue read_flash(const Operands *operands)
{
    LfValue pointer = operands->of[0];
    return pointer.kind == LF_VALUE_LIST ? lf_read_item(operands->machine, pointer, 0, operands->at) : pointer;
}

static LfValue range(const Operands *operands)
{
    const LfValue *of = operands->of;
    return lf_make_range(operands->machine, operands->count > 1 ? of[0] : lf_number(0), of[operands->count > 1],
                         operands->count > 2 ? of[2] : lf_number(1), operands->at);
}

/* zip(), enumerate() and items(). */
static LfValue pair_up(const Operands *operands)
{
    LfValue first = operands->of[0], second = operands->of[1];
    bool zips = operands->name[0] == 'z', has_keys = operands->name[0] == 'i';
    size_t count = zips ? MIN(lf_length(first), lf_length(second)) : lf_length(first);
    if (first.kind != LF_VALUE_LIST || operands->count > 2 ||
        (zips ? second.kind != LF_VALUE_LIST : second.kind > LF_VALUE_NUMBER) ||
        !lf_may_generate(operands->machine, (int64_t)count))
        return fail(operands);
    LfList *pairs = lf_list_new(operands->machine, count);
    for (size_t i = 0; i < count && lf_spend(operands->machine, 2); i++) {
        LfValue pair =
            single(operands, zips       ? lf_item(first, i)
                             : has_keys ? lf_key(first, i)
                                        : apply(operands, "+", lf_number(second.number), lf_number((int64_t)i)));
        lf_list_append(operands->machine, pair.list, lf_item(zips ? second : first, i));
        lf_list_append(operands->machine, pairs, pair);
    }
    return lf_list_value(pairs);
}

static LfValue extreme(const Operands *operands)
{
    LfValue less = apply(operands, "<", operands->of[0], operands->of[1]);
    if (less.kind != LF_VALUE_NUMBER || operands->count != 2)
        return fail(operands);
    return operands->of[(less.number != 0) == (g_ascii_tolower(operands->name[1]) == 'a')];
}

static LfValue bit(const Operands *operands)
{
    return apply(operands, "<<", lf_number(1), operands->of[0]);
}

static LfValue byte_of_word(const Operands *operands)
{
    LfValue shifted = apply(operands, ">>", operands->of[0], lf_number(operands->name[0] == 'h' ? 8 : 0));
    return apply(operands, "&", shifted, lf_number(UINT8_MAX));
}

static LfValue from_hex(const Operands *operands)
{
    if (operands->of[0].kind != LF_VALUE_TEXT)
        return fail(operands);
    LfList *list = lf_list_new(operands->machine, 0);
    for (const char *at = operands->of[0].text; *at && lf_spend(operands->machine, 1); at++) {
        if (g_ascii_isspace(*at))
            continue;
        if (!g_ascii_isxdigit(at[0]) || !g_ascii_isxdigit(at[1]))
            return fail(operands);
        int high = g_ascii_xdigit_value(*at++);
        lf_list_append(operands->machine, list, lf_number(high * 16 + g_ascii_xdigit_value(*at)));
    }
    return lf_list_value(list);
}

static LfValue pad_right(const Operands *operands)
{
    LfValue missing = apply(operands, "-", operands->of[1], length(operands));
    return apply(operands, "+", operands->of[0], apply(operands, "*", operands->of[2], missing));
}

static LfValue take(const Operands *operands)
{
    LfValue from = operands->of[0], count = operands->of[1];
    bool is_known = from.kind == LF_VALUE_LIST && count.kind == LF_VALUE_NUMBER;
    return is_known ? lf_list_copy(operands->machine, from, (size_t)count.number) : fail(operands);
}

static LfValue grow(const Operands *operands)
{
    LfValue list = operands->of[0], more = operands->of[1];
    if (list.kind != LF_VALUE_LIST)
        return fail(operands);
    lf_list_borrow(operands->machine, list.list);
    if (operands->name[0] != 'e')
        lf_list_append(operands->machine, list.list, more);
    else if (more.kind == LF_VALUE_LIST)
        lf_list_extend(operands->machine, list.list, more, lf_length(more));
    else
        lf_list_spoil(operands->machine, list, fail(operands));
    return (LfValue){0};
}

/* memcpy() and memset(). */
static LfValue fill(const Operands *operands)
{
    LfValue to = operands->of[0], from = operands->of[1], count = operands->of[2];
    bool copies = strcmp(operands->name, "memset") != 0;
    if (to.kind != LF_VALUE_LIST || count.kind != LF_VALUE_NUMBER || !to.list->items ||
        (uint64_t)count.number > lf_length(to) || (copies && (uint64_t)count.number > lf_length(from))) {
        lf_list_spoil(operands->machine, to, fail(operands));
        return to;
    }
    lf_list_borrow(operands->machine, to.list);
    for (size_t i = 0; i < (size_t)count.number && lf_spend(operands->machine, 1); i++)
        to.list->items[(size_t)to.number + i] = copies ? lf_item(from, i) : from;
    return to;
}

/* Of the other methods that change a list, only Rust's `list[a..b].copy_from_slice()` is followed. */
static LfValue change(const Operands *operands)
{
    const LfSyntax *callee = operands->at->children[0];
    const LfSyntax *object = callee->kind == LF_SYNTAX_MEMBER ? callee->children[0] : callee;
    if (object->kind == LF_SYNTAX_INDEX && object->children[1]->kind == LF_SYNTAX_RANGE)
        lf_store(operands->machine, object, operands->name[0] == 'c' ? operands->of[1] : fail(operands));
    else
        lf_list_spoil(operands->machine, operands->of[0], fail(operands));
    return fail(operands);
}

static const struct {
    const char *names; /* each between spaces */
    size_t least;
    LfValue (*call)(const Operands *operands);
} builtins[] = {
    {" const int memoryview Some Ok iter into_iter copied cloned clone as_slice as_ref to_vec into unwrap address ", 1,
     same},
    {" bytes bytearray list tuple array copy values ", 0, copy},
    {" len size ARRAY_SIZE ARRAY_LEN ARRAYSIZE countof _countof COUNT_OF G_N_ELEMENTS ", 1, length},
    {" pgm_read_byte pgm_read_byte_near pgm_read_word pgm_read_ptr progmem_read_byte ", 1, read_flash},
    {" range xrange ", 1, range},
    {" zip enumerate items ", 1, pair_up},
    {" min max MIN MAX ", 2, extreme},
    {" BIT _BV bit ", 1, bit},
    {" highByte lowByte ", 1, byte_of_word},
    {" fromhex unhexlify ", 1, from_hex},
    {" ljust ", 3, pad_right},
    {" take ", 2, take},
    {" append push push_back extend extend_from_slice ", 2, grow},
    {" memcpy memcpy_P memmove memset ", 3, fill},
    {" copy_from_slice insert pop reverse sort fill resize pack_into ", 1, change},
};

static bool has_word(const char *words, const char *word)
{
    size_t length = strlen(word);
    for (const char *at = words; length > 0 && (at = strstr(at + 1, word));)
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

bool lf_call_builtin(LfMachine *machine, const LfCall *call, LfValue *result)
{
    Operands operands = {machine, call->at, call->name, 0, {{0}}};
    if (call->object.kind == LF_VALUE_LIST || call->object.kind == LF_VALUE_NUMBER ||
        (call->object.kind == LF_VALUE_UNKNOWN && call->count == 0))
        operands.of[operands.count++] = call->object;
    for (size_t i = 0; i < call->count && operands.count < MAX_OPERANDS; i++)
        operands.of[operands.count++] = call->arguments[i];

    /* C++ has `uint8_t(x)`, and `array.data()` beside drivers' own data(x). */
    bool is_contents = call->object.kind == LF_VALUE_LIST && call->count == 0 && strcmp(call->name, "data") == 0;
    if (is_contents || (operands.count == 1 && lf_type_bits(call->name) > 0)) {
        *result = lf_convert(call->name, operands.of[0]);
        return true;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(builtins); i++) {
        if (operands.count >= builtins[i].least && has_word(builtins[i].names, call->name)) {
            *result = builtins[i].call(&operands);
            return true;
        }
    }
    return false;
}
