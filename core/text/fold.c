/* What a reader takes in place of a character that a font lacks. */
#include "core/arithmetic.h"
#include "core/text/unicode.h"

#define FULL_WIDTH_OFFSET 0xFEE0u
#define OHM_SIGN 0x2126u
#define CAPITAL_OMEGA 0x3A9u

/* Compatibility forms from the Unicode Character Database 14.0.0, and typewriter spellings of
 * punctuation, in Latin-1. A fraction starts with a space, or one and a half would read 11/2. */
/* clang-format off */
static const DG_FLASH struct {
    uint16_t code;
    uint8_t spelling[DG_FOLD_MOST];
} folds[] = {
    {0x00A9, "(C)"}, {0x00AA, "a"}, {0x00AB, "<<"}, {0x00AE, "(R)"}, {0x00B1, "+/-"}, {0x00B2, "2"},
    {0x00B3, "3"}, {0x00B5, "u"}, {0x00B7, "."}, {0x00B9, "1"}, {0x00BA, "o"}, {0x00BB, ">>"},
    {0x00BC, " 1/4"}, {0x00BD, " 1/2"}, {0x00BE, " 3/4"}, {0x00C6, "AE"}, {0x00D7, "x"},
    {0x00DE, "Th"}, {0x00DF, "ss"}, {0x00E6, "ae"}, {0x00F7, "/"}, {0x00FE, "th"}, {0x0132, "IJ"},
    {0x0133, "ij"}, {0x013F, "L"}, {0x0140, "l"}, {0x0152, "OE"}, {0x0153, "oe"}, {0x017F, "s"},
    {0x01C4, "DZ"}, {0x01C5, "Dz"}, {0x01C6, "dz"}, {0x01C7, "LJ"}, {0x01C8, "Lj"}, {0x01C9, "lj"},
    {0x01CA, "NJ"}, {0x01CB, "Nj"}, {0x01CC, "nj"}, {0x01F1, "DZ"}, {0x01F2, "Dz"}, {0x01F3, "dz"},
    {0x02BB, "'"}, {0x02BC, "'"}, {0x02DA, "\260"}, {0x037E, ";"}, {0x0387, "\267"},
    {0x03BC, "\265"}, {0x1E9E, "SS"}, {0x2010, "-"}, {0x2011, "-"}, {0x2012, "-"}, {0x2013, "-"},
    {0x2014, "-"}, {0x2015, "-"}, {0x2018, "'"}, {0x2019, "'"}, {0x201A, ","}, {0x201C, "\""},
    {0x201D, "\""}, {0x201E, "\""}, {0x2022, "\267"}, {0x2024, "."}, {0x2025, ".."},
    {0x2026, "..."}, {0x2032, "'"}, {0x2033, "\""}, {0x2039, "<"}, {0x203A, ">"}, {0x203C, "!!"},
    {0x2044, "/"}, {0x2047, "?\?"}, {0x2048, "?!"}, {0x2049, "!?"}, {0x2070, "0"}, {0x2071, "i"},
    {0x2074, "4"}, {0x2075, "5"}, {0x2076, "6"}, {0x2077, "7"}, {0x2078, "8"}, {0x2079, "9"},
    {0x207A, "+"}, {0x207B, "-"}, {0x207C, "="}, {0x207D, "("}, {0x207E, ")"}, {0x207F, "n"},
    {0x2080, "0"}, {0x2081, "1"}, {0x2082, "2"}, {0x2083, "3"}, {0x2084, "4"}, {0x2085, "5"},
    {0x2086, "6"}, {0x2087, "7"}, {0x2088, "8"}, {0x2089, "9"}, {0x208A, "+"}, {0x208B, "-"},
    {0x208C, "="}, {0x208D, "("}, {0x208E, ")"}, {0x2090, "a"}, {0x2091, "e"}, {0x2092, "o"},
    {0x2093, "x"}, {0x2095, "h"}, {0x2096, "k"}, {0x2097, "l"}, {0x2098, "m"}, {0x2099, "n"},
    {0x209A, "p"}, {0x209B, "s"}, {0x209C, "t"}, {0x20AC, "EUR"}, {0x2100, "a/c"}, {0x2101, "a/s"},
    {0x2103, "\260C"}, {0x2105, "c/o"}, {0x2106, "c/u"}, {0x2109, "\260F"}, {0x2113, "l"},
    {0x2116, "No"}, {0x2120, "SM"}, {0x2121, "TEL"}, {0x2122, "TM"}, {0x212A, "K"},
    {0x212B, "\305"}, {0x213B, "FAX"}, {0x2150, " 1/7"}, {0x2151, " 1/9"}, {0x2153, " 1/3"},
    {0x2154, " 2/3"}, {0x2155, " 1/5"}, {0x2156, " 2/5"}, {0x2157, " 3/5"}, {0x2158, " 4/5"},
    {0x2159, " 1/6"}, {0x215A, " 5/6"}, {0x215B, " 1/8"}, {0x215C, " 3/8"}, {0x215D, " 5/8"},
    {0x215E, " 7/8"}, {0x215F, " 1/"}, {0x2160, "I"}, {0x2161, "II"}, {0x2162, "III"},
    {0x2163, "IV"}, {0x2164, "V"}, {0x2165, "VI"}, {0x2166, "VII"}, {0x2167, "VIII"},
    {0x2168, "IX"}, {0x2169, "X"}, {0x216A, "XI"}, {0x216B, "XII"}, {0x216C, "L"}, {0x216D, "C"},
    {0x216E, "D"}, {0x216F, "M"}, {0x2170, "i"}, {0x2171, "ii"}, {0x2172, "iii"}, {0x2173, "iv"},
    {0x2174, "v"}, {0x2175, "vi"}, {0x2176, "vii"}, {0x2177, "viii"}, {0x2178, "ix"}, {0x2179, "x"},
    {0x217A, "xi"}, {0x217B, "xii"}, {0x217C, "l"}, {0x217D, "c"}, {0x217E, "d"}, {0x217F, "m"},
    {0x2190, "<-"}, {0x2192, "->"}, {0x2212, "-"}, {0x2215, "/"}, {0x2219, "\267"}, {0x2260, "!="},
    {0x2264, "<="}, {0x2265, ">="}, {0x22C5, "\267"}, {0x2460, "(1)"}, {0x2461, "(2)"},
    {0x2462, "(3)"}, {0x2463, "(4)"}, {0x2464, "(5)"}, {0x2465, "(6)"}, {0x2466, "(7)"},
    {0x2467, "(8)"}, {0x2468, "(9)"}, {0x2469, "(10)"}, {0x246A, "(11)"}, {0x246B, "(12)"},
    {0x246C, "(13)"}, {0x246D, "(14)"}, {0x246E, "(15)"}, {0x246F, "(16)"}, {0x2470, "(17)"},
    {0x2471, "(18)"}, {0x2472, "(19)"}, {0x2473, "(20)"}, {0x3001, ","}, {0x3002, "."},
    {0x3380, "pA"}, {0x3381, "nA"}, {0x3382, "\265A"}, {0x3383, "mA"}, {0x3384, "kA"},
    {0x3385, "KB"}, {0x3386, "MB"}, {0x3387, "GB"}, {0x3388, "cal"}, {0x3389, "kcal"},
    {0x338A, "pF"}, {0x338B, "nF"}, {0x338C, "\265F"}, {0x338D, "\265g"}, {0x338E, "mg"},
    {0x338F, "kg"}, {0x3390, "Hz"}, {0x3391, "kHz"}, {0x3392, "MHz"}, {0x3393, "GHz"},
    {0x3394, "THz"}, {0x3395, "\265l"}, {0x3396, "ml"}, {0x3397, "dl"}, {0x3398, "kl"},
    {0x3399, "fm"}, {0x339A, "nm"}, {0x339B, "\265m"}, {0x339C, "mm"}, {0x339D, "cm"},
    {0x339E, "km"}, {0x339F, "mm2"}, {0x33A0, "cm2"}, {0x33A1, "m2"}, {0x33A2, "km2"},
    {0x33A3, "mm3"}, {0x33A4, "cm3"}, {0x33A5, "m3"}, {0x33A6, "km3"}, {0x33A7, "m/s"},
    {0x33A8, "m/s2"}, {0x33A9, "Pa"}, {0x33AA, "kPa"}, {0x33AB, "MPa"}, {0x33AC, "GPa"},
    {0x33AD, "rad"}, {0x33B0, "ps"}, {0x33B1, "ns"}, {0x33B2, "\265s"}, {0x33B3, "ms"},
    {0x33B4, "pV"}, {0x33B5, "nV"}, {0x33B6, "\265V"}, {0x33B7, "mV"}, {0x33B8, "kV"},
    {0x33B9, "MV"}, {0x33BA, "pW"}, {0x33BB, "nW"}, {0x33BC, "\265W"}, {0x33BD, "mW"},
    {0x33BE, "kW"}, {0x33BF, "MW"}, {0x33C2, "a.m."}, {0x33C3, "Bq"}, {0x33C4, "cc"},
    {0x33C5, "cd"}, {0x33C6, "C/kg"}, {0x33C7, "Co."}, {0x33C8, "dB"}, {0x33C9, "Gy"},
    {0x33CA, "ha"}, {0x33CB, "HP"}, {0x33CC, "in"}, {0x33CD, "KK"}, {0x33CE, "KM"}, {0x33CF, "kt"},
    {0x33D0, "lm"}, {0x33D1, "ln"}, {0x33D2, "log"}, {0x33D3, "lx"}, {0x33D4, "mb"},
    {0x33D5, "mil"}, {0x33D6, "mol"}, {0x33D7, "PH"}, {0x33D8, "p.m."}, {0x33D9, "PPM"},
    {0x33DA, "PR"}, {0x33DB, "sr"}, {0x33DC, "Sv"}, {0x33DD, "Wb"}, {0x33DE, "V/m"},
    {0x33DF, "A/m"}, {0xFB00, "ff"}, {0xFB01, "fi"}, {0xFB02, "fl"}, {0xFB03, "ffi"},
    {0xFB04, "ffl"}, {0xFB05, "st"}, {0xFB06, "st"}, {0xFFE0, "\242"}, {0xFFE1, "\243"},
    {0xFFE2, "\254"}, {0xFFE4, "\246"}, {0xFFE5, "\245"},
};
/* clang-format on */

int dg_fold(uint32_t code, uint32_t folded[DG_FOLD_MOST])
{
    for (size_t low = 0, high = DG_COUNT(folds), at = 0; low < high; at = (low + high) / 2) {
        if (code < folds[at].code) {
            high = at;
        } else if (code > folds[at].code) {
            low = at + 1;
        } else {
            int count = 0;
            for (; count < DG_FOLD_MOST && folds[at].spelling[count]; count++) {
                folded[count] = folds[at].spelling[count];
            }
            return count;
        }
    }
    if (code >= FULL_WIDTH_OFFSET + '!' && code <= FULL_WIDTH_OFFSET + '~') {
        folded[0] = code - FULL_WIDTH_OFFSET;
    } else {
        folded[0] = code == OHM_SIGN ? CAPITAL_OMEGA : dg_plainer_letter(code);
    }
    return folded[0] != code;
}
