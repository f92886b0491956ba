/* One tokenizer for all the languages. It never fails on content: a stray character is a symbol of its own. */
#pragma once

#include "format/source/syntax/program.h"

typedef enum {
    LF_TOKEN_END,
    LF_TOKEN_NAME,
    LF_TOKEN_NUMBER,
    LF_TOKEN_OTHER_NUMBER, /* a fraction, or digits that make no integer */
    LF_TOKEN_TEXT,
    LF_TOKEN_BYTES, /* a bytes literal, or a string with numeric escapes */
    LF_TOKEN_SYMBOL,
    LF_TOKEN_NEWLINE, /* Python's, before each statement; `number` is its indentation */
} LfTokenKind;

typedef struct {
    LfTokenKind kind : 8;
    bool starts_line : 1, after_space : 1;
    uint32_t line;
    const char *text;
    const char *macro; /* the macro in the file that it was expanded from, or NULL */
    int64_t number;    /* or the length of a string */
} LfToken;

/* An array of LfToken, without an end mark. NULL past the limit on tokens. */
GArray *lf_tokenize(LfProgram *program, const LfSourceFile *file, const char *text, GError **error);
/* Whether it is this name or symbol. */
bool lf_token_is(const LfToken *token, const char *text);
/* The same for a list that ends with NULL. */
bool lf_token_is_any(const LfToken *token, const char *const *texts);

/* Takes the language's prefixes, separators and suffixes. */
bool lf_literal_integer(const char *text, LfLanguage language, int64_t *value);
/* Appends the bytes of the string that opens at `quote`, and returns its end. */
const char *lf_literal_string(const char *quote, LfLanguage language, bool raw, GString *bytes, bool *numeric);
