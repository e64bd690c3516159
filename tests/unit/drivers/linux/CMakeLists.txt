dotglass_test(bus)
