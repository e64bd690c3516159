if(DOTGLASS_FREETYPE AND DOTGLASS_PNG)
  dotglass_test(allocation)
  dotglass_watch_heap(test_allocation)
endif()
