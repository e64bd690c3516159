dotglass_test(models)
