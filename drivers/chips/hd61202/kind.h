#ifndef DG_HD61202_KIND_H
#define DG_HD61202_KIND_H

#include <dotglass/panel.h>

enum {
    DG_HD61202_DISPLAY_OFF = 0x3E,
    DG_HD61202_DISPLAY_ON = 0x3F,
    DG_HD61202_SET_COLUMN = 0x40,
    DG_HD61202_SET_PAGE = 0xB8,
    DG_HD61202_SET_START = 0xC0
};

dg_status dg_hd61202_check(const dg_panel *panel);

#endif
