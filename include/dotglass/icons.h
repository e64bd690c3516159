/** The characters of dg_font_icons8 and dg_font_icons16 as UTF-8 strings, which
 *  join others: DG_ICON_BELL " 7:30". Those from U+E000 to U+F8FF are our own.
 *  Made by fonts/generate.py: edit the sheets in art/ instead. */
#ifndef DOTGLASS_ICONS_H
#define DOTGLASS_ICONS_H

/* clang-format off */
#define DG_ICON_ARROW_LEFT    "\xE2\x86\x90" /**< U+2190 */
#define DG_ICON_ARROW_UP      "\xE2\x86\x91" /**< U+2191 */
#define DG_ICON_ARROW_RIGHT   "\xE2\x86\x92" /**< U+2192 */
#define DG_ICON_ARROW_DOWN    "\xE2\x86\x93" /**< U+2193 */
#define DG_ICON_ENTER         "\xE2\x86\xB5" /**< U+21B5 */
#define DG_ICON_REFRESH       "\xE2\x86\xBB" /**< U+21BB */
#define DG_ICON_UP            "\xE2\x96\xB2" /**< U+25B2 */
#define DG_ICON_DOWN          "\xE2\x96\xBC" /**< U+25BC */
#define DG_ICON_LEFT          "\xE2\x97\x80" /**< U+25C0 */
#define DG_ICON_PLAY          "\xE2\x96\xB6" /**< U+25B6 */
#define DG_ICON_PAUSE         "\xE2\x8F\xB8" /**< U+23F8 */
#define DG_ICON_STOP          "\xE2\x8F\xB9" /**< U+23F9 */
#define DG_ICON_PREVIOUS      "\xE2\x8F\xAE" /**< U+23EE */
#define DG_ICON_NEXT          "\xE2\x8F\xAD" /**< U+23ED */
#define DG_ICON_DOT           "\xE2\x97\x8F" /**< U+25CF */
#define DG_ICON_RING          "\xE2\x97\x8B" /**< U+25CB */
#define DG_ICON_TICK          "\xE2\x9C\x93" /**< U+2713 */
#define DG_ICON_CROSS         "\xE2\x9C\x97" /**< U+2717 */
#define DG_ICON_BOX           "\xE2\x98\x90" /**< U+2610 */
#define DG_ICON_BOX_TICKED    "\xE2\x98\x91" /**< U+2611 */
#define DG_ICON_WARNING       "\xE2\x9A\xA0" /**< U+26A0 */
#define DG_ICON_INFO          "\xE2\x84\xB9" /**< U+2139 */
#define DG_ICON_BATTERY_0     "\xEE\x80\x80" /**< U+E000 */
#define DG_ICON_BATTERY_1     "\xEE\x80\x81" /**< U+E001 */
#define DG_ICON_BATTERY_2     "\xEE\x80\x82" /**< U+E002 */
#define DG_ICON_BATTERY_3     "\xEE\x80\x83" /**< U+E003 */
#define DG_ICON_BATTERY_4     "\xF0\x9F\x94\x8B" /**< U+1F50B */
#define DG_ICON_BOLT          "\xE2\x9A\xA1" /**< U+26A1 */
#define DG_ICON_SIGNAL_0      "\xEE\x80\x90" /**< U+E010 */
#define DG_ICON_SIGNAL_1      "\xEE\x80\x91" /**< U+E011 */
#define DG_ICON_SIGNAL_2      "\xEE\x80\x92" /**< U+E012 */
#define DG_ICON_SIGNAL_3      "\xEE\x80\x93" /**< U+E013 */
#define DG_ICON_SIGNAL_4      "\xF0\x9F\x93\xB6" /**< U+1F4F6 */
#define DG_ICON_WIFI          "\xF0\x9F\x9B\x9C" /**< U+1F6DC */
#define DG_ICON_BLUETOOTH     "\xEE\x80\xA0" /**< U+E020 */
#define DG_ICON_LOCK          "\xF0\x9F\x94\x92" /**< U+1F512 */
#define DG_ICON_UNLOCK        "\xF0\x9F\x94\x93" /**< U+1F513 */
#define DG_ICON_BELL          "\xF0\x9F\x94\x94" /**< U+1F514 */
#define DG_ICON_NOTE          "\xE2\x99\xAA" /**< U+266A */
#define DG_ICON_SOUND         "\xF0\x9F\x94\x8A" /**< U+1F50A */
#define DG_ICON_MUTE          "\xF0\x9F\x94\x87" /**< U+1F507 */
#define DG_ICON_THERMOMETER   "\xF0\x9F\x8C\xA1" /**< U+1F321 */
#define DG_ICON_DROP          "\xF0\x9F\x92\xA7" /**< U+1F4A7 */
#define DG_ICON_SUN           "\xE2\x98\x80" /**< U+2600 */
#define DG_ICON_CLOUD         "\xE2\x98\x81" /**< U+2601 */
#define DG_ICON_SUN_AND_CLOUD "\xE2\x9B\x85" /**< U+26C5 */
#define DG_ICON_RAIN          "\xF0\x9F\x8C\xA7" /**< U+1F327 */
#define DG_ICON_SNOW          "\xE2\x9D\x84" /**< U+2744 */
#define DG_ICON_MOON          "\xF0\x9F\x8C\x99" /**< U+1F319 */
#define DG_ICON_FLAME         "\xF0\x9F\x94\xA5" /**< U+1F525 */
#define DG_ICON_WIND          "\xF0\x9F\x92\xA8" /**< U+1F4A8 */
#define DG_ICON_BULB          "\xF0\x9F\x92\xA1" /**< U+1F4A1 */
#define DG_ICON_GEAR          "\xE2\x9A\x99" /**< U+2699 */
#define DG_ICON_HOME          "\xF0\x9F\x8F\xA0" /**< U+1F3E0 */
#define DG_ICON_POWER         "\xE2\x8F\xBB" /**< U+23FB */
#define DG_ICON_CLOCK         "\xF0\x9F\x95\x92" /**< U+1F552 */
#define DG_ICON_HOURGLASS     "\xE2\x8C\x9B" /**< U+231B */
#define DG_ICON_MENU          "\xE2\x98\xB0" /**< U+2630 */
#define DG_ICON_SEARCH        "\xF0\x9F\x94\x8D" /**< U+1F50D */
#define DG_ICON_MAIL          "\xE2\x9C\x89" /**< U+2709 */
#define DG_ICON_PERSON        "\xF0\x9F\x91\xA4" /**< U+1F464 */
#define DG_ICON_BIN           "\xF0\x9F\x97\x91" /**< U+1F5D1 */
#define DG_ICON_HEART         "\xE2\x99\xA5" /**< U+2665 */
#define DG_ICON_STAR          "\xE2\x98\x85" /**< U+2605 */
#define DG_ICON_STORM         "\xE2\x9B\x88" /**< U+26C8 */
#define DG_ICON_FOG           "\xF0\x9F\x8C\xAB" /**< U+1F32B */
/* clang-format on */

#endif
