dotglass_test(sed1330)
