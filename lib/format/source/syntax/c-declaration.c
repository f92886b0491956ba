/* C and C++ declarations. Types are never known, so a declaration is told by its shape: two names in a row. */
#include <string.h>

#include "format/source/syntax/parser.h"

#define MAX_SPECIFIERS 64

typedef struct {
    size_t name_count;
    const LfToken *type, *name;
    const char *owner; /* the class in `Class::name` */
    const LfToken *std_array_size;
    bool is_typedef, is_extern;
} Head;

static bool is_decoration(const LfToken *token)
{
    static const char *const words[] = {"const",    "static", "constexpr", "volatile", "inline",   "PROGMEM",
                                        "register", "extern", "virtual",   "explicit", "typename", "mutable",
                                        "restrict", "struct", "enum",      "class",    "union",    NULL};
    return token->kind == LF_TOKEN_NAME && (lf_token_is_any(token, words) || g_str_has_suffix(token->text, "_ATTR") ||
                                            g_str_has_prefix(token->text, "__"));
}

static bool skip_decoration(LfParser *parser)
{
    static const char *const with_arguments[] = {"alignas",   "_Alignas", "__attribute__", "__aligned", "__declspec",
                                                 "__section", NULL};
    if (lf_token_is_any(lf_peek(parser, 0), with_arguments)) {
        lf_take(parser);
        lf_skip(parser);
        return true;
    }
    bool is_attribute = lf_at(parser, "[") && lf_token_is(lf_peek(parser, 1), "[");
    if (!is_attribute && (!is_decoration(lf_peek(parser, 0)) || lf_token_is(lf_peek(parser, 1), "(")))
        return false;
    lf_skip(parser);
    return true;
}

static void read_name(LfParser *parser, Head *head)
{
    head->type = head->name;
    head->name = lf_take(parser);
    head->owner = NULL;
    head->name_count++;
    for (;;) {
        if (lf_skip_angles(parser) && lf_token_is(head->name, "array"))
            head->std_array_size = &parser->tokens[parser->at - 2];
        if (!lf_accept(parser, "::"))
            return;
        lf_accept(parser, "~");
        head->owner = head->name->text;
        head->name = lf_take(parser);
    }
}

/* Reads types, stars and the declared name. */
static void read_head(LfParser *parser, Head *head)
{
    for (size_t i = 0; i < MAX_SPECIFIERS; i++) {
        head->is_extern |= lf_at(parser, "extern");
        if (lf_accept(parser, "typedef"))
            head->is_typedef = true;
        else if (skip_decoration(parser) ||
                 (head->name_count > 0 && (lf_accept(parser, "*") || lf_accept(parser, "&"))))
            continue;
        else if (lf_peek(parser, 0)->kind == LF_TOKEN_NAME)
            read_name(parser, head);
        else
            return;
    }
}

/* `(*name)(...)` and `(&name)[42]`. */
static void read_bracketed_name(LfParser *parser, Head *head)
{
    const LfToken *sign = lf_peek(parser, 1);
    size_t end = lf_index_after(parser, parser->at);
    if (!lf_at(parser, "(") || !(lf_token_is(sign, "*") || lf_token_is(sign, "&")) || end != parser->at + 4 ||
        !(lf_token_is(lf_peek(parser, 4), "(") || lf_token_is(lf_peek(parser, 4), "[")))
        return;
    head->type = head->name;
    head->name = lf_peek(parser, 2);
    head->name_count++;
    parser->at = end;
    lf_skip(parser);
}

/* What follows the name: sizes and a value. */
static const LfSyntax *parse_variable(LfParser *parser, const Head *head)
{
    g_autoptr(GPtrArray) children = g_ptr_array_new();
    g_ptr_array_add(children, NULL);
    g_ptr_array_add(children, head->type ? lf_leaf(parser, LF_SYNTAX_NAME, head->type) : NULL);
    while (!lf_token_is(lf_peek(parser, 1), "[") && lf_accept(parser, "[")) {
        g_ptr_array_add(children, lf_at(parser, "]") ? NULL : (LfSyntax *)lf_parse_expression(parser));
        lf_expect(parser, "]");
    }
    const LfToken *size = head->std_array_size;
    if (size)
        g_ptr_array_add(children, size->kind == LF_TOKEN_NUMBER ? lf_number_node(parser, size, size->number) : NULL);
    /* Each toolchain has words of its own for where an array is stored. */
    while (lf_peek(parser, 0)->kind == LF_TOKEN_NAME || (lf_at(parser, "(") && children->len > LF_DECLARE_DIMENSIONS))
        lf_skip(parser);
    if (lf_accept(parser, "=") || lf_at(parser, "{"))
        children->pdata[LF_DECLARE_VALUE] = (LfSyntax *)lf_parse_initialiser(parser);
    return lf_node_of(parser, LF_SYNTAX_DECLARE, head->name, children);
}

