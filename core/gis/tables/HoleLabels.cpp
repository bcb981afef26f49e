#include "gis/tables/HoleLabels.h"

#include "gis/tables/PlaceIndex.h"
#include "tables/HeaderWords.h"

namespace rigroute {
namespace {

using Text = Drawing::Text;

/// The forms of a name: DH-12, 12 and CAMP.
enum class Form { Code, Number, Word, NoName };

Form formOf(const QString& text)
{
    constexpr qsizetype longestName = 40;
    // Such as 120 m, 612.5, RL 612, EOH=120 and -60/090.
    static const QString measure =
        R"(^((eoh|td|depth|length|len|prof|rl|elev|z|dip|az|azi|azimuth)[\s.:=]+|[enxyl]\s?[:=]|[-+@(ø⌀]).*\d|)"
        R"(^\d[\d.,]*\s?(m|ft|mm|mrl|m[en]|deg|[°'%])(\W|$)|^\d+[.,/:]\d)";
    if (text.isEmpty() || text.size() > longestName || text.count(' ') > 2 ||
        text.contains(compiled(measure))) {
        return Form::NoName;
    }
    if (text.contains(compiled(R"(^\d+$)"))) {
        return Form::Number;
    }
    return text.contains(compiled(R"(\d)")) ? Form::Code : Form::Word;
}

/// A text that could name a hole.
struct Pairing {
    int text;
    int hole;
    Point offset; ///< From the hole.

    /// To the centimetre.
    std::pair<qint64, qint64> roundedOffset() const
    {
        return {std::llround(100 * offset.x), std::llround(100 * offset.y)};
    }
};

class Labeller {
public:
    Labeller(const Line& collars, const Line& toes) : m_ends(bothOf(collars, toes)), m_index(m_ends) {}

    /// Gives texts to those of the holes that have no name yet.
    QStringList completed(QStringList names, const std::vector<Text>& texts) const
    {
        std::vector<Pairing> pairings = pairingsOf(texts);
        // A program sets every label off by the same step, which in a close pattern may bring it nearer to
        // the next hole than to its own.
        std::map<std::pair<qint64, qint64>, std::size_t> votes;
        for (const Pairing& pairing : pairings) {
            ++votes[pairing.roundedOffset()];
        }
        const std::size_t majority =
            std::max<std::size_t>(2, std::min<std::size_t>(texts.size(), names.size()) / 2);
        std::ranges::stable_sort(pairings, {}, [&](const Pairing& pairing) {
            const std::size_t count = votes[pairing.roundedOffset()];
            return std::pair(count > majority ? -static_cast<qint64>(count) : 0, pairing.offset.length());
        });
        std::vector<bool> isUsed(texts.size());
        QSet<QString> given(names.begin(), names.end());
        for (const auto& [text, hole, offset] : pairings) {
            // A name may stand at both ends of its hole. A second hole gets it only from right beside it.
            const bool isEcho =
                given.contains(texts[text].text) && isBesideItsHole(texts[text], names, offset);
            if (!isUsed[text] && !isEcho && names[hole].isEmpty()) {
                names[hole] = texts[text].text;
                given.insert(names[hole]);
                isUsed[text] = true;
            }
        }
        return names;
    }

private:
    /// Enough to reach past the holes that surround a label in a pattern, with both ends of each.
    static constexpr int endsTried = 18;

    static Line bothOf(Line collars, const Line& toes)
    {
        collars.insert(collars.end(), toes.begin(), toes.end());
        return collars;
    }

    int holeOf(int end) const { return end % static_cast<int>(m_ends.size() / 2); }

    /// Whether a hole of the same name is nearer to a text than `offset` is long.
    bool isBesideItsHole(const Text& text, const QStringList& names, Point offset) const
    {
        return std::ranges::any_of(m_index.nearest(text.at, endsTried, offset.length()),
                                   [&](int end) { return names[holeOf(end)] == text.text; });
    }

    std::vector<Pairing> pairingsOf(const std::vector<Text>& texts) const
    {
        // A label starts no further off than the length of a long name, or than the side of a pad.
        constexpr double reachInHeights = 12;
        constexpr double leastReach = 25;
        std::vector<Pairing> pairings;
        for (int index = 0; const Text& text : texts) {
            for (const int end :
                 m_index.nearest(text.at, endsTried, std::max(leastReach, reachInHeights * text.height))) {
                // The toe of a vertical hole is no second end.
                if (end == holeOf(end) || distance(m_ends[end], m_ends[holeOf(end)]) > 0.01) {
                    pairings.push_back({index, holeOf(end), text.at - m_ends[end]});
                }
            }
            ++index;
        }
        return pairings;
    }

    Line m_ends; ///< The collars, and then the toes.
    PlaceIndex m_index;
};

} // namespace

QStringList labelsOfHoles(const Line& collars, const Line& toes, std::span<const Text> texts)
{
    std::map<Form, std::vector<Text>> byForm;
    for (Text text : texts) {
        // The first line of a note is the name. A depth may also follow the name on its line.
        text.text = text.text.trimmed().section('\n', 0, 0).simplified().left(100);
        text.text.remove(compiled(R"([ ,;]+\(?((eoh|td)[ :=]*[\d.,]+ ?(m|ft)?|[\d.,]+ ?(m|ft))\)?$)"));
        byForm[formOf(text.text)].push_back(text);
    }
    const Labeller labeller(collars, toes);
    const QStringList nameless(std::ssize(collars));
    const QStringList codes = labeller.completed(nameless, byForm[Form::Code]);
    const QStringList numbers = labeller.completed(nameless, byForm[Form::Number]);
    // Beside codes, bare numbers are depths or heights.
    const auto named = [](const QStringList& names) { return names.size() - names.count(QString()); };
    return labeller.completed(named(numbers) > 2 * named(codes) ? numbers : codes, byForm[Form::Word]);
}

} // namespace rigroute
