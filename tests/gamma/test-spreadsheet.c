#include "base/text.h"
#include "gamma/curve-sheet.h"
#include "support.h"

static LfCurve *read_curve(GBytes *bytes, const char *columns, GError **error)
{
    g_autoptr(LfSheet) sheet = lf_sheet_parse(bytes, "lc.csv", error);
    return sheet ? lf_curve_from_sheet(sheet, columns, NULL, error) : NULL;
}

static void assert_reads(const char *text, const LfTextStyle *style, const char *columns)
{
    static const double expected[][2] = {{0, 1250.5}, {1.25, 640}, {2.5, 3.125}};
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = lf_text_encode(text, style);
    g_autoptr(LfCurve) curve = read_curve(bytes, columns, &error);
    cr_assert_not_null(curve, "%s\n%s", text, error ? error->message : "");
    cr_assert_eq(curve->count, G_N_ELEMENTS(expected), "%s", text);
    for (size_t i = 0; i < curve->count; i++)
        cr_assert(curve->points[i].volts == expected[i][0] && curve->points[i].light == expected[i][1], "%s", text);
}

Test(spreadsheet, the_forms_that_people_save_read_alike)
{
    static const char *const forms[] = {
        "0,1250.5\n1.25,640\n2.5,3.125",
        "voltage,luminance\n2.5,3.125\n1.25,640\n0,1250.5\n",
        "sep=;\nPanel 7, 25 °C;;\nTemp;25\n;;\nSpannung [V];L [cd/m²];\n0;1.250,5;\n1,25;640;\n2,5;3,125;\n",
        "\"U, in V\",\"L\"\n\"0\",\"1250,5\"\n\"1,25\",\"640\"\n\"2,5\",\"3,125\"\n",
        "V,L\n0,\"1,250.5\"\n1.25,640\n2.5,3.125\n",
        "V\tL\n0\t1\u202f250,5\n1,25\t640\n\n2,5\t3,125\n\nMean\t631\n",
        "# sweep 1\n# V  L\n 0.00   1250.5\n 1.25    640\n 2.50      3.125\n",
        "Light [nit]  Voltage (mV)\n1250.5 0\n640 1250\n3.125 2500\n",
        "Drive voltage  Light\n0 1250.5\n1.25 640\n2.5 3.125\n",
        "0,00 1250,5\n1,25 640\n2,50 3,125\n",
        "Luminance;Voltage\n1'250.5;0\n640;1.25\n3.125;2.5\n",
        "Drive,Light\n(mV),(nit)\n0,1250.5\n1250,640\n2500,3.125\n",
        "0 V, 1250.5 cd/m²\n1250 mV, 640 cd/m²\n2.5V, 3.125cd/m2\n",
        "No,Time,Volts,Temp,Lv,Remark\n1,9:00,0,25,1250.5,\"warm,\nok\"\n2,9:01,1.25,25,640,\n3,9:02,2.5,25,3.125",
        "V,L\n0E0,1.2505E+03\nV,L\n=\"1.25\",+640\n1.25,640\n2.5,3.125\n",
        "电压,亮度\n０,1250.5\n１.２５,640\n2.5,3.125\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++)
        assert_reads(forms[i], &(LfTextStyle){0}, NULL);
}

Test(spreadsheet, encodings_and_line_ends_do_not_matter)
{
    const char *text = "Tension (V);Luminance (cd/m²)\n0;1250,5\n1,25;640\n2,5;3,125\n";
    assert_reads(text, &(LfTextStyle){LF_ENCODING_UTF16LE, true, "\r\n"}, NULL);
    assert_reads(text, &(LfTextStyle){LF_ENCODING_WINDOWS_1252, false, "\r"}, NULL);
    assert_reads(text, &(LfTextStyle){LF_ENCODING_UTF8, true, "\r\n"}, NULL);
}

Test(spreadsheet, columns_are_named_by_letter_number_or_heading)
{
    static const char *const names[] = {"A,C", "1, 3", "u,GREEN"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        assert_reads("U,red,green\n0,9,1250.5\n1.25,5,640\n2.5,1,3.125\n", &(LfTextStyle){0}, names[i]);
}

Test(spreadsheet, what_is_wrong_or_doubtful_is_refused_with_its_place)
{
    static const char *const cases[][2] = {
        {"V,T\n0,1OO\n1,50\n2,1\n3,0\n", "lc.csv:2: error: '1OO' in column B is not a number"},
        {"V,T\n0,100\n1,50\n2,1\n3.O,0\n", "lc.csv:5: error: '3.O' in column A is not a number"},
        {"V,T\nabout 0,100\n1,50\n2,1\n3,0\n", "lc.csv:2: error: 'about 0' in column A"},
        {",100\n1,50\n2,1\n3,0\n", "lc.csv:1: error: column A is empty"},
        {"V,T\n0,100\n#DIV/0!,50\n2,1\n3,0\n", "lc.csv:3: error: '#DIV/0!'"},
        {"V,T\n0,100\n1,50\n2,1\nNaN,0\n", "lc.csv:5: error: 'NaN'"},
        {"V;T\n0;100\n01.Mai;50\n2;1\n3;0\n", "lc.csv:3: error: '01.Mai'"},
        {"V,T\n0,100\n1,\n2,1\n3,0\n", "lc.csv:3: error: column B is empty"},
        {"V,T\n0,100\n1,5,50\n2,1\n3,0\n", "lc.csv:3: error: the row has more numbers"},
        {"V,T\n0,0,99,5\n1,5,50,2\n2,5,1,1\n", "lc.csv:2: error: the row has more numbers"},
        {"mV;T\n0;100\n500;90\n1,000;50\n2,000;1\n", "lc.csv:4: error: '1,000' may be 1 or 1000"},
        {"0,100\n1500,50\n2500,1\n", "lc.csv:2: error: 1500 V is no LC voltage"},
        {"0,100\n1,50\n2,1\n1,48\n", "lc.csv:4: error: 1 V has another reading on line 2"},
        {"-1,50\n0,100\n1,50\n2,1\n", "lc.csv:1: error: the voltage -1 is negative"},
        {"V,dB\n0,0\n1,-3\n2,-20\n", "lc.csv:3: error: -3 is no amount of light"},
        {"U,red,green\n0,9,9\n1,5,5\n2,1,1\n", "among columns A 'U', B 'red' and C 'green'"},
        {"0,100\n2,1\n", "too few voltages"},
        {"0,5\n1,9\n2,5\n", "as bright at its end as at its start"},
        {"nothing here\n", "found no table of numbers"},
        {"", "found no table of numbers"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(GBytes) bytes = g_bytes_new_static(cases[i][0], strlen(cases[i][0]));
        g_autoptr(LfCurve) curve = read_curve(bytes, NULL, &error);
        cr_assert_null(curve, "%s", cases[i][0]);
        assert_contains(error->message, cases[i][1]);
    }
}

Test(spreadsheet, too_much_input_is_refused)
{
    g_autoptr(GError) error = NULL;
    cr_assert_null(lf_curve_read("/dev/zero", NULL, NULL, &error));
    assert_contains(error->message, "larger than the limit");
    g_clear_error(&error);
    test_run_ok("seq 10001 | sed 's/.*/& mV,&/' > long.csv");
    cr_assert_null(lf_curve_read(test_path("long.csv"), NULL, NULL, &error));
    assert_contains(error->message, "thin it to 10000");
}