static const LfSyntax *parse_parameters(LfParser *parser)
{
    static const char *const comma[] = {",", NULL};
    size_t end = lf_index_after(parser, parser->at);
    const LfToken *token = lf_take(parser);
    g_autoptr(GPtrArray) parameters = g_ptr_array_new();
    do {
        Head head = {0};
        read_head(parser, &head);
        read_bracketed_name(parser, &head);
        if (head.name && !lf_token_is(head.name, "void"))
            g_ptr_array_add(parameters, (LfSyntax *)parse_variable(parser, &head));
        lf_skip_to(parser, comma);
    } while (lf_accept(parser, ","));
    parser->at = end;
    parser->failed = false;
    return lf_node_of(parser, LF_SYNTAX_LIST, token, parameters);
}

/* From the parameters' `(`: the index of the body's `{`, or 0 if this is no definition. */
static size_t find_body(const LfParser *parser)
{
    bool in_initialisers = false;
    size_t at = lf_index_after(parser, parser->at);
    for (size_t seen = 0; at < parser->count && seen < 4 * MAX_SPECIFIERS; at = lf_index_after(parser, at), seen++) {
        const LfToken *token = &parser->tokens[at];
        bool after_name = token[-1].kind == LF_TOKEN_NAME;
        in_initialisers |= lf_token_is(token, ":");
        if (lf_token_is(token, "{") && !(in_initialisers && after_name))
            return at;
        bool is_qualifier = token->kind == LF_TOKEN_NAME || lf_token_is(token, "->") || lf_token_is(token, "::");
        if (lf_token_is(token, ";") || (!in_initialisers && (!is_qualifier || token->starts_line)))
            break;
    }
    return 0;
}

static void parse_function(LfParser *parser, const Head *head, size_t body)
{
    LfScope outer = parser->scope;
    bool was_in_function = parser->in_function;
    LfFunction function = {.scope = {outer.file, head->owner ? head->owner : outer.owner}, .name = head->name->text};
    function.parameters = parse_parameters(parser);
    parser->at = body;
    parser->scope = function.scope;
    parser->in_function = true;
    function.body = lf_parse_c_statement(parser);
    parser->scope = outer;
    parser->in_function = was_in_function;
    lf_program_add_function(parser->program, &function);
}

static bool is_record_keyword(const LfToken *token)
{
    static const char *const words[] = {"struct", "class", "union", "enum", NULL};
    return lf_token_is_any(token, words);
}

/* The keyword of a struct, class or enum whose body comes next, with the parser moved to its `{`. Otherwise NULL. */
static const LfToken *find_record(LfParser *parser, Head *head)
{
    static const char *const stops[] = {"{", ";", "=", "(", "[", NULL};
    size_t start = parser->at;
    Head found = {0};
    for (size_t i = 0; i < MAX_SPECIFIERS && !is_record_keyword(lf_peek(parser, 0)); i++)
        if (!(lf_accept(parser, "typedef") && (found.is_typedef = true)) && !skip_decoration(parser))
            break;
    const LfToken *keyword = lf_peek(parser, 0);
    if (is_record_keyword(keyword)) {
        while (skip_decoration(parser))
            continue;
        found.name = lf_peek(parser, 0)->kind == LF_TOKEN_NAME ? lf_peek(parser, 0) : NULL;
        lf_skip_to(parser, stops);
        if (lf_at(parser, "{")) {
            *head = found;
            return keyword;
        }
    }
    parser->at = start;
    return NULL;
}

static void collect_fields(const LfSyntax *member, GPtrArray *fields)
{
    for (uint32_t i = 0; member->kind == LF_SYNTAX_BLOCK && i < member->count; i++)
        if (member->children[i]->kind == LF_SYNTAX_DECLARE)
            g_ptr_array_add(fields, (LfSyntax *)member->children[i]);
}

static const LfSyntax *parse_record_body(LfParser *parser, const char *name)
{
    size_t end = lf_index_after(parser, parser->at);
    const LfToken *token = lf_take(parser);
    const char *outer = parser->scope.owner;
    bool was_in_function = parser->in_function;
    parser->scope.owner = name;
    parser->in_function = false;
    g_autoptr(GPtrArray) fields = g_ptr_array_new();
    while (parser->at < end && !lf_at(parser, "}") && !lf_at_end(parser))
        collect_fields(lf_parse_c_statement(parser), fields);
    parser->scope.owner = outer;
    parser->in_function = was_in_function;
    parser->at = MAX(parser->at, end);
    return lf_node_of(parser, LF_SYNTAX_LIST, token, fields);
}

