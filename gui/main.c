#include <locale.h>

#include "app/application.h"

int main(int argc, char **argv)
{
    /* For the character set of --help. Numbers never go through the locale. */
    setlocale(LC_ALL, "");
    g_autoptr(EdApplication) application = ed_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
