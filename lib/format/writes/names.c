#include "format/writes/names.h"

#include <string.h>

typedef struct {
    const char *word;
    LfLutId lut;
} LutWord;

/* The surer words come first: "lut_bw_r" is kw, whatever "r" means there. */
static const LutWord lut_words[] = {
    {"20", LF_LUT_VCOM},     {"21", LF_LUT_WW},     {"22", LF_LUT_KW},     {"23", LF_LUT_WK},
    {"24", LF_LUT_KK},       {"25", LF_LUT_BORDER}, {"vcom", LF_LUT_VCOM}, {"vcomdc", LF_LUT_VCOM},
    {"ww", LF_LUT_WW},       {"w2w", LF_LUT_WW},    {"kk", LF_LUT_KK},     {"bb", LF_LUT_KK},
    {"k2k", LF_LUT_KK},      {"b2b", LF_LUT_KK},    {"wk", LF_LUT_WK},     {"wb", LF_LUT_WK},
    {"w2k", LF_LUT_WK},      {"w2b", LF_LUT_WK},    {"bd", LF_LUT_BORDER}, {"border", LF_LUT_BORDER},
    {"kw", LF_LUT_KW},       {"bw", LF_LUT_KW},     {"k2w", LF_LUT_KW},    {"b2w", LF_LUT_KW},
    {"white", LF_LUT_WHITE}, {"red", LF_LUT_RED},   {"c", LF_LUT_VCOM},    {"black", LF_LUT_BLACK},
    {"w", LF_LUT_WHITE},     {"r", LF_LUT_RED},     {"k", LF_LUT_BLACK},   {"b", LF_LUT_BLACK},
};
#define NUMBER_WORDS 6
#define NO_WORD G_N_ELEMENTS(lut_words)

static bool is_colour(const char *word)
{
    return strcmp(word, "white") == 0 || strcmp(word, "black") == 0;
}

/* "white", "to", "black" becomes "wb". */
static void join_transition(GPtrArray *words)
{
    char **last = words->len >= 3 ? (char **)words->pdata + words->len - 3 : NULL;
    if (!last || !is_colour(last[0]) || strcmp(last[1], "to") != 0 || !is_colour(last[2]))
        return;
    last[0][1] = last[2][0];
    last[0][2] = 0;
    g_free(last[1]);
    g_free(last[2]);
    g_ptr_array_set_size(words, (gint)words->len - 2);
}

char **lf_name_words(const char *name)
{
    GPtrArray *words = g_ptr_array_new();
    const char *start = name;
    for (const char *at = name;; at++) {
        bool separates = !g_ascii_isalnum(*at) && (unsigned char)*at < 0x80;
        bool hump = at > start && g_ascii_isupper(*at) && g_ascii_islower(at[-1]);
        if ((separates || hump) && at > start) {
            g_ptr_array_add(words, g_ascii_strdown(start, at - start));
            join_transition(words);
        }
        if (!*at)
            break;
        if (separates || hump)
            start = at + separates;
    }
    g_ptr_array_add(words, NULL);
    return (char **)g_ptr_array_free(words, false);
}

bool lf_words_have(char *const *words, const char *const *wanted)
{
    for (; *words; words++)
        if (g_strv_contains(wanted, *words))
            return true;
    return false;
}

/* The row of lut_words for "ww", "lutww", "ww1" or "r21". `*number` gets the digits behind the word. */
static size_t find_word(const char *word, const char **number)
{
    if (g_str_has_prefix(word, "lut"))
        word += strlen("lut");
    const char *bare = word + (g_str_has_prefix(word, "0x") ? 2 : word[0] == 'r');
    *number = "";
    for (size_t i = 0; i < NUMBER_WORDS; i++)
        if (strcmp(bare, lut_words[i].word) == 0)
            return i;
    for (size_t i = NUMBER_WORDS; i < NO_WORD; i++) {
        size_t length = strlen(lut_words[i].word);
        if (strncmp(word, lut_words[i].word, length) == 0 && word[length + strspn(word + length, "0123456789")] == 0) {
            *number = word + length;
            return i;
        }
    }
    return NO_WORD;
}

static size_t surest_word(char *const *words)
{
    size_t best = NO_WORD;
    const char *number;
    for (; *words; words++)
        best = MIN(best, find_word(*words, &number));
    return best;
}

LfLutId lf_name_lut(const char *name)
{
    g_auto(GStrv) words = lf_name_words(name);
    size_t row = surest_word(words);
    return row == NO_WORD ? LF_LUT_COUNT : lut_words[row].lut;
}

bool lf_name_is_red(const char *name)
{
    static const char *const red[] = {"red", "lutr", NULL};
    g_auto(GStrv) words = lf_name_words(name);
    return lf_words_have(words, red);
}

char *lf_name_stem(const char *name)
{
    static const char *const fillers[] = {"lut", "luts", "dc", "for", NULL};
    g_auto(GStrv) words = lf_name_words(name);
    size_t surest = surest_word(words);
    GString *stem = g_string_new(NULL);
    for (char **word = words; *word; word++) {
        const char *kept = *word, *number;
        size_t row = find_word(*word, &number);
        /* Beside a register's number, any word for a LUT is a second name for it. */
        if (row != NO_WORD && (row == surest || (surest < NUMBER_WORDS && row >= NUMBER_WORDS)))
            kept = strcmp(number, "0") == 0 ? "" : number;
        if (*kept && !g_strv_contains(fillers, kept))
            g_string_append_printf(stem, "%s%s", stem->len ? "_" : "", kept);
    }
    return g_string_free(stem, false);
}

bool lf_name_is_telling(const char *stem)
{
    return stem[strspn(stem, "0123456789_")] != 0;
}

bool lf_name_says_lut(const char *name)
{
    static const char *const short_words[] = {"wf", "ws", NULL};
    g_autofree char *text = g_ascii_strdown(name, -1);
    g_auto(GStrv) words = lf_name_words(name);
    return strstr(text, "lut") || strstr(text, "wave") || lf_words_have(words, short_words);
}

/* The stem that most of the arrays have, or the one array that holds them all. */
static char *name_from_arrays(const LfLutSet *set)
{
    g_autoptr(GPtrArray) stems = g_ptr_array_new_with_free_func(g_free);
    const char *first = NULL;
    bool one_array = true;
    for (LfLutId lut = 0; lut < LF_LUT_BORDER; lut++) {
        const char *array = set->luts[lut] ? set->luts[lut]->array : NULL;
        if (!array)
            continue;
        first = first ? first : array;
        one_array &= strcmp(first, array) == 0;
        g_ptr_array_add(stems, lf_name_stem(array));
    }
    if (first && one_array)
        return g_ascii_strdown(first, -1);

    const char *best = "";
    unsigned best_votes = 0;
    for (guint i = 0; i < stems->len; i++) {
        unsigned votes = 0;
        for (guint j = 0; j < stems->len; j++)
            votes += strcmp(stems->pdata[i], stems->pdata[j]) == 0;
        if (votes > best_votes && lf_name_is_telling(stems->pdata[i])) {
            best = stems->pdata[i];
            best_votes = votes;
        }
    }
    return *best ? g_strdup(best) : NULL;
}

char *lf_set_make_name(const LfLutSet *set)
{
    if (set->name)
        return g_strdup(set->name);
    const LfSentWrite *first = lf_set_first_write(set);
    char *name = set->solomon && first->array ? g_strdup(first->array) : name_from_arrays(set);
    return name ? name : g_strdup(first->scope ? first->scope : "waveform");
}
