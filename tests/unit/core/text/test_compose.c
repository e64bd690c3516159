/* Every accented letter that layout knows, as Unicode 14 decomposes it. */
#include "core/text/unicode.h"
#include "sample.h"

/* A pair is a letter, the same with the mark, and a space. */
/* clang-format off */
static const struct {
    uint32_t mark;
    const char *pairs;
} accents[] = {
    {0x300, "AÀ EÈ IÌ OÒ UÙ aà eè iì oò uù ÜǛ üǜ NǸ nǹ ЕЀ ИЍ еѐ иѝ ĒḔ ēḕ ŌṐ ōṑ WẀ wẁ ÂẦ âầ ĂẰ "
            "ăằ ÊỀ êề ÔỒ ôồ ƠỜ ơờ ƯỪ ưừ YỲ yỳ "},
    {0x301, "AÁ EÉ IÍ OÓ UÚ YÝ aá eé ií oó uú yý CĆ cć LĹ lĺ NŃ nń RŔ rŕ SŚ sś ZŹ zź ÜǗ üǘ GǴ "
            "gǵ ÅǺ åǻ ÆǼ æǽ ØǾ øǿ ΑΆ ΕΈ ΗΉ ΙΊ ΟΌ ΥΎ ΩΏ ϊΐ αά εέ ηή ιί ϋΰ οό υύ ωώ ГЃ КЌ гѓ кќ "
            "ÇḈ çḉ ĒḖ ēḗ ÏḮ ïḯ KḰ kḱ MḾ mḿ ÕṌ õṍ ŌṒ ōṓ PṔ pṕ ŨṸ ũṹ WẂ wẃ ÂẤ âấ ĂẮ ăắ ÊẾ êế ÔỐ "
            "ôố ƠỚ ơớ ƯỨ ưứ "},
    {0x302, "AÂ EÊ IÎ OÔ UÛ aâ eê iî oô uû CĈ cĉ GĜ gĝ HĤ hĥ JĴ jĵ SŜ sŝ WŴ wŵ YŶ yŷ ZẐ zẑ ẠẬ "
            "ạậ ẸỆ ẹệ ỌỘ ọộ "},
    {0x303, "AÃ NÑ OÕ aã nñ oõ IĨ iĩ UŨ uũ VṼ vṽ ÂẪ âẫ ĂẴ ăẵ EẼ eẽ ÊỄ êễ ÔỖ ôỗ ƠỠ ơỡ ƯỮ ưữ YỸ "
            "yỹ "},
    {0x304, "AĀ aā EĒ eē IĪ iī OŌ oō UŪ uū ÜǕ üǖ ÄǞ äǟ ȦǠ ȧǡ ÆǢ æǣ ǪǬ ǫǭ ÖȪ öȫ ÕȬ õȭ ȮȰ ȯȱ YȲ "
            "yȳ ИӢ иӣ УӮ уӯ GḠ gḡ ḶḸ ḷḹ ṚṜ ṛṝ "},
    {0x306, "AĂ aă EĔ eĕ GĞ gğ IĬ iĭ OŎ oŏ UŬ uŭ УЎ ИЙ ий уў ЖӁ жӂ АӐ аӑ ЕӖ еӗ ȨḜ ȩḝ ẠẶ ạặ "},
    {0x307, "CĊ cċ EĖ eė GĠ gġ Iİ ZŻ zż AȦ aȧ OȮ oȯ BḂ bḃ DḊ dḋ FḞ fḟ HḢ hḣ MṀ mṁ NṄ nṅ PṖ pṗ "
            "RṘ rṙ SṠ sṡ ŚṤ śṥ ŠṦ šṧ ṢṨ ṣṩ TṪ tṫ WẆ wẇ XẊ xẋ YẎ yẏ ſẛ "},
    {0x308, "AÄ EË IÏ OÖ UÜ aä eë iï oö uü yÿ YŸ ΙΪ ΥΫ ιϊ υϋ ЕЁ ІЇ её ії АӒ аӓ ӘӚ әӛ ЖӜ жӝ ЗӞ "
            "зӟ ИӤ иӥ ОӦ оӧ ӨӪ өӫ ЭӬ эӭ УӰ уӱ ЧӴ чӵ ЫӸ ыӹ HḦ hḧ ÕṎ õṏ ŪṺ ūṻ WẄ wẅ XẌ xẍ tẗ "},
    {0x309, "AẢ aả ÂẨ âẩ ĂẲ ăẳ EẺ eẻ ÊỂ êể IỈ iỉ OỎ oỏ ÔỔ ôổ ƠỞ ơở UỦ uủ ƯỬ ưử YỶ yỷ "},
    {0x30A, "AÅ aå UŮ uů wẘ yẙ "},
    {0x30B, "OŐ oő UŰ uű УӲ уӳ "},
    {0x30C, "CČ cč DĎ dď EĚ eě LĽ lľ NŇ nň RŘ rř SŠ sš TŤ tť ZŽ zž AǍ aǎ IǏ iǐ OǑ oǒ UǓ uǔ ÜǙ "
            "üǚ GǦ gǧ KǨ kǩ ƷǮ ʒǯ jǰ HȞ hȟ "},
    {0x30F, "AȀ aȁ EȄ eȅ IȈ iȉ OȌ oȍ RȐ rȑ UȔ uȕ ѴѶ ѵѷ "},
    {0x311, "AȂ aȃ EȆ eȇ IȊ iȋ OȎ oȏ RȒ rȓ UȖ uȗ "},
    {0x31B, "OƠ oơ UƯ uư "},
    {0x323, "BḄ bḅ DḌ dḍ HḤ hḥ KḲ kḳ LḶ lḷ MṂ mṃ NṆ nṇ RṚ rṛ SṢ sṣ TṬ tṭ VṾ vṿ WẈ wẉ ZẒ zẓ AẠ "
            "aạ EẸ eẹ IỊ iị OỌ oọ ƠỢ ơợ UỤ uụ ƯỰ ưự YỴ yỵ "},
    {0x324, "UṲ uṳ "},
    {0x325, "AḀ aḁ "},
    {0x326, "SȘ sș TȚ tț "},
    {0x327, "CÇ cç GĢ gģ KĶ kķ LĻ lļ NŅ nņ RŖ rŗ SŞ sş TŢ tţ EȨ eȩ DḐ dḑ HḨ hḩ "},
    {0x328, "AĄ aą EĘ eę IĮ iį UŲ uų OǪ oǫ "},
    {0x32D, "DḒ dḓ EḘ eḙ LḼ lḽ NṊ nṋ TṰ tṱ UṶ uṷ "},
    {0x32E, "HḪ hḫ "},
    {0x330, "EḚ eḛ IḬ iḭ UṴ uṵ "},
    {0x331, "BḆ bḇ DḎ dḏ KḴ kḵ LḺ lḻ NṈ nṉ RṞ rṟ TṮ tṯ ZẔ zẕ hẖ "},
};
/* clang-format on */

