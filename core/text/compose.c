/* Accented letters, as the Unicode Character Database 14.0.0 decomposes them, for Latin (with
 * Vietnamese), modern Greek and Cyrillic. */
#include "core/arithmetic.h"
#include "core/text/unicode.h"

_Static_assert(sizeof u"é" == sizeof u"e", "this source must be read as UTF-8 (MSVC: /utf-8)");

typedef struct row {
    uint16_t mark, count;
    const DG_FLASH uint16_t *letters; /* So many without the mark, and then the same with it. */
} row;

/* clang-format off */
#define ROW(mark, plain, marked) \
    {mark, DG_COUNT(plain) - 1, (const DG_FLASH uint16_t[]){plain marked}}

static const DG_FLASH row accents[] = {
    ROW(0x0300, u"AEINOUWYaeinouwyÂÊÔÜâêôüĂăĒēŌōƠơƯưЕИеи", /* grave */
                u"ÀÈÌǸÒÙẀỲàèìǹòùẁỳẦỀỒǛầềồǜẰằḔḕṐṑỜờỪừЀЍѐѝ"),
    ROW(0x0301, u"ACEGIKLMNOPRSUWYZacegiklmnoprsuwyzÂÅÆÇÊÏÔÕØÜâåæçêïôõøüĂăĒēŌōŨũƠơƯư", /* acute */
                u"ÁĆÉǴÍḰĹḾŃÓṔŔŚÚẂÝŹáćéǵíḱĺḿńóṕŕśúẃýźẤǺǼḈẾḮỐṌǾǗấǻǽḉếḯốṍǿǘẮắḖḗṒṓṸṹỚớỨứ"),
    ROW(0x0301, u"ΑΕΗΙΟΥΩαεηιουωϊϋГКгк", /* acute */
                u"ΆΈΉΊΌΎΏάέήίόύώΐΰЃЌѓќ"),
    ROW(0x0302, u"ACEGHIJOSUWYZaceghijosuwyzẠạẸẹỌọ", /* circumflex */
                u"ÂĈÊĜĤÎĴÔŜÛŴŶẐâĉêĝĥîĵôŝûŵŷẑẬậỆệỘộ"),
    ROW(0x0303, u"AEINOUVYaeinouvyÂÊÔâêôĂăƠơƯư", /* tilde */
                u"ÃẼĨÑÕŨṼỸãẽĩñõũṽỹẪỄỖẫễỗẴẵỠỡỮữ"),
    ROW(0x0304, u"AEGIOUYaegiouyÄÆÕÖÜäæõöüǪǫȦȧȮȯИУиуḶḷṚṛ", /* macron */
                u"ĀĒḠĪŌŪȲāēḡīōūȳǞǢȬȪǕǟǣȭȫǖǬǭǠǡȰȱӢӮӣӯḸḹṜṝ"),
    ROW(0x0306, u"AEGIOUaegiouȨȩАЕЖИУаежиуẠạ", /* breve */
                u"ĂĔĞĬŎŬăĕğĭŏŭḜḝӐӖӁЙЎӑӗӂйўẶặ"),
    ROW(0x0307, u"ABCDEFGHIMNOPRSTWXYZabcdefghmnoprstwxyzŚśŠšſṢṣ", /* dot above */
                u"ȦḂĊḊĖḞĠḢİṀṄȮṖṘṠṪẆẊẎŻȧḃċḋėḟġḣṁṅȯṗṙṡṫẇẋẏżṤṥṦṧẛṨṩ"),
    ROW(0x0308, u"AEHIOUWXYaehiotuwxyÕõŪūΙΥιυІАЕЖЗИОУЧЫЭаежзиоучыэіӘәӨө", /* diaeresis */
                u"ÄËḦÏÖÜẄẌŸäëḧïöẗüẅẍÿṎṏṺṻΪΫϊϋЇӒЁӜӞӤӦӰӴӸӬӓёӝӟӥӧӱӵӹӭїӚӛӪӫ"),
    ROW(0x0309, u"AEIOUYaeiouyÂÊÔâêôĂăƠơƯư", /* hook above */
                u"ẢẺỈỎỦỶảẻỉỏủỷẨỂỔẩểổẲẳỞởỬử"),
    ROW(0x030A, u"AUauwy", /* ring above */
                u"ÅŮåůẘẙ"),
    ROW(0x030B, u"OUouУу", /* double acute */
                u"ŐŰőűӲӳ"),
    ROW(0x030C, u"ACDEGHIKLNORSTUZacdeghijklnorstuzÜüƷʒ", /* caron */
                u"ǍČĎĚǦȞǏǨĽŇǑŘŠŤǓŽǎčďěǧȟǐǰǩľňǒřšťǔžǙǚǮǯ"),
    ROW(0x030F, u"AEIORUaeioruѴѵ", /* double grave */
                u"ȀȄȈȌȐȔȁȅȉȍȑȕѶѷ"),
    ROW(0x0311, u"AEIORUaeioru", /* inverted breve */
                u"ȂȆȊȎȒȖȃȇȋȏȓȗ"),
    ROW(0x031B, u"OUou", /* horn */
                u"ƠƯơư"),
    ROW(0x0323, u"ABDEHIKLMNORSTUVWYZabdehiklmnorstuvwyzƠơƯư", /* dot below */
                u"ẠḄḌẸḤỊḲḶṂṆỌṚṢṬỤṾẈỴẒạḅḍẹḥịḳḷṃṇọṛṣṭụṿẉỵẓỢợỰự"),
    ROW(0x0324, u"Uu", /* diaeresis below */
                u"Ṳṳ"),
    ROW(0x0325, u"Aa", /* ring below */
                u"Ḁḁ"),
    ROW(0x0326, u"STst", /* comma below */
                u"ȘȚșț"),
    ROW(0x0327, u"CDEGHKLNRSTcdeghklnrst", /* cedilla */
                u"ÇḐȨĢḨĶĻŅŖŞŢçḑȩģḩķļņŗşţ"),
    ROW(0x0328, u"AEIOUaeiou", /* ogonek */
                u"ĄĘĮǪŲąęįǫų"),
    ROW(0x032D, u"DELNTUdelntu", /* circumflex below */
                u"ḒḘḼṊṰṶḓḙḽṋṱṷ"),
    ROW(0x032E, u"Hh", /* breve below */
                u"Ḫḫ"),
    ROW(0x0330, u"EIUeiu", /* tilde below */
                u"ḚḬṴḛḭṵ"),
    ROW(0x0331, u"BDKLNRTZbdhklnrtz", /* macron below */
                u"ḆḎḴḺṈṞṮẔḇḏẖḵḻṉṟṯẕ"),
};

