#include "unit/drivers/preview/poster.h"

static const dg_panel plain = {0};

static void expect_view(const char *poster, dg_panel panel, dg_terminal_config config,
                        const char *want)
{
    dg_model *model = new_poster_model(poster, panel);
    char *text;
    CHECK_OK(dg_preview_terminal(model, &text, &config));
    cr_assert_str_eq(text, want, "\nwant:\n%sgot:\n%s", want, text);
    dg_preview_free(text);
    dg_model_free(model);
}

Test(terminal, half_blocks_in_a_frame)
{
    expect_view("#.#.\n.##.\n#..b\n", plain, (dg_terminal_config){0},
                "╭────╮\n"
                "│▀▄█ │\n"
                "│▀  ▀│\n"
                "╰────╯\n");
}

Test(terminal, the_frame_loses_its_sides_before_the_picture_any_detail)
{
    expect_view("#..b\n", plain, (dg_terminal_config){.columns = 5, .at_ms = 500},
                "────\n▀   \n────\n");
}

Test(terminal, braille_when_narrow)
{
    expect_view("#...##\n#....#\n#..#.#\n#.#..#\n", plain, (dg_terminal_config){.columns = 5},
                "╭───╮\n"
                "│⡇⡠⢹│\n"
                "╰───╯\n");
}

Test(terminal, a_reduced_view_keeps_thin_lines_and_says_so)
{
    expect_view("################\n...#............\n...#............\n...#............\n", plain,
                (dg_terminal_config){.columns = 6},
                "╭────╮\n"
                "│⠙⠉⠉⠉│\n"
                "╰─1:2╯\n");
}

Test(terminal, no_line_is_wider_than_the_terminal)
{
    dg_model *model = new_poster_model("#", (dg_panel){.width = 161, .height = 3});
    for (int columns = 1; columns < 170; columns++) {
        char *text;
        CHECK_OK(dg_preview_terminal(model, &text, &(dg_terminal_config){.columns = columns}));
        int widest = 0;
        int width = 0;
        for (const char *byte = text; *byte != '\0'; byte++) {
            width = *byte == '\n' ? 0 : width + ((*byte & 0xC0) != 0x80);
            widest = width > widest ? width : widest;
        }
        cr_assert(widest > 0 && widest <= columns, "%d columns", columns);
        dg_preview_free(text);
    }
    dg_model_free(model);
}

Test(terminal, cells_have_gaps_whose_dots_do_not_exist)
{
    static const char want[] = "╭─────╮\n"
                               "│██ ██│\n"
                               "│▄▄ ▄▄│\n"
                               "│▀▀ ▀▀│\n"
                               "╰─────╯\n";
    dg_panel panel = {.columns = 2, .rows = 2, .cell_width = 2, .cell_height = 2};
    expect_view("####\n####\n####\n####\n", panel, (dg_terminal_config){0}, want);
    panel.flags = DG_PANEL_CELL_GAPS;
    expect_view("#####\n#####\n#####\n#####\n#####\n", panel, (dg_terminal_config){0}, want);
}

Test(terminal, colours_are_the_panels_and_end_with_each_line)
{
    const dg_panel panel = {.look = {.ink_rgb = 0x010203, .paper_rgb = 0x010204}};
    expect_view("##.\n###\n", panel, (dg_terminal_config){.color = true},
                "╭───╮\n"
                "│\033[48;2;1;2;3m  \033[38;2;1;2;3m\033[48;2;1;2;4m▄\033[0m│\n"
                "╰───╯\n");
}

Test(terminal, bad_arguments_are_refused)
{
    dg_model *model = new_poster_model("#\n", plain);
    char *text;
    CHECK_FAILS(dg_preview_terminal(NULL, &text, NULL), DG_ERR_ARG, "preview option");
    CHECK_FAILS(dg_preview_terminal(model, NULL, NULL), DG_ERR_ARG, "NULL");
    CHECK_FAILS(dg_preview_terminal(model, &text, &(dg_terminal_config){.columns = -1}), DG_ERR_ARG,
                "columns");
    cr_assert_null(text);
    dg_model_free(model);
}