static bool next_pair(const char **pairs, uint32_t *plain, uint32_t *marked)
{
    if (!**pairs) {
        return false;
    }
    *plain = dg_utf8_next(pairs);
    *marked = dg_utf8_next(pairs);
    ++*pairs;
    return true;
}

Test(compose, each_letter_takes_its_mark_and_loses_it_again)
{
    for (int i = 0; i < COUNT(accents); i++) {
        uint32_t plain, marked;
        for (const char *at = accents[i].pairs; next_pair(&at, &plain, &marked);) {
            cr_assert_eq(dg_compose(plain, accents[i].mark), marked, "U+%04X", marked);
            cr_assert_eq(dg_plainer_letter(marked), plain, "U+%04X", marked);
        }
    }
}

Test(compose, a_stroked_or_joined_letter_has_a_plain_stand_in)
{
    const char *at = "AÆ DÐ OØ PÞ sß aæ dð oø pþ DĐ dđ HĦ hħ iı IĲ iĳ "
                     "kĸ LĿ lŀ LŁ lł nŉ NŊ nŋ OŒ oœ TŦ tŧ sſ σς ГҐ гґ ";
    for (uint32_t plain, stroked; next_pair(&at, &plain, &stroked);) {
        cr_assert_eq(dg_base_letter(stroked), plain, "U+%04X", stroked);
    }
}
