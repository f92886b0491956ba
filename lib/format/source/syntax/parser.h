/* What the parsers of all the languages share. They are forgiving: a statement that one cannot follow becomes
 * LF_SYNTAX_UNREAD, and the next is read as usual. Parsing functions never return NULL unless they say so. */
#pragma once

#include "format/source/syntax/macro.h"

typedef struct {
    LfProgram *program;
    LfScope scope;
    LfLanguage language;
    const LfToken *tokens;
    size_t count, at;
    uint32_t *partners; /* for each opening bracket, the index of its closing one, or `count` */
    LfToken end;
    unsigned depth;
    bool failed; /* in this statement */
    bool in_function;
    bool in_condition;      /* where Rust's `{` opens a block, not a struct */
    uint32_t too_deep_line; /* 0 unless the limit on nesting was passed */
} LfParser;

LfParser lf_parser_start(LfProgram *program, const LfSourceFile *file, const GArray *tokens);
/* Fails if a limit was passed. */
bool lf_parser_finish(const LfParser *parser, GError **error);
void lf_parser_clear(LfParser *parser);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LfParser, lf_parser_clear)

const LfToken *lf_peek(const LfParser *parser, size_t ahead);
const LfToken *lf_take(LfParser *parser);
bool lf_at(const LfParser *parser, const char *text);
bool lf_at_end(const LfParser *parser);
bool lf_accept(LfParser *parser, const char *text);
void lf_expect(LfParser *parser, const char *text);
/* Passes one token, or all up to the partner of an opening bracket. */
void lf_skip(LfParser *parser);
/* Skips until one of `stops`, a closing bracket or the end of a Python line comes next. */
void lf_skip_to(LfParser *parser, const char *const *stops);
/* Passes `<...>` if that comes next and can be a list of types. */
bool lf_skip_angles(LfParser *parser);
/* The index behind the token at `index`, or behind its partner. */
size_t lf_index_after(const LfParser *parser, size_t index);

/* Guards each recursion. If it returns true, call lf_parser_leave(). */
bool lf_parser_enter(LfParser *parser);
void lf_parser_leave(LfParser *parser);
/* Marks the statement as failed. */
LfSyntax *lf_parser_fail(LfParser *parser);
/* Clears the failure, and stands for the tokens from `start` to here. */
LfSyntax *lf_parser_unread(LfParser *parser, size_t start);

LfSyntax *lf_node(LfParser *parser, LfSyntaxKind kind, const LfToken *token, size_t count,
                  const LfSyntax *const *children);
/* The children are evaluated once, in no set order: at most one of them may read tokens. */
#define LF_NODE(parser, kind, token, ...)                                                                              \
    lf_node(parser, kind, token, sizeof((const LfSyntax *[]){__VA_ARGS__}) / sizeof(LfSyntax *),                       \
            (const LfSyntax *[]){__VA_ARGS__})
LfSyntax *lf_leaf(LfParser *parser, LfSyntaxKind kind, const LfToken *token);
LfSyntax *lf_node_of(LfParser *parser, LfSyntaxKind kind, const LfToken *token, const GPtrArray *children);
LfSyntax *lf_number_node(LfParser *parser, const LfToken *token, int64_t number);
LfSyntax *lf_binary_node(LfParser *parser, const LfToken *token, const char *symbol, const LfSyntax *left,
                         const LfSyntax *right);

bool lf_at_assignment(const LfParser *parser);
/* `token` is the `=` or `+=`. */
const LfSyntax *lf_assignment_node(LfParser *parser, const LfToken *token, const LfSyntax *target,
                                   const LfSyntax *value);

const LfSyntax *lf_parse_expression(LfParser *parser);
/* Stops before an assignment, a conditional or Python's `in`. */
const LfSyntax *lf_parse_pattern(LfParser *parser);
const LfSyntax *lf_parse_unary(LfParser *parser);
const LfSyntax *lf_parse_primary(LfParser *parser);
/* From `{`: a C initialiser, a Rust struct or a Python dictionary. */
const LfSyntax *lf_parse_struct_literal(LfParser *parser);
/* Adds the elements up to `close`, and passes that. */
void lf_parse_elements(LfParser *parser, const char *close, GPtrArray *elements);
/* Up to the next `,` or `;`. A failure stays inside it. */
const LfSyntax *lf_parse_initialiser(LfParser *parser);
/* From `{`: defines each member, counting up where it has no value. */
void lf_parse_enum(LfParser *parser, const char *name);
/* Adds a function unless `statements` is empty. */
void lf_parser_add_top_level(LfParser *parser, const GPtrArray *statements);

void lf_parse_c(LfParser *parser);
/* The parser's tokens are the macro's body. */
void lf_parse_c_macro(LfParser *parser, const LfMacro *macro, bool is_code);
const LfSyntax *lf_parse_c_statement(LfParser *parser);
/* NULL, with nothing read, if no declaration comes next. */
const LfSyntax *lf_parse_c_declaration(LfParser *parser);
/* From `(`. NULL, with nothing read, if it is no cast. */
const LfSyntax *lf_parse_c_cast(LfParser *parser);

void lf_parse_python(LfParser *parser);
/* Expressions with commas between them, as a list if there is any comma. */
const LfSyntax *lf_parse_python_tuple(LfParser *parser, const LfSyntax *(*parse)(LfParser *));

void lf_parse_rust(LfParser *parser);
/* A block, `if`, `match` or loop. NULL, with nothing read, if none comes next. */
const LfSyntax *lf_parse_rust_control(LfParser *parser);

void lf_parse_devicetree(LfParser *parser);
