#include "tables/CodePages.h"

#include <QStringDecoder>
#include <QStringList>

// A table has few words among its numbers, often only the prefix of its ids. The detectors of ICU and of
// Mozilla need sentences, so each reading is given a likelihood here, from how common its characters are.
// Likelihoods are natural logarithms.

namespace rigroute {
namespace {

/// A code page with two bytes to a character.
struct WidePage {
    const char* name;
    /// Each standard puts the few thousand characters of daily use together, between these codes.
    int firstUsual;
    int lastUsual;
    int leastSecondByte;   ///< Lower ones belong to later extensions.
    QStringView commonest; ///< Of the language, and of tables of holes and sites.
};

constexpr std::array widePages{
    WidePage{"GBK", 0xb0a1, 0xd7f9, 0xa1,
             u"的一是不了在有人这中大为上个国我以要他时来用们生到作地于出就分对成会可主发年动同工也能下过子说"
             u"产种面而方"
             u"后多定行学法所得经十三之进着等部度家电力里如水化高自二理起小物现实加量都两体制机当使点从业本去"
             u"把性好应开"
             u"合还因由其些然前外天四日那事平形相全表间样与关各重新线内数正心反明看原又利比或但质气第向道此变"
             u"条只没结解"
             u"问意建月公无系很情者最立代已通并提直程展五果料员位入常文总次品式设及管特件长求老头基资边流路级"
             u"少图山统接"
             u"知较将组见计别期根运指区强放西被做必先回任取据处队南给色光门即保北造百规领海口东导器压金增济阶"
             u"油思术交受"
             u"钻孔号编坐标深矿井探勘测斜角倾备注米岩石层段施完未名称型状态类营坡河验证查检铜铁煤村沟剖车采场"
             u"站台终纵横"},
    WidePage{"Big5", 0xa440, 0xc67e, 0x40,
             u"的一是不了在有人這中大為上個國我以要他時來用們生到作地於出就分對成會可主發年動同工也能下過子說"
             u"產種面而方"
             u"後多定行學法所得經十三之進著等部度家電力裡如水化高自二理起小物現實加量都兩體制機當使點從業本去"
             u"把性好應開"
             u"合還因由其些然前外天四日那事平形相全表間樣與關各重新線內數正心反明看原又利比或但質氣第向道此變"
             u"條只沒結解"
             u"問意建月公無系很情者最立代已通並提直程展五果料員位入常文總次品式設及管特件長求老頭基資邊流路級"
             u"少圖山統接"
             u"知較將組見計別期根運指區強放西被做必先回任取據處隊南給色光門即保北造百規領海口東導器壓金增濟階"
             u"油思術交受"
             u"鑽孔號編坐座標深礦井探勘測斜角傾備註米岩石層段施完未名稱型狀態類營坡河驗證查檢銅鐵煤村溝剖車採"
             u"場站台終"},
    WidePage{"CP932", 0x889f, 0x9872, 0x40,
             u"日一国会人年大十二本中長出三同時事自行社見月分後前生五間上東四今金九入学高円子外八六下来気小七"
             u"山話北午百"
             u"書先名川千水半西電校語土木車何南万毎白天火右左雨地点番号位置座標深度試錐孔掘削調査測量計画予定"
             u"完了備考鉱"
             u"区道路必要確認斜面方角傾岩石層井沢谷工場所業用作成開始終合内部数値表新動通発対理性的法全体化物"
             u"明最無不第"},
    WidePage{"CP949", 0xb0a1, 0xc8fe, 0xa1,
             u"이다는의에을를가하고지한로기서은사리도자시대어수인일정있나으아적해부전것들상제그주보구니과장스"
             u"라만게소성여"
             u"동원국위연면없용경내화문신우계비공조요개거치관미세무중회마선방유실학않트생모분간할야오물되된합"
             u"습입터행명재"
             u"발결안진당통업추번호좌표깊심굴착탐광산암석층측점획완료예필확강근처배향각남북착천위험토질현작설"
             u"단차검역금"},
};

/// A character's share of the text, by its class. A few hundred make up half of it, and a few thousand nearly
/// all the rest.
constexpr double commonCharacter = -6.3;
constexpr double usualCharacter = -9.5;
constexpr double rareCharacter = -15;
/// One of 26 letters.
constexpr double latinLetter = -3.3;
/// A byte that no word of the alphabet would have there.
constexpr double strayByte = -9;

bool isLatin(QChar character)
{
    return character.unicode() < 0x80 && character.isLetter();
}

/// Western words have an accent here and there, while Cyrillic ones are high bytes throughout.
QString narrowPageOf(QByteArrayView bytes)
{
    qsizetype letters = 0;
    qsizetype besideLatin = 0;
    qsizetype lowRange = 0;
    const auto at = [&](qsizetype i) {
        return i >= 0 && i < bytes.size() ? static_cast<uchar>(bytes[i]) : 0;
    };
    const auto isLatinAt = [&](qsizetype i) { return isLatin(QChar(at(i))); };
    const auto isHigh = [&](qsizetype i) { return at(i) >= 0x80; };
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        if (isHigh(i) && (at(i) < 0xb0 || at(i) >= 0xc0) && at(i) != 0xa0) {
            ++letters;
            besideLatin += isLatinAt(i - 1) || isLatinAt(i + 1) || !(isHigh(i - 1) || isHigh(i + 1)) ? 1 : 0;
            lowRange += at(i) < 0xb0 ? 1 : 0;
        }
    }
    if (besideLatin * 2 >= letters) {
        return "Windows-1252";
    }
    return lowRange * 3 > letters ? "IBM866" : "Windows-1251";
}

/// The first few hundred runs of letters that are not all ASCII. Each counts once, since a prefix in every
/// row is no more evidence than in one.
std::vector<QByteArray> wordsIn(QByteArrayView bytes)
{
    constexpr std::size_t mostWords = 300;
    constexpr qsizetype longestWord = 400;
    // No second byte of a character is below this, and digits, spaces and most delimiters are.
    const auto partsWords = [](char byte) { return static_cast<uchar>(byte) < 0x40; };
    std::vector<QByteArray> words;
    for (const char* start = bytes.begin(); start != bytes.end() && words.size() < mostWords;) {
        const char* const end = std::find_if(start, bytes.end(), partsWords);
        const QByteArrayView word(start, end);
        if (word.size() <= longestWord &&
            std::ranges::any_of(word, [](char byte) { return (byte & 0x80) != 0; }) &&
            std::ranges::find(words, word) == words.end()) {
            words.push_back(word.toByteArray());
        }
        start = std::find_if_not(end, bytes.end(), partsWords);
    }
    return words;
}

double likelihoodOfLetter(QChar character, QChar before)
{
    // By falling frequency. The first is about a tenth of all letters, and the last a thousandth.
    constexpr QStringView cyrillic = u"оеаинтсрвлкмдпуяыьгзбчйхжшюіцщэфєїъё";
    constexpr QStringView accented = u"éáóíñãçèàúüöäêõâôåøæßîûëïœùòìýþðšž";
    constexpr QStringView signs = u"°º²³ª±µ×·«»‘’“”–—…€£№\u00a0";
    const bool isAfterHighLetter = before.isLetter() && !isLatin(before);
    if (character.unicode() < 0x80) {
        return isLatin(character) && before.script() == QChar::Script_Cyrillic ? strayByte : latinLetter;
    }
    if (const qsizetype rank = cyrillic.indexOf(character.toLower()); rank >= 0) {
        return isLatin(before) ? strayByte : -2.3 - 0.12 * static_cast<double>(rank);
    }
    if (accented.contains(character.toLower())) {
        // Two accents together are rare outside Portuguese.
        return isAfterHighLetter && before.toLower() != u'ç' ? strayByte : latinLetter;
    }
    return signs.contains(character) && before.unicode() < 0x80 ? latinLetter - 1 : strayByte;
}

double likelihoodInAlphabet(const QString& word)
{
    // Past its first letter, a word seldom changes between capitals and small letters.
    constexpr double changeOfCase = -4;
    double sum = 0;
    for (qsizetype i = 0; i < word.size(); ++i) {
        const QChar before = i > 0 ? word[i - 1] : QChar();
        const bool rises = word[i].isUpper() && before.isLower();
        const bool falls = word[i].isLower() && before.isUpper() && i > 1 && word[i - 2].isUpper();
        sum += likelihoodOfLetter(word[i], before) + (rises || falls ? changeOfCase : 0);
    }
    return sum;
}

double likelihoodOfCharacter(QChar character, int code, const WidePage& page)
{
    const bool isKana = character >= u'ぁ' && character <= u'ー';
    if (page.commonest.contains(character) || QStringView(u"，。、（）：　").contains(character) ||
        (isKana && page.name == QByteArrayView("CP932"))) {
        return commonCharacter;
    }
    const bool isFullWidthAscii = character >= u'！' && character <= u'～';
    const bool isUsual =
        code >= page.firstUsual && code <= page.lastUsual && code % 256 >= page.leastSecondByte;
    return isUsual || isFullWidthAscii ? usualCharacter : rareCharacter;
}

double likelihoodIn(const WidePage& page, const QByteArray& bytes, const QString& word)
{
    double sum = 0;
    qsizetype at = 0;
    for (QChar before; const QChar character : word) {
        const bool isHalfWidthKana = character >= u'｡' && character <= u'ﾟ';
        if (character.unicode() < 0x80 || isHalfWidthKana) {
            sum += isHalfWidthKana ? usualCharacter / 2 : latinLetter;
            ++at;
        } else if (character == QChar::ReplacementCharacter || at + 2 > bytes.size()) {
            // A field of fixed width may have cut one character, so a single fault does not decide.
            return sum + 3 * strayByte * static_cast<double>(std::max<qsizetype>(1, bytes.size() - at));
        } else {
            sum += likelihoodOfCharacter(
                character, 256 * static_cast<uchar>(bytes[at]) + static_cast<uchar>(bytes[at + 1]), page);
            // That is what an accent looks like, with the letter after it.
            sum += isLatin(before) && before.isLower() ? latinLetter : 0;
            at += 2;
        }
        before = character;
    }
    return at < bytes.size() ? sum + 3 * strayByte : sum;
}

/// The sum over the words, as an encoding reads them.
double likelihoodOf(const std::vector<QByteArray>& words, const QString& encoding, const auto& ofWord)
{
    QStringDecoder decoder(decoderName(encoding).constData(), QStringDecoder::Flag::Stateless);
    if (!decoder.isValid()) {
        return -std::numeric_limits<double>::infinity();
    }
    double sum = 0;
    for (const QByteArray& word : words) {
        decoder.resetState();
        sum += ofWord(word, QString(decoder.decode(word)));
    }
    return sum;
}

} // namespace

QString guessCodePage(QByteArrayView bytes)
{
    // Two Cyrillic capitals are often a Chinese character too. Where little speaks for either, the alphabet
    // wins.
    constexpr double headStart = 2;
    const std::vector<QByteArray> words = wordsIn(bytes);
    QString best = narrowPageOf(bytes);
    double highest = headStart + likelihoodOf(words, best, [](const QByteArray&, const QString& word) {
                         return likelihoodInAlphabet(word);
                     });
    for (const WidePage& page : widePages) {
        const double likelihood = likelihoodOf(words, page.name, std::bind_front(likelihoodIn, page));
        if (likelihood > highest) {
            highest = likelihood;
            best = page.name;
        }
    }
    return best;
}

QByteArray decoderName(const QString& encoding)
{
    const bool isKorean = QStringList{"CP949", "EUC-KR"}.contains(encoding, Qt::CaseInsensitive);
    return isKorean ? "windows-949" : encoding.toLatin1();
}

} // namespace rigroute
