#include "format/source/syntax/token.h"

#include <string.h>

#define TAB_WIDTH 8
/* Of a name or a number; the rest is not significant. */
#define MAX_WORD_LENGTH 1024

typedef struct {
    LfProgram *program;
    LfLanguage language;
    const char *at;
    uint32_t line;
    int64_t indent;
    size_t open_brackets;
    GString *scratch;
    LfToken token;
} Lexer;

bool lf_token_is(const LfToken *token, const char *text)
{
    return (token->kind == LF_TOKEN_NAME || token->kind == LF_TOKEN_SYMBOL) && token->text[0] == text[0] &&
           strcmp(token->text, text) == 0;
}

bool lf_token_is_any(const LfToken *token, const char *const *texts)
{
    for (; *texts; texts++)
        if (lf_token_is(token, *texts))
            return true;
    return false;
}

static void move_to(Lexer *lexer, const char *end)
{
    for (; lexer->at < end; lexer->at++)
        lexer->line += *lexer->at == '\n';
}

/* Code copied from a web page or a PDF has no-break and ideographic spaces, and files joined together have BOMs. */
static size_t wide_space_length(const char *at)
{
    if ((unsigned char)*at < 0x80)
        return 0;
    gunichar character = g_utf8_get_char_validated(at, -1);
    bool is_space = character == 0xFEFF || character == 0x200B || g_unichar_isspace(character);
    return is_space ? (size_t)g_unichar_to_utf8(character, NULL) : 0;
}

static const char *comment_end(const Lexer *lexer)
{
    const char *at = lexer->at;
    if (lexer->language == LF_LANGUAGE_PYTHON)
        return *at == '#' ? at + strcspn(at, "\n") : NULL;
    if (at[0] != '/')
        return NULL;
    if (at[1] == '*') {
        for (at += 2; *at && (at[0] != '*' || at[1] != '/');)
            at++;
        return *at ? at + 2 : at;
    }
    if (at[1] != '/')
        return NULL;
    at += strcspn(at, "\n");
    /* In GBK and Shift JIS, a character's second byte can be a backslash. */
    while (*at && at[-1] == '\\' && (unsigned char)at[-2] < 0x80 && lexer->language != LF_LANGUAGE_RUST)
        at += 1 + strcspn(at + 1, "\n");
    return at;
}

static const char *continuation_end(const char *at)
{
    if (*at != '\\')
        return NULL;
    at += 1 + strspn(at + 1, " \t");
    return *at == '\n' ? at + 1 : NULL;
}

static void skip_space(Lexer *lexer)
{
    for (;; lexer->token.after_space = true) {
        const char *at = lexer->at, *end;
        size_t wide = wide_space_length(at);
        if (*at == '\n') {
            lexer->token.starts_line = true;
            lexer->indent = 0;
            move_to(lexer, at + 1);
        } else if (wide || (*at && (unsigned char)*at <= ' ')) {
            lexer->indent += *at == '\t' ? TAB_WIDTH - lexer->indent % TAB_WIDTH : 1;
            lexer->at += MAX(wide, 1);
        } else if ((end = comment_end(lexer)) || (end = continuation_end(at))) {
            move_to(lexer, end);
        } else {
            return;
        }
    }
}

static void take_text(Lexer *lexer, LfTokenKind kind, const char *end)
{
    g_string_append_len(g_string_truncate(lexer->scratch, 0), lexer->at, MIN(end - lexer->at, MAX_WORD_LENGTH));
    lexer->token.kind = kind;
    lexer->token.text = lf_program_intern(lexer->program, lexer->scratch->str);
    lexer->at = end;
}

static bool is_name_character(const char *at)
{
    return g_ascii_isalnum(*at) || *at == '_' || *at == '$' || ((unsigned char)*at >= 0x80 && !wide_space_length(at));
}

static void read_number(Lexer *lexer)
{
    const char *end = lexer->at;
    while (g_ascii_isalnum(*end) || *end == '_' || (*end == '.' && end[1] != '.' && !g_ascii_isalpha(end[1])) ||
           (*end == '\'' && lexer->language == LF_LANGUAGE_C && g_ascii_isxdigit(end[1])))
        end++;
    take_text(lexer, LF_TOKEN_NUMBER, end);
    if (!lf_literal_integer(lexer->token.text, lexer->language, &lexer->token.number))
        lexer->token.kind = LF_TOKEN_OTHER_NUMBER;
}

