dotglass_test(paged)
