/* C arrays of plain numbers, as xxd -i and srec_cat write them. Macros and expressions are for `import`. */
#include <string.h>

#include "format/image/format.h"
#include "format/image/image.h"
#include "format/image/size.h"

#define MAX_ARRAYS 1000
#define MAX_NAME_LENGTH 200
#define BYTES_A_LINE 12

typedef struct {
    const char *start, *end; /* equal at the end of the text */
    size_t line;
} Token;

typedef struct {
    uint32_t value;
    uint32_t line;
} Element;

typedef struct {
    char *name;
    size_t line;
    uint64_t declared; /* 0 if the declaration gives no plain number */
    GArray *elements;
    Token fault; /* the first thing in it that is not a number; its line is 0 if there is none */
} Array;

static void array_free(void *data)
{
    Array *array = data;
    g_free(array->name);
    g_array_unref(array->elements);
    g_free(array);
}

static bool is_word_character(char character)
{
    return g_ascii_isalnum(character) || character == '_' || (unsigned char)character >= 0x80;
}

static const char *skip_blanks(const char *at, size_t *line)
{
    for (bool in_comment = false; *at; at++) {
        if (at[0] == (in_comment ? '*' : '/') && at[1] == (in_comment ? '/' : '*')) {
            in_comment = !in_comment;
            at++;
        } else if (*at == '\n') {
            (*line)++;
        } else if (!in_comment && at[0] == '/' && at[1] == '/') {
            at += strcspn(at, "\n") - 1;
        } else if (!in_comment && !g_ascii_isspace(*at)) {
            break;
        }
    }
    return at;
}

/* A word or number, a whole preprocessor line, or one character. */
static bool advance(Token *token)
{
    const char *at = token->start = skip_blanks(token->end, &token->line);
    if (*at == '#')
        at += strcspn(at, "\n");
    else if (*at && !is_word_character(*at))
        at++;
    else
        while (is_word_character(*at))
            at++;
    token->end = at;
    return token->end > token->start;
}

static bool token_number(const Token *token, uint32_t *value)
{
    if (!g_ascii_isdigit(*token->start))
        return false;
    bool binary = token->start[0] == '0' && g_ascii_tolower(token->start[1]) == 'b';
    if (binary && !g_ascii_isdigit(token->start[2]))
        return false;
    char *end;
    guint64 number = g_ascii_strtoull(token->start + (binary ? 2 : 0), &end, binary ? 2 : 0);
    *value = (uint32_t)number;
    return end + strspn(end, "uUlL") == token->end && number <= UINT32_MAX;
}

/* Moves to the brace that opens the next array, and fills in what its declaration says. */
static bool find_array(Token *token, Token *name, uint64_t *declared)
{
    bool has_brackets = false, first = true;
    *name = (Token){0};
    *declared = 0;
    for (Token previous = *token; advance(token); previous = *token, first = false) {
        char character = *token->start;
        if (character == '{' && ((has_brackets && *previous.start == '=') || (first && previous.start == previous.end)))
            return true;
        if (character == ';') {
            has_brackets = false;
        } else if (character == '[') {
            if (*previous.start != ']') {
                *name = previous;
                *declared = 1;
            }
            Token size = *token;
            uint32_t count = 0;
            bool plain = advance(&size) && token_number(&size, &count) && advance(&size) && *size.start == ']';
            *declared = plain && *declared <= UINT32_MAX ? *declared * count : 0;
            has_brackets = true;
        }
    }
    return false;
}

static void read_elements(Token *token, Array *array)
{
    bool after_number = false;
    for (size_t depth = 1; depth > 0;) {
        bool more = advance(token), sound = more;
        char character = *token->start;
        Element element = {.line = (uint32_t)token->line};
        bool is_number = token_number(token, &element.value);
        if (is_number) {
            sound = !after_number;
            if (array->elements->len <= LF_IMAGE_MAX_SIZE)
                g_array_append_val(array->elements, element);
        } else if (character == '{' || character == '}') {
            depth = character == '{' ? depth + 1 : depth - 1;
        } else if (character != ',') {
            sound = false;
        }
        if (!sound && array->fault.line == 0)
            array->fault = *token;
        if (!more)
            return;
        after_number = is_number;
    }
}

