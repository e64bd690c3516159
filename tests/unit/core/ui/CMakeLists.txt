dotglass_test(ui)
