// Joins each sketch under test. delay() calls this all the while, which tells the simulator that a
// frame is done.
#include <Arduino.h>

void yield()
{
    GPIOR0 = 0;
}
