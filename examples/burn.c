/* Plots a project, and burns it into a simulated chip in the current folder.
 *
 *     cc burn.c $(pkg-config --cflags --libs lutforge-draw lutforge-device) -o burn
 */
#include <lutforge/device.h>
#include <lutforge/draw.h>
#include <stdio.h>

/* A simulated chip costs nothing. For a real one, show the plan to a person and return their answer. */
static bool consent(G_GNUC_UNUSED LfQuestion question, const char *plan, G_GNUC_UNUSED void *data)
{
    puts(plan);
    return true;
}

static bool plot_and_burn(const char *path, GError **error)
{
    g_autoptr(LfProject) project = lf_project_open(path, NULL, NULL, error);
    g_autofree char *figures = project ? lf_project_plot(project, "plot.svg", NULL, NULL, error) : NULL;
    LfDevice *device = figures ? lf_device_open("sim:chip.bin", NULL, error) : NULL;
    if (!device)
        return false;
    lf_device_set_callbacks(device, consent, NULL, NULL, NULL);
    const bool burnt = lf_device_burn(device, project, NULL, NULL, error);
    return lf_device_close(device, burnt ? error : NULL) && burnt;
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    if (argc == 2 && plot_and_burn(argv[1], &error))
        return 0;
    g_printerr("%s\n", error ? error->message : "usage: burn FILE");
    return 2;
}