/* Letters that Unicode does not decompose, under what a reader takes in their place. */
static const DG_FLASH row stroked = ROW(0, u"ADOPsadopDdHhiIikLlLlnNnOoTtsσГг",
                                           u"ÆÐØÞßæðøþĐđĦħıĲĳĸĿŀŁłŉŊŋŒœŦŧſςҐґ");
/* clang-format on */

/* The letter that stands below `code` in the row, or above it; 0 if there is none. */
static uint32_t partner(const DG_FLASH row *in, uint32_t code, bool below)
{
    const DG_FLASH uint16_t *plain = in->letters, *marked = plain + in->count;
    for (size_t i = 0; i < in->count; i++) {
        if ((below ? plain : marked)[i] == code) {
            return (below ? marked : plain)[i];
        }
    }
    return 0;
}

uint32_t dg_compose(uint32_t letter, uint32_t mark)
{
    uint32_t composed = 0;
    for (size_t i = 0; !composed && i < DG_COUNT(accents); i++) {
        composed = accents[i].mark == mark ? partner(&accents[i], letter, true) : 0;
    }
    return composed;
}

uint32_t dg_plainer_letter(uint32_t code)
{
    if (code < 0xC0 || code > 0x1EFF) {
        return code;
    }
    uint32_t plainer = partner(&stroked, code, false);
    for (size_t i = 0; !plainer && i < DG_COUNT(accents); i++) {
        plainer = partner(&accents[i], code, false);
    }
    return plainer ? plainer : code;
}

uint32_t dg_base_letter(uint32_t code)
{
    return dg_plainer_letter(dg_plainer_letter(code)); /* No letter here has more than two. */
}