/* Leaves `head` as if a plain type had been read. */
static void parse_record(LfParser *parser, const LfToken *keyword, Head *head)
{
    LfToken *type = lf_program_allocate(parser->program, sizeof *type);
    g_autofree char *unnamed = g_strdup_printf("%s:%zu", parser->scope.file->path, parser->at);
    *type = *keyword;
    type->text = head->name ? head->name->text : lf_program_intern(parser->program, unnamed);
    if (lf_token_is(keyword, "enum"))
        lf_parse_enum(parser, head->name ? type->text : NULL);
    else
        g_hash_table_insert(parser->program->records, (char *)type->text,
                            (LfSyntax *)parse_record_body(parser, type->text));
    head->name = type;
    head->name_count = 1;
}

static void define(LfParser *parser, const Head *head, const LfSyntax *variable)
{
    bool is_buffer =
        variable->count > LF_DECLARE_DIMENSIONS && !head->is_extern && !parser->scope.owner && !head->owner;
    if (head->is_typedef) {
        void *fields = head->type ? g_hash_table_lookup(parser->program->records, head->type->text) : NULL;
        if (fields)
            g_hash_table_insert(parser->program->records, (char *)variable->text, fields);
    } else if (!parser->in_function && (variable->children[LF_DECLARE_VALUE] || is_buffer)) {
        LfScope scope = {parser->scope.file, head->owner ? head->owner : parser->scope.owner};
        lf_program_define(parser->program, scope, LF_RANK_PLAIN, variable);
    }
}

static const LfSyntax *parse_variables(LfParser *parser, Head *head)
{
    const LfToken *first = head->name;
    g_autoptr(GPtrArray) variables = g_ptr_array_new();
    for (;;) {
        /* A prototype, or an object with its constructor's arguments. */
        bool has_arguments = lf_at(parser, "(");
        if (has_arguments)
            lf_skip(parser);
        const LfSyntax *variable = parse_variable(parser, head);
        if (!has_arguments) {
            define(parser, head, variable);
            g_ptr_array_add(variables, (LfSyntax *)variable);
        }
        if (parser->failed || !lf_accept(parser, ","))
            return lf_node_of(parser, LF_SYNTAX_BLOCK, first, variables);
        const LfToken *type = head->type;
        read_head(parser, head);
        head->type = type;
    }
}

const LfSyntax *lf_parse_c_declaration(LfParser *parser)
{
    static const char *const follows_name[] = {"=", ";", ",", "[", "{", "(", ":", NULL};
    size_t start = parser->at;
    Head head = {0};
    const LfToken *keyword = find_record(parser, &head);
    if (keyword)
        parse_record(parser, keyword, &head);
    read_head(parser, &head);
    if (keyword && head.name_count == 1)
        return lf_leaf(parser, LF_SYNTAX_NOTHING, keyword);
    if (head.name && !parser->in_function)
        read_bracketed_name(parser, &head);

    size_t body = head.name && !parser->in_function && lf_at(parser, "(") ? find_body(parser) : 0;
    if (body) {
        parse_function(parser, &head, body);
        return lf_leaf(parser, LF_SYNTAX_NOTHING, head.name);
    }
    /* Unknown macros that stand alone on a line come before calls as well as before declarations. */
    bool is_call = lf_at(parser, "(") && head.name && head.name->starts_line && parser->in_function;
    if (head.name_count >= 2 && !is_call && lf_token_is_any(lf_peek(parser, 0), follows_name))
        return parse_variables(parser, &head);
    parser->at = start;
    return NULL;
}

static bool is_type_word(const LfToken *token)
{
    static const char *const words[] = {"char", "int",   "short", "long", "unsigned", "signed", "void",   "byte",
                                        "bool", "UBYTE", "UWORD", "u8",   "u16",      "float",  "double", NULL};
    return lf_token_is_any(token, words) || (token->kind == LF_TOKEN_NAME && g_str_has_suffix(token->text, "_t"));
}

const LfSyntax *lf_parse_c_cast(LfParser *parser)
{
    static const char *const operand_starts[] = {"(", "{", "~", "!", NULL};
    size_t start = parser->at++;
    Head head = {0};
    read_head(parser, &head);
    const LfToken *last = &parser->tokens[parser->at - 1];
    bool is_array = lf_at(parser, "[");
    if (is_array)
        lf_skip(parser);

    if (head.name && lf_accept(parser, ")")) {
        const LfToken *next = lf_peek(parser, 0);
        bool is_type = is_type_word(head.name) || lf_token_is(last, "*");
        bool has_operand =
            lf_token_is_any(next, operand_starts) || next->kind == LF_TOKEN_NAME || next->kind == LF_TOKEN_NUMBER;
        if (is_array ? lf_at(parser, "{") : is_type || has_operand) {
            LfSyntax *cast = LF_NODE(parser, LF_SYNTAX_CAST, last, lf_parse_unary(parser));
            if (lf_token_is(last, "char") && lf_token_is(last - 1, "unsigned"))
                cast->text = "uint8_t";
            return cast;
        }
    }
    parser->at = start;
    return NULL;
}
