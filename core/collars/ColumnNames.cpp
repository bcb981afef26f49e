#include "collars/ColumnNames.h"

#include "tables/HeaderWords.h"
#include "tables/Numbers.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace rigroute {
namespace {

using Weights = QHash<QString, double>;

Weights weigh(std::initializer_list<std::pair<double, QString>> groups)
{
    Weights weights;
    for (const auto& [weight, words] : groups) {
        for (const QString& word : folded(words).split(' ')) {
            weights.insert(word, weight);
        }
    }
    return weights;
}

/// A name needs one of a role's own words. Each other word adds to its fit or takes from it.
struct Vocabulary {
    Weights own;
    Weights others;
};

constexpr double ruinous = -100;
constexpr double unknownWord = -2;
constexpr double axisLetter = 9;
constexpr double shortAxisName = 6;

const QString longitudes = "longitude longitud lon long lng долгота";
const QString latitudes = "latitude latitud lat широта";
/// Of several sets of coordinates, these name the one at which the rig stands, or the one on the map.
const QString onTheMap = "collar start boca brocal emboque устье устья utm mga amg map world";
const QString neutral = "de del da do du la le of in the en m s d z ";
const QString notAValue =
    " accuracy acc error err method unit units uom date type source flag code comment name id ";

Vocabulary axis(const QString& names, const QString& letters, const QString& shortName, const QString& angles)
{
    return {weigh({{10, names}, {axisLetter, letters}, {shortAxisName, shortName}, {7.5, angles}}),
            weigh({{0, neutral + "hole coord coords coordinate coordinates coordenada coordenadas coordonnée "
                                 "координата gda agd wgs nad sirgas psad sad lambert zone grid datum "
                                 "nat dd deg degrees decimal dec gps pos location loc point pt"},
                   {0.25, onTheMap},
                   {0.5, "best planned plan proposed design"},
                   {-0.5, "dms"},
                   {-5, "local locales mine mina orig original old pattern relative rel mid middle"},
                   {ruinous,
                    "toe end eoh bottom fondo fundo fond забой забоя target offset delta" + notAValue}})};
}

const Vocabulary& vocabulary(Role role)
{
    static const std::map<Role, Vocabulary> all{
        {Role::Id,
         {weigh({{10,
                  "hole holes bhid dhid borehole drillhole sondaje sondeo pozo taladro barreno furo sondagem "
                  "sondage forage trou скважина скважины скв выработка"},
                 {8, "bh dh ddh well bore perforación poço puits"},
                 {6, "name nombre nome nom имя название site collar station point punto ponto label"},
                 {5, "id identifier ident identificador identifiant код"},
                 {3, "no num number número nr номер code código ref"}}),
          weigh({{0, neutral + "drill bore planned proposed n"},
                 {-4, "company old alt alternate original orig previous"},
                 {ruinous,
                  "type tipo тип project projeto proyecto projet prospect rig grid fid object row parent "
                  "tenement lease status file size diameter dip azimuth date count sample pad zone area "
                  "depth length east easting north northing x y rl elevation profundidad profundidade "
                  "profondeur глубина purpose comment comments remark remarks note notes description "
                  "contractor geologist program after depends predecessor"}})}},
        {Role::X, axis("easting eastings east este leste est abscisse abscisa восток восточная", "x х",
                       "e me", longitudes)},
        {Role::Y, axis("northing northings north norte nord ordonnée ordenada север северная", "y у", "n mn",
                       latitudes)},
        {Role::Z,
         {weigh({{10, "elevation elev rl mrl cota cote altitude altitud elevación elevação отметка высота"},
                 {8, "z height altura alt ahd masl msnm level"}}),
          weigh({{0, neutral + "collar hole coord utm mga nat best dem ground surface reduced устья абс"},
                 {-3, "local mine orig"},
                 {ruinous, "toe end eoh bottom water datum" + notAValue}})}},
        {Role::Depth,
         {weigh({{10, "depth profundidad profundidade profondeur глубина"},
                 {9, "eoh td prof length longueur largo comprimento длина"},
                 {7, "dep dpth len metraje metragem métrage metreage meterage footage longitud"},
                 {5, "metres meters metros feet"}}),
          weigh({{0, neutral + "hole drill drilled drilling bore borehole end measured furo pozo sondaje "
                               "sondage forage скважины"},
                 {1, "total totale max maximum máxima final finale общая"},
                 {2, "planned plan proposed design programada programado planificada planejada prevista "
                     "prévue проектная"},
                 {-1, "actual target"},
                 {ruinous,
                  "pre precollar pad road collar from to water casing cased weathering oxidation overburden "
                  "cover "
                  "start period sample top base basement bedrock vertical tail interval survey shape desde "
                  "hasta" +
                      notAValue}})}},
        {Role::RigType,
         {weigh({{8, "type method tipo método méthode тип"}}),
          weigh({{0, neutral + "hole required req"}, {1, "drill drilling"}, {2, "rig sonda"}})}},
        {Role::Priority,
         {weigh({{8, "priority prio prioridad prioridade priorité приоритет"}}),
          weigh({{0, neutral + "hole drill drilling"}})}},
        {Role::Rig,
         {weigh({{8, "rig sonda perforadora sondeuse станок"}}),
          weigh({{0, neutral + "drill name id no number planned"}, {1, "pin pinned assigned"}})}},
        {Role::Dip,
         {weigh({{8, "dip inclination inclinación inclinação buzamiento mergulho pendage наклон"}}),
          weigh({{0, neutral + "hole collar deg degrees angle"}, {1, "planned plan design proposed"}})}},
        {Role::Azimuth,
         {weigh({{8, "azimuth azimut azimute azi az azm bearing азимут"}}),
          weigh(
              {{0, neutral + "hole collar deg degrees"}, {1, "planned plan design proposed grid utm mga"}})}},
        {Role::Status,
         {weigh({{8, "status estado situação statut état статус"}}),
          weigh({{0, neutral + "hole drill drilling"}})}},
    };
    return all.at(role);
}

bool isKnown(const QString& word)
{
    static const QSet<QString> known = [] {
        QStringList all{"ft", "usft", "mts"};
        for (const Role role : {Role::Id, Role::X, Role::Y, Role::Z, Role::Depth}) {
            all += vocabulary(role).own.keys() + vocabulary(role).others.keys();
        }
        return QSet(all.begin(), all.end());
    }();
    return known.contains(word);
}

/// "maxdepth" as "max" and "depth". A token that is not wholly made of known words stays as it is.
QStringList segmented(const QString& token)
{
    constexpr qsizetype longest = 32;
    if (token.size() > longest || isKnown(token) || parseUnit(token)) {
        return {token};
    }
    std::vector<QStringList> upTo(token.size() + 1);
    for (qsizetype end = 1; end <= token.size(); ++end) {
        for (qsizetype start = 0; start < end; ++start) {
            if (start > 0 && upTo[start].isEmpty()) {
                continue;
            }
            const QString word = token.sliced(start, end - start);
            // Single letters would spell anything, so only those of an axis count, at either end.
            const bool isAxis = (start == 0 || end == token.size()) && QStringView(u"xyzen").contains(word);
            const bool isShorter = upTo[end].isEmpty() || upTo[start].size() + 1 < upTo[end].size();
            if (isShorter && (word.size() > 1 || isAxis) && isKnown(word)) {
                upTo[end] = upTo[start] + QStringList{word};
            }
        }
    }
    const bool isPlausible = std::ranges::any_of(
        upTo.back(), [](const QString& word) { return word.size() > 2 || word == "id" || word == "pt"; });
    if (isPlausible) {
        return upTo.back();
    }
    // These are unmistakable beside any abbreviation.
    for (const QString word : {"depth", "easting", "northing"}) {
        if (const qsizetype at = token.indexOf(word); at >= 0) {
            return (token.first(at) + ' ' + word + ' ' + token.sliced(at + word.size()))
                .split(' ', Qt::SkipEmptyParts);
        }
    }
    return {token};
}

} // namespace

