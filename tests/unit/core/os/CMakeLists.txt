dotglass_test(files)