static GPtrArray *read_arrays(const LfImageReader *reader, const char *text, GError **error)
{
    g_autoptr(GPtrArray) arrays = g_ptr_array_new_with_free_func(array_free);
    Token token = {text, text, 1}, name;
    for (uint64_t declared; find_array(&token, &name, &declared);) {
        if (arrays->len == MAX_ARRAYS) {
            lf_fail_line(error, reader->path, token.line, "more than %d arrays; keep the image's alone", MAX_ARRAYS);
            return NULL;
        }
        Array *array = g_new0(Array, 1);
        array->name = name.start ? g_strndup(name.start, (size_t)(name.end - name.start)) : g_strdup("the array");
        array->line = token.line;
        array->declared = declared;
        array->elements = g_array_new(FALSE, FALSE, sizeof(Element));
        g_ptr_array_add(arrays, array);
        read_elements(&token, array);
    }
    return g_steal_pointer(&arrays);
}

/* srec_cat's compressed form keeps NAME_address and NAME_length_of_sections beside NAME. */
static const Array *find_companion(const GPtrArray *arrays, const Array *array, const char *suffix)
{
    g_autofree char *name = g_strconcat(array->name, suffix, NULL);
    for (guint i = 0; i < arrays->len; i++) {
        const Array *other = arrays->pdata[i];
        if (strcmp(other->name, name) == 0 && other->fault.line == 0)
            return other;
    }
    return NULL;
}

static const Array *choose_array(const LfImageReader *reader, const GPtrArray *arrays, GError **error)
{
    const Array *longest = arrays->pdata[0], *fitting = NULL;
    for (guint i = 0; i < arrays->len; i++) {
        const Array *array = arrays->pdata[i];
        if (array->elements->len > longest->elements->len)
            longest = array;
        if (!lf_image_size_fits(array->elements->len, reader->chip))
            continue;
        if (fitting) {
            lf_fail_line(error, reader->path, array->line,
                         "both %s (line %zu) and %s could be the image; keep one array in the file",
                         lf_excerpt(fitting->name).text, fitting->line, lf_excerpt(array->name).text);
            return NULL;
        }
        fitting = array;
    }
    return fitting ? fitting : longest;
}

static bool check_array(const LfImageReader *reader, const Array *array, GError **error)
{
    const Token *fault = &array->fault;
    LfExcerpt name = lf_excerpt(array->name);
    if (fault->line > 0 && fault->start == fault->end)
        return lf_fail_line(error, reader->path, array->line,
                            "the file is cut: %s, which opens here, is never closed; get it again", name.text);
    if (fault->line > 0)
        return lf_fail_line(error, reader->path, fault->line,
                            "unexpected '%s' in %s; an image is plain numbers with commas between, and driver source "
                            "is for 'lutforge import'",
                            lf_excerpt_between(fault->start, fault->end).text, name.text);
    if (array->declared > 0 && array->declared != array->elements->len)
        return lf_fail_line(error, reader->path, array->line,
                            "%s is declared with %" G_GUINT64_FORMAT " bytes but lists %u; list every byte of an "
                            "image, and give driver source to 'lutforge import'",
                            name.text, array->declared, array->elements->len);
    for (guint i = 0; i < array->elements->len; i++) {
        const Element *element = &g_array_index(array->elements, Element, i);
        if (element->value > UINT8_MAX)
            return lf_fail_line(error, reader->path, element->line,
                                "0x%X in %s is not a byte; save the image as an array of bytes", element->value,
                                name.text);
    }
    return true;
}

static bool put_sections(LfImageReader *reader, const Array *array, const Array *addresses, const Array *lengths,
                         GError **error)
{
    uint64_t total = 0;
    for (guint i = 0; i < lengths->elements->len; i++)
        total += g_array_index(lengths->elements, Element, i).value;
    if (addresses->elements->len != lengths->elements->len || total != array->elements->len)
        return lf_fail_line(error, reader->path, lengths->line,
                            "these sections do not match the %u bytes of %s; write the file again",
                            array->elements->len, lf_excerpt(array->name).text);

    reader->sparse = true;
    for (guint section = 0, next = 0; section < lengths->elements->len; section++) {
        uint64_t address = g_array_index(addresses->elements, Element, section).value;
        for (uint32_t i = 0; i < g_array_index(lengths->elements, Element, section).value; i++) {
            const Element *element = &g_array_index(array->elements, Element, next++);
            if (!lf_image_reader_put(reader, address + i, &(uint8_t){(uint8_t)element->value}, 1, element->line, error))
                return false;
        }
    }
    return true;
}

