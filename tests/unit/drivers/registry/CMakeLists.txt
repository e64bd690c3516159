dotglass_test(hosted)
