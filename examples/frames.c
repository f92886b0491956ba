/* Prints how long a panel takes to refresh at 25 °C, from its project or its image.
 *
 *     cc frames.c $(pkg-config --cflags --libs lutforge) -o frames
 */
#include <lutforge/epaper.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LfProject) project = argc == 2 ? lf_project_open(argv[1], NULL, NULL, &error) : NULL;
    if (!project) {
        g_printerr("%s\n", error ? error->message : "usage: frames FILE");
        return 2;
    }
    const LfBank *bank = lf_project_active_bank(project);
    const LfRange *range = bank ? lf_bank_select_range(bank, 25) : NULL;
    if (!range) {
        puts("no refresh at 25 C");
        return 1;
    }
    const LfWaveform *waveform = lf_range_waveform(range);
    printf("range %u: %u frames, %.2f s\n", lf_range_index(range), lf_waveform_frames(waveform),
           lf_waveform_duration_s(waveform));
    return 0;
}
