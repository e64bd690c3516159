dotglass_test(hd44780)
target_sources(test_hd44780 PRIVATE ${PROJECT_SOURCE_DIR}/bindings/cli/character_screens.c)
