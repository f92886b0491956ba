/* The other tests lean on the simulated chip to catch the programmer out, so these show that it does. */
#include "fixture.h"

/* Steps: a command in hex, "otp" for 6144 zeros but for the reserved area, "zeros", "on", "off", "wait" or "reset". */
static LfSim *run(const char *script)
{
    LfSim *sim = lf_sim_new(lf_chip_find("uc8179", NULL));
    g_auto(GStrv) steps = g_strsplit(script, " ", -1);
    for (char **step = steps; *step; step++) {
        Image data = {0};
        if (g_str_equal(*step, "otp") || g_str_equal(*step, "zeros")) {
            memset(data.bytes + 0xBF0, **step == 'o' ? 0xFF : 0x00, 16);
            lf_sim_write(sim, true, data.bytes, OTP_SIZE);
        } else if (g_str_equal(*step, "on") || g_str_equal(*step, "off")) {
            lf_sim_set_vpp(sim, g_str_equal(*step, "on"));
        } else if (g_str_equal(*step, "wait")) {
            sim->now_us += G_USEC_PER_SEC;
        } else if (g_str_equal(*step, "reset")) {
            lf_sim_set_reset(sim, false);
            lf_sim_set_reset(sim, true);
        } else {
            lf_sim_write(sim, false, &(uint8_t){(uint8_t)g_ascii_strtoull(*step, NULL, 16)}, 1);
        }
    }
    return sim;
}

Test(sim, programs_by_the_datasheets_flow)
{
    g_autoptr(LfSim) sim = run("A0 10 otp on wait A1 wait off wait A2 reset");
    cr_assert_str_eq(sim->breaches->str, "");
    cr_assert_eq(sim->epaper.changed_bytes, OTP_SIZE - 16);
}

Test(sim, only_clears_bits)
{
    g_autoptr(LfSim) sim = run("A0");
    Image pattern = image_blank();
    pattern.bytes[7] = 0x0F;
    lf_sim_program(sim, pattern.bytes);
    pattern.bytes[7] = 0x3C;
    lf_sim_program(sim, pattern.bytes);
    cr_assert_eq(sim->epaper.otp[7], 0x0C);
}

Test(sim, records_each_breach_of_the_flow)
{
    static const struct {
        const char *script, *breach;
        bool programs;
    } cases[] = {
        {"10 otp on wait A1", "APG came outside program mode", false},
        {"A0 reset wait 10 otp A1", "APG came outside program mode", false},
        {"A0 10 otp A1", "before VPP had been on", false},
        {"A0 10 otp on A1", "before VPP had been on", false},
        {"A0 on wait A1", "0 bytes of DTM1", false},
        {"A0 10 zeros on wait A1", "reserved area", true},
        {"A0 10 otp on wait A1 A2", "while BUSY_N was low", true},
        {"A0 10 otp on wait A1 wait off A2", "before VPP had fallen", true},
        {"A0 on reset", "reset came with VPP on", false},
        {"on", "VPP rose outside program mode", false},
        {"reset 71", "too soon", false},
        {"12", "before PON", false},
        {"04 wait 12", "without a whole TRES", false},
        {"A2 zeros", "host drove SDA", false},
        {"FE", "reserved", false},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(LfSim) sim = run(cases[i].script);
        assert_contains(sim->breaches->str, cases[i].breach);
        cr_assert_eq(sim->epaper.changed_bytes > 0, cases[i].programs, "%s", cases[i].script);
    }
}
