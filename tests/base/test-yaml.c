#include "base/yaml-tabs.h"
#include "support/support.h"

static const char *refusal(const char *text)
{
    g_autoptr(GError) error = NULL;
    cr_assert_null(lf_yaml_parse(text, "t.yaml", &error));
    return test_format("%s", error->message);
}

Test(yaml, own_keys_win_over_merged_ones_and_earlier_merges_over_later)
{
    g_autoptr(LfYaml) yaml =
        lf_yaml_parse("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {<<: [*a, *b], x: 3}", "t", NULL);
    const LfNode *map = lf_node_get(lf_yaml_root(yaml), "c");
    cr_assert_eq(map->count, 3);
    cr_assert_str_eq(lf_node_get(map, "x")->text, "3");
    cr_assert_str_eq(lf_node_get(map, "y")->text, "1");
    cr_assert_str_eq(lf_node_get(map, "z")->text, "2");
}

Test(yaml, offsets_count_bytes_behind_wide_characters)
{
    const char *text = "# 温度 °\nname: [é, wanted]";
    g_autoptr(LfYaml) yaml = lf_yaml_parse(text, "t", NULL);
    const LfNode *node = lf_node_get(lf_yaml_root(yaml), "name")->values[1];
    cr_assert_eq(text + node->start, strstr(text, "wanted"));
    cr_assert_eq(node->end - node->start, 6);
}

Test(yaml, refuses_deep_nesting)
{
    g_autofree char *brackets = g_strnfill(1000000, '[');
    assert_contains(refusal(brackets), "limit of 32 levels");
}

Test(yaml, refuses_aliases_that_multiply)
{
    g_autoptr(GString) text = g_string_new("a0: &a0 [x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 20; i++)
        g_string_append_printf(text, "a%d: &a%d [*a%d, *a%d, *a%d, *a%d]\n", i, i, i - 1, i - 1, i - 1, i - 1);
    assert_contains(refusal(text->str), "limit of 500000 values");
}

Test(yaml, names_the_usual_slips)
{
    assert_contains(refusal("a: &a [*a]"), "t.yaml:1:8: error: *a has no finished anchor");
    assert_contains(refusal("a:\n\tb: 1\n"), "indent with spaces");
    assert_contains(refusal("a: &室温 1\n"), "use only ASCII letters");
    assert_contains(refusal("a: [1, 2\nb: 3\n"), "brackets from line 1");
    assert_contains(refusal("a: [#####, ..#..]\nb: 3\n"), "put the value in quotes");
    assert_contains(refusal("a: 1\n---\nb: 2\n"), "t.yaml:3:1: error: a second YAML document");
    assert_contains(refusal("a: 1\nb: \x01\n"), "t.yaml:2:4:");
    assert_contains(refusal("# nothing\n"), "empty");
}

Test(yaml, tabs_indent_where_their_width_does_not_matter)
{
    g_autofree char *spaced = NULL;
    g_autoptr(LfYaml) yaml = lf_yaml_parse_tabbed("a:\n\tb:\n\t\tc: 'x\ty'\n\td: 2\n", "t", &spaced, NULL);
    cr_assert_str_eq(spaced, "a:\n  b:\n    c: 'x\ty'\n  d: 2\n");
    cr_assert_str_eq(lf_node_get(lf_node_get(lf_yaml_root(yaml), "a"), "d")->text, "2");
}

Test(yaml, tabs_are_refused_where_their_width_decides_the_meaning)
{
    /* c is b's sibling at a width of 2, and its child at 4. */
    g_autoptr(GError) error = NULL;
    cr_assert_null(lf_yaml_parse_tabbed("a:\n  b:\n\tc: 1\n", "t.yaml", NULL, &error));
    assert_contains(error->message, "t.yaml:3:1:");
    assert_contains(error->message, "indent with spaces");
}