ColumnName::ColumnName(const QString& header)
{
    static const QRegularExpression camelHump(R"((?<=\p{Ll}{2})(?=\p{Lu}))");
    static const QRegularExpression token(R"(\p{L}+)");
    constexpr qsizetype longest = 100;
    const QString spaced =
        header.left(longest).replace("ftUS", "usft", Qt::CaseInsensitive).replace(camelHump, " ");
    for (const QRegularExpressionMatch& match : token.globalMatch(folded(spaced))) {
        m_words += segmented(match.captured());
    }
    // Alone, "Metres" is a name as well as a unit.
    for (qsizetype i = m_words.size() - 1; i >= 0; --i) {
        if (const auto unit = parseUnit(m_words[i])) {
            m_unit = unit;
            const auto isOwn = [](const QString& word) { return vocabulary(Role::Depth).own.contains(word); };
            if (!isOwn(m_words[i]) || std::ranges::count_if(m_words, isOwn) > 1 ||
                fit(Role::X) + fit(Role::Y) + fit(Role::Z) > 0) {
                m_words.removeAt(i);
            }
        }
    }
    if (m_words.contains("footage")) {
        m_unit = LengthUnit::Foot;
    }
}

double ColumnName::fit(Role role) const
{
    const Vocabulary& known = vocabulary(role);
    double best = 0;
    double rest = 0;
    int ownWords = 0;
    for (const QString& word : m_words) {
        if (known.own.contains(word)) {
            best = std::max(best, known.own[word]);
            ++ownWords;
        } else {
            rest += known.others.value(word, unknownWord);
        }
    }
    // Alone, E and N may be anything. In "Collar E" or "UTM N" they are as good as X and Y.
    if ((role == Role::X || role == Role::Y) && best == shortAxisName && rest > 0) {
        best = axisLetter;
    }
    // "Hole ID" is surer than "Hole".
    const double fit = best + rest + (ownWords > 1 ? 0.25 : 0);
    return best > 0 && rest > ruinous / 2 ? std::max(fit, 0.1) : 0;
}

bool ColumnName::isRuledOut(Role role) const
{
    return std::ranges::any_of(
        m_words, [role](const QString& word) { return vocabulary(role).others.value(word) == ruinous; });
}

bool ColumnName::isGeographic() const
{
    static const QStringList angles = folded(QString(longitudes + ' ' + latitudes)).split(' ');
    return std::ranges::any_of(m_words, [](const QString& word) { return angles.contains(word); });
}

bool ColumnName::isDepthUnit() const
{
    static const QStringList unitWords =
        folded(u"unit units uom unidad unidades unidade unité unités ед").split(' ');
    QStringList rest = m_words;
    return rest.removeIf([](const QString& word) { return unitWords.contains(word); }) > 0 &&
           (rest.isEmpty() || ColumnName(rest.join(' ')).fit(Role::Depth) > 0);
}

QStringList ColumnName::qualifiers() const
{
    QStringList rest = m_words;
    rest.removeIf([](const QString& word) {
        return vocabulary(Role::X).own.contains(word) || vocabulary(Role::Y).own.contains(word);
    });
    return rest;
}

} // namespace rigroute