/* Rust's lifetimes and apostrophes in disabled text open nothing. */
static bool opens_string(const Lexer *lexer, const char *at)
{
    if (*at != '\'' || lexer->language == LF_LANGUAGE_PYTHON)
        return *at == '"' || *at == '\'';
    return at[1] == '\\' || (at[1] && at[2] == '\'');
}

static void read_string(Lexer *lexer, const char *quote)
{
    size_t prefix_length = (size_t)(quote - lexer->at);
    bool raw = memchr(lexer->at, 'r', prefix_length) || memchr(lexer->at, 'R', prefix_length);
    bool is_bytes = memchr(lexer->at, 'b', prefix_length) || memchr(lexer->at, 'B', prefix_length);
    GString *bytes = g_string_truncate(lexer->scratch, 0);
    move_to(lexer, lf_literal_string(quote, lexer->language, raw, bytes, &is_bytes));

    LfToken *token = &lexer->token;
    if (*quote == '\'' && lexer->language != LF_LANGUAGE_PYTHON) {
        *token = (LfToken){LF_TOKEN_NUMBER, token->starts_line, true, token->line, "", NULL, (uint8_t)bytes->str[0]};
        return;
    }
    token->kind = is_bytes ? LF_TOKEN_BYTES : LF_TOKEN_TEXT;
    token->number = (int64_t)bytes->len;
    token->text = is_bytes ? g_string_chunk_insert_len(lexer->program->strings, bytes->str, (gssize)bytes->len)
                           : lf_program_intern(lexer->program, bytes->str);
}

static void read_symbol(Lexer *lexer)
{
    static const char *const long_symbols[] = {
        "<<=", ">>=", "...", "..=", "//=", "::", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "<<",
        ">>",  "+=",  "-=",  "*=",  "/=",  "%=", "&=", "|=", "^=", "..", "##", "//", "++", "--", "**"};
    const char *at = lexer->at;
    size_t length = 1;
    for (size_t i = 0; i < G_N_ELEMENTS(long_symbols) && length == 1; i++)
        if (*at == long_symbols[i][0] && strncmp(at, long_symbols[i], strlen(long_symbols[i])) == 0)
            length = strlen(long_symbols[i]);
    bool is_python = lexer->language == LF_LANGUAGE_PYTHON;
    if (at[0] == at[1] && ((*at == '*' && !is_python) || (strchr("+-", *at) && lexer->language != LF_LANGUAGE_C)))
        length = 1;
    take_text(lexer, LF_TOKEN_SYMBOL, at + length);

    if (strchr("([{", *at))
        lexer->open_brackets++;
    else if (strchr(")]}", *at) && lexer->open_brackets > 0)
        lexer->open_brackets--;
}

static void read_token(Lexer *lexer)
{
    const char *end = lexer->at;
    if (g_ascii_isdigit(*end)) {
        read_number(lexer);
        return;
    }
    while (is_name_character(end))
        end++;
    size_t length = (size_t)(end - lexer->at);
    if (length <= 2 && strspn(lexer->at, "bBrRuUfFL") >= length && opens_string(lexer, end))
        read_string(lexer, end);
    else if (length > 0)
        take_text(lexer, LF_TOKEN_NAME, end);
    else
        read_symbol(lexer);
}

GArray *lf_tokenize(LfProgram *program, const LfSourceFile *file, const char *text, GError **error)
{
    g_autoptr(GArray) tokens = g_array_new(false, false, sizeof(LfToken));
    g_autoptr(GString) scratch = g_string_new(NULL);
    Lexer lexer = {.program = program, .language = file->language, .at = text, .line = 1, .scratch = scratch};
    for (;;) {
        lexer.token = (LfToken){.starts_line = tokens->len == 0};
        skip_space(&lexer);
        if (!*lexer.at)
            return g_steal_pointer(&tokens);
        if (++program->token_count > LF_SOURCE_MAX_TOKENS) {
            lf_fail_line(error, file->path, lexer.line,
                         "the sources have more than %d tokens; leave out the files that hold pictures",
                         LF_SOURCE_MAX_TOKENS);
            return NULL;
        }
        lexer.token.line = lexer.line;
        if (lexer.language == LF_LANGUAGE_PYTHON && lexer.token.starts_line && lexer.open_brackets == 0) {
            LfToken newline = {.kind = LF_TOKEN_NEWLINE, .line = lexer.line, .text = "", .number = lexer.indent};
            g_array_append_val(tokens, newline);
        }
        read_token(&lexer);
        g_array_append_val(tokens, lexer.token);
    }
}
