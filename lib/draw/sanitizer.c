/* Fontconfig keeps its patterns for good, through offsets that LeakSanitizer does not take for pointers. */
#include <lutforge/error.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* Weak, so that a program can bring a longer list. */
LF_API __attribute__((weak)) const char *__lsan_default_suppressions(void)
{
    return "leak:libfontconfig.so\n";
}

LF_API __attribute__((weak)) const char *__lsan_default_options(void)
{
    return "print_suppressions=0";
}
#endif
