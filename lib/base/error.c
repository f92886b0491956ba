#include "base/error.h"

#include <string.h>

#define EXCERPT_CHARACTERS 48
#define MAX_LISTED_WORDS 16

GQuark lf_error_quark(void)
{
    return g_quark_from_static_string("lf-error-quark");
}

bool lf_fail(GError **error, LfErrorCode code, const char *place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error(error, LF_ERROR, (int)code, "%s%serror: %s", place ? place : "", place ? ": " : "", message);
    return false;
}

bool lf_fail_line(GError **error, const char *path, size_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *place = g_strdup_printf("%s:%zu", path, line);
    return lf_fail(error, LF_ERROR_INPUT, place, "%s", message);
}

LfExcerpt lf_excerpt(const char *text)
{
    LfExcerpt excerpt = {0};
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)strnlen(text, 4 * (EXCERPT_CHARACTERS + 1)));
    char *out = excerpt.text;
    const char *in = valid;
    for (int count = 0; *in && count < EXCERPT_CHARACTERS; in = g_utf8_next_char(in), count++) {
        gunichar character = g_utf8_get_char(in);
        out += g_unichar_to_utf8(g_unichar_iscntrl(character) ? ' ' : character, out);
    }
    if (*in)
        memcpy(out, "...", sizeof "...");
    return excerpt;
}

/* Edits between two words, a swap of neighbours counting as one. Long words are never near. */
static size_t edit_distance(const char *a, const char *b)
{
    enum { LONGEST = 40 };
    size_t a_length = strnlen(a, LONGEST), b_length = strnlen(b, LONGEST);
    if (a_length == LONGEST || b_length == LONGEST)
        return SIZE_MAX;
    size_t cost[LONGEST][LONGEST];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            bool same = g_ascii_tolower(a[i - 1]) == g_ascii_tolower(b[j - 1]);
            cost[i][j] = MIN(MIN(cost[i - 1][j], cost[i][j - 1]) + 1, cost[i - 1][j - 1] + !same);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = MIN(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_length][b_length];
}

const char *lf_nearest_word(const char *word, const char *const *candidates)
{
    const size_t tolerance = 1 + strlen(word) / 4;
    const char *nearest = NULL;
    size_t least = tolerance + 1;
    for (; *candidates; candidates++) {
        size_t distance = edit_distance(word, *candidates);
        if (strlen(word) >= 3 && (g_str_has_prefix(*candidates, word) || g_str_has_prefix(word, *candidates)))
            distance = MIN(distance, tolerance);
        if (distance < least) {
            least = distance;
            nearest = *candidates;
        }
    }
    return nearest;
}

char *lf_join_words(const char *const *words, const char *conjunction)
{
    GString *out = g_string_new(NULL);
    for (size_t i = 0; words[i]; i++) {
        if (i > 0 && words[i + 1])
            g_string_append(out, ", ");
        else if (i > 0)
            g_string_append_printf(out, " %s ", conjunction);
        g_string_append(out, words[i]);
    }
    return g_string_free(out, false);
}

char *lf_suggest(const char *word, const char *const *candidates)
{
    const char *nearest = lf_nearest_word(word, candidates);
    if (nearest)
        return g_strdup_printf("did you mean '%s'?", nearest);
    const char *listed[MAX_LISTED_WORDS + 2] = {0};
    size_t count = 0;
    for (; candidates[count] && count < MAX_LISTED_WORDS; count++)
        listed[count] = candidates[count];
    if (candidates[count])
        listed[count] = "another that the manual lists";
    g_autofree char *list = lf_join_words(listed, "or");
    return g_strdup_printf("use %s", list);
}
