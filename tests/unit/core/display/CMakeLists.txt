dotglass_test(display)
