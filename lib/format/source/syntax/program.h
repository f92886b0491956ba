/* Sources as one program: its definitions and functions as syntax trees, whatever the language. */
#pragma once

#include "base/arena.h"
#include "base/error.h"
#include "base/findings.h"
#include "base/options.h"

#define LF_SOURCE_MAX_TOKENS 2000000 /* of all files together, both before and after macros are expanded */
#define LF_SOURCE_MAX_NESTING 200
#define LF_SOURCE_MAX_HEIGHT 500 /* of a syntax tree, which a chain of operators also raises */

typedef enum { LF_LANGUAGE_C, LF_LANGUAGE_PYTHON, LF_LANGUAGE_RUST, LF_LANGUAGE_DEVICETREE } LfLanguage;

/* Its strings are interned, as every name in a program is: equal names are equal pointers. */
typedef struct {
    const char *path, *folder, *base_name, *stem;
    LfLanguage language;
} LfSourceFile;

/* In brackets, the children. One marked ? may be NULL. */
typedef enum {
    LF_SYNTAX_NUMBER,        /* number; text is the macro that it came from, or NULL */
    LF_SYNTAX_FLAG,          /* number */
    LF_SYNTAX_TEXT,          /* text */
    LF_SYNTAX_BYTES,         /* `number` bytes at text */
    LF_SYNTAX_NOTHING,       /* NULL, None, or an empty statement */
    LF_SYNTAX_UNREAD,        /* what the parser does not follow; text is the first call in it, or NULL */
    LF_SYNTAX_NAME,          /* text */
    LF_SYNTAX_MEMBER,        /* text [object] */
    LF_SYNTAX_INDEX,         /* [list, index] */
    LF_SYNTAX_RANGE,         /* [from?, to?] */
    LF_SYNTAX_CALL,          /* [callee, arguments...] */
    LF_SYNTAX_UNARY,         /* text [operand] */
    LF_SYNTAX_BINARY,        /* text [left, right] */
    LF_SYNTAX_ASSIGN,        /* text is the operator before `=`, or NULL; number is 1 for `x++` [target, value] */
    LF_SYNTAX_CAST,          /* text is the type [operand] */
    LF_SYNTAX_SIZE,          /* [operand] */
    LF_SYNTAX_LIST,          /* [elements...] */
    LF_SYNTAX_KEYED,         /* a field, a dictionary's entry or a named argument [key, value] */
    LF_SYNTAX_SPREAD,        /* [list] */
    LF_SYNTAX_COMPREHENSION, /* [pattern, list, element] */
    LF_SYNTAX_DECLARE,       /* text; number is 1 for `*arguments` [value?, type?, dimensions?...] */
    LF_SYNTAX_BIND,          /* true if the value fits the pattern [pattern, value] */
    LF_SYNTAX_BLOCK,         /* number is 1 if it has names of its own [statements...] */
    LF_SYNTAX_IF,            /* [condition, then, else?] */
    LF_SYNTAX_LOOP,          /* number is 1 if the body comes first [condition?, body, step?] */
    LF_SYNTAX_EACH,          /* [pattern, list, body] */
    LF_SYNTAX_SWITCH,        /* [value, block with cases] */
    LF_SYNTAX_CASE,          /* [value?] */
    LF_SYNTAX_MATCH,         /* [value, keyed arms...] */
    LF_SYNTAX_RETURN,        /* [value?] */
    LF_SYNTAX_BREAK,
    LF_SYNTAX_CONTINUE,
} LfSyntaxKind;

enum { LF_DECLARE_VALUE, LF_DECLARE_TYPE, LF_DECLARE_DIMENSIONS };

typedef struct LfSyntax LfSyntax;
struct LfSyntax {
    LfSyntaxKind kind;
    uint32_t line;
    const LfSourceFile *file;
    const char *text;
    int64_t number;
    uint32_t height, count;
    const LfSyntax *children[];
};

/* Where a name is defined or used. */
typedef struct {
    const LfSourceFile *file;
    const char *owner; /* the class, enum or devicetree node; or NULL */
} LfScope;

typedef enum {
    LF_RANK_HIDDEN, /* an array inside a function: it is listed, but no name finds it */
    LF_RANK_MACRO,  /* serves files that do not include its own */
    LF_RANK_PLAIN,
    LF_RANK_GIVEN, /* by -D */
} LfRank;

typedef struct {
    LfScope scope;
    LfRank rank;
    size_t index; /* in LfProgram.definitions */
    const LfSyntax *declaration;
} LfDefinition;

typedef enum {
    LF_FUNCTION_PLAIN,
    LF_FUNCTION_TOP_LEVEL, /* the statements of a file or a class body */
} LfFunctionKind;

typedef struct {
    LfScope scope;
    LfFunctionKind kind;
    const char *name;
    const LfSyntax *parameters; /* a list of declarations, without `self` */
    const LfSyntax *body;
} LfFunction;

typedef struct {
    LfArena arena;
    GStringChunk *strings;
    size_t token_count, expanded_count, macro_work;
    GPtrArray *definitions, *functions;
    GHashTable *definitions_by_name, *functions_by_name; /* of GPtrArray */
    GHashTable *records;                                 /* the list of field declarations of each struct type */
    GHashTable *variable;                                /* the names outside functions that some function assigns to */
    GPtrArray *open_conditions; /* undefined symbols on which an #if with numbers in it depends */
} LfProgram;

typedef struct {
    const char *path;
    const char *text; /* from lf_text_decode() */
} LfSourceText;

/* Fails only on a bad -D or past a limit: what cannot be parsed becomes LF_SYNTAX_UNREAD. */
LfProgram *lf_program_parse(const LfSourceText *sources, size_t count, const LfOptions *options, GError **error);
void lf_program_free(LfProgram *program);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfProgram, lf_program_free)

const char *lf_program_intern(LfProgram *program, const char *text);
/* Zeroed, and freed with the program. */
void *lf_program_allocate(LfProgram *program, size_t size);
LfDefinition *lf_program_define(LfProgram *program, LfScope scope, LfRank rank, const LfSyntax *declaration);
/* The definition of the name in exactly this scope, or NULL. */
const LfDefinition *lf_program_find_own(const LfProgram *program, LfScope scope, const char *name);
void lf_program_add_function(LfProgram *program, const LfFunction *function);

/* "epd.c:12". */
char *lf_syntax_place(const LfSyntax *syntax);
/* The name at the end of `a.b.c`, `&c` or `c`, or the macro behind a number. Otherwise NULL. */
const char *lf_syntax_last_name(const LfSyntax *syntax);
bool lf_syntax_is_self(const LfSyntax *syntax);

/* An operator that all the languages share. False where the result is not defined. */
bool lf_arithmetic(const char *symbol, int64_t left, int64_t right, int64_t *result);
