#include "format/source/meaning/roles.h"

#include <string.h>

#include "format/writes/names.h"

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

static bool has_part(const char *text, const char *const *parts)
{
    for (; *parts; parts++)
        if (strstr(text, *parts))
            return true;
    return false;
}

static unsigned read_pin_name(char *const *words, const char *text)
{
    char *const *last = words;
    while (last[0] && last[1])
        last++;
    unsigned says = 0;
    says |= lf_words_have(words, WORDS("dc", "dcx", "dcpin")) ? LF_SAYS_DC : 0;
    says |= lf_words_have(last, WORDS("low", "off", "0", "l", "clr", "clear", "reset")) ? LF_SAYS_LOW : 0;
    says |= lf_words_have(last, WORDS("high", "on", "1", "h", "set")) ? LF_SAYS_HIGH : 0;
    says |= lf_words_have(last, WORDS("n", "len", "length", "count", "size", "num", "argc")) ? LF_SAYS_COUNT : 0;
    says |= lf_words_have(last, WORDS("reset")) && !has_part(text, WORDS("wdt", "dog", "timer")) ? LF_SAYS_RESET : 0;
    says |= has_part(text, WORDS("spi", "transfer", "transmit", "write_byte", "write_array")) ? LF_SAYS_SPI : 0;
    return says;
}

static unsigned read_function_name(char *const *words, const char *text)
{
    if (has_part(text, WORDS("read", "recv", "receive", "print", "parse", "digital", "gpio", "begin", "transaction")) ||
        lf_words_have(words, WORDS("get", "pin", "mode", "log", "debug", "size", "is", "wait", "prepare", "make",
                                   "build", "init", "setup", "config", "frequency", "format", "order", "speed")))
        return 0;
    bool sends = has_part(text, WORDS("send", "write", "transfer", "transmit", "emit")) ||
                 lf_words_have(words, WORDS("wr", "tx", "put", "out", "xfer"));
    bool loads = has_part(text, WORDS("load", "lut")) || lf_words_have(words, WORDS("set"));
    bool is_register = lf_words_have(words, WORDS("reg", "register", "writereg", "com", "comm", "index", "opcode"));
    unsigned says = (sends ? LF_SAYS_SEND : 0) | (loads ? LF_SAYS_LOAD : 0);
    if (has_part(text, WORDS("command", "cmd", "instruction")) || (is_register && (sends || loads)))
        return says | LF_SAYS_COMMAND;
    if (has_part(text, WORDS("data")) || (sends && lf_words_have(words, WORDS("dat", "param", "parameter"))))
        return says | LF_SAYS_DATA;
    return says;
}

unsigned lf_name_says(LfSends *bus, const char *name)
{
    if (!name)
        return 0;
    unsigned says = GPOINTER_TO_UINT(g_hash_table_lookup(bus->roles, name));
    if (!says) {
        g_auto(GStrv) words = lf_name_words(name);
        g_autofree char *text = g_ascii_strdown(name, -1);
        says = LF_SAYS_SEEN | read_pin_name(words, text) | read_function_name(words, text);
        g_hash_table_insert(bus->roles, (char *)name, GUINT_TO_POINTER(says));
    }
    return says;
}

unsigned lf_syntax_says(LfSends *bus, const LfSyntax *syntax)
{
    return syntax ? lf_name_says(bus, lf_syntax_last_name(syntax)) : 0;
}

void lf_name_learn_write(LfSends *bus, const char *name)
{
    unsigned says = lf_name_says(bus, name);
    bus->has_learned |= !(says & LF_SAYS_WRITE);
    g_hash_table_insert(bus->roles, (char *)name, GUINT_TO_POINTER(says | LF_SAYS_WRITE));
}

void lf_name_learn_handle(LfSends *bus, const char *name)
{
    g_hash_table_insert(bus->roles, (char *)name, GUINT_TO_POINTER(lf_name_says(bus, name) | LF_SAYS_HANDLE));
}