/* srec_cat gives the first byte's address as NAME_start. */
static uint32_t start_address(const char *text, const Array *array)
{
    g_autofree char *name = g_strconcat(array->name, "_start", NULL);
    size_t length = strlen(name);
    uint32_t start = 0;
    for (Token token = {text, text, 1}; advance(&token);)
        if ((size_t)(token.end - token.start) == length && memcmp(token.start, name, length) == 0 && advance(&token) &&
            *token.start == '=' && advance(&token) && token_number(&token, &start))
            return start;
    return 0;
}

/* Behind an address or a timestamp, a brace is part of a dump. */
static bool line_starts_with_digit(const char *text, const char *at)
{
    while (at > text && at[-1] != '\n')
        at--;
    return g_ascii_isdigit(at[strspn(at, " \t[")]);
}

static bool recognises(const char *text)
{
    Token token = {text, text, 1}, name;
    uint64_t declared;
    return strchr(text, '{') && find_array(&token, &name, &declared) && !line_starts_with_digit(text, token.start) &&
           (name.start || (advance(&token) && g_ascii_isdigit(*token.start)));
}

static bool read_c_array(LfImageReader *reader, const char *text, GError **error)
{
    g_autoptr(GPtrArray) arrays = read_arrays(reader, text, error);
    const Array *array = arrays ? choose_array(reader, arrays, error) : NULL;
    if (!array || !check_array(reader, array, error))
        return false;

    const Array *addresses = find_companion(arrays, array, "_address");
    const Array *lengths = find_companion(arrays, array, "_length_of_sections");
    if (addresses && lengths)
        return put_sections(reader, array, addresses, lengths, error);

    uint64_t start = start_address(text, array);
    reader->sparse = start > 0;
    for (guint i = 0; i < array->elements->len; i++) {
        const Element *element = &g_array_index(array->elements, Element, i);
        uint8_t byte = (uint8_t)element->value;
        if (start > 0 ? !lf_image_reader_put(reader, start + i, &byte, 1, element->line, error)
                      : !lf_image_reader_append(reader, &byte, 1, element->line, error))
            return false;
    }
    if (arrays->len > 1 && lf_image_size_fits(array->elements->len, reader->chip))
        lf_note(reader->notes, "%s has %u arrays; %s is taken as the image", reader->path, arrays->len,
                lf_excerpt(array->name).text);
    lf_image_reader_doubt(reader, array->line, "check that %s is whole, or give driver source to 'lutforge import'",
                          lf_excerpt(array->name).text);
    return true;
}

static void write_c_array(const uint8_t *bytes, size_t size, const char *stem, GString *out)
{
    /* The suffix keeps a file called int.h from naming a keyword. */
    g_autofree char *name = g_strdup_printf("%s%.*s_image", g_ascii_isalpha(*stem) ? "" : "lf_", MAX_NAME_LENGTH, stem);
    g_strcanon(name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, '_');
    g_autofree char *guard = g_ascii_strup(name, -1);

    g_string_append_printf(out,
                           "/* Written by lutforge. */\n#ifndef %s_H\n#define %s_H\n\n#include <stdint.h>\n\n"
                           "static const uint8_t %s[%zu] = {",
                           guard, guard, name, size);
    for (size_t i = 0; i < size; i++)
        g_string_append_printf(out, "%s0x%02x,", i % BYTES_A_LINE == 0 ? "\n    " : " ", bytes[i]);
    g_string_append(out, "\n};\n\n#endif\n");
}

const LfImageFormat lf_c_array_format = {
    .names = {"h", "c", "header"},
    .summary = "a C header with one array",
    .recognises = recognises,
    .read = read_c_array,
    .write = write_c_array,
};
