dotglass_script_test(cli)
