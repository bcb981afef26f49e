#include "planners/haulage/AmplData.h"

#include "planners/haulage/MineTables.h"
#include "tables/CellTable.h"
#include "tables/TextDecoding.h"

#include <QRegularExpression>
#include <QRegularExpressionMatch>

#include <span>

namespace rigroute::haulage {
namespace {

struct Token {
    QString text;
    int line;
};
using Statement = std::vector<Token>;

/// The sets and parameters of a data file, by name.
class AmplData {
public:
    AmplData(const QString& text, const QString& path) : m_name(fileName(path))
    {
        static const QRegularExpression token(R"(#.*|:=|[:;]|[^\s:;,#]+)",
                                              QRegularExpression::UseUnicodePropertiesOption);
        Statement statement;
        for (int line = 1; const QString& each : text.split(QRegularExpression("\r\n?|\n"))) {
            for (const QRegularExpressionMatch& match : token.globalMatch(each)) {
                if (match.captured() == ";") {
                    take(std::exchange(statement, {}));
                } else if (!match.captured().startsWith('#')) {
                    statement.push_back({match.captured(), line});
                }
            }
            ++line;
        }
        if (!statement.empty() && statement.front().text != "end") {
            throw refusal(statement.front(),
                          tr("this statement has no semicolon at its end. Is the file cut short?"));
        }
    }

    QStringList set(const QString& name) const
    {
        if (!m_sets.contains(name)) {
            throw InputError(
                fill(tr("%1 has no set %2. Give it in the form of the published instances."), m_name, name));
        }
        return m_sets[name];
    }

    QString value(const QString& name, const QStringList& subscripts) const
    {
        const QStringList key = QStringList{name} + subscripts;
        if (!m_values.contains(key)) {
            throw InputError(
                fill(tr("%1 gives no value for %2[%3]. Add one."), m_name, name, subscripts.join(',')));
        }
        return cellOf(m_values[key]);
    }

    /// A row's name, and its value of each parameter.
    QStringList row(const QString& subscript, const QStringList& names) const
    {
        QStringList cells{subscript};
        for (const QString& name : names) {
            cells.append(value(name, {subscript}));
        }
        return cells;
    }

private:
    InputError refusal(const Token& token, const QString& text) const
    {
        return InputError(fill(tr("%1, line %2: %3"), m_name, token.line, text));
    }

    void take(const Statement& statement)
    {
        if (statement.empty() ||
            (statement.size() == 1 && QStringList{"data", "end"}.contains(statement.front().text))) {
            return;
        }
        const auto sign = std::ranges::find(statement, QString(":="), &Token::text);
        QStringList head;
        std::transform(statement.begin(), sign, std::back_inserter(head), std::mem_fn(&Token::text));
        if (sign == statement.end() || head.size() < 2 || (head[0] != "set" && head[0] != "param")) {
            throw refusal(statement.front(), tr("this is no \"set\" or \"param\" statement of AMPL. Mend it, "
                                                "or give a workbook or a project."));
        }
        const std::span body(sign + 1, statement.end());
        if (head[0] == "set") {
            std::ranges::transform(body, std::back_inserter(m_sets[head[1]]), &Token::text);
        } else if (head.size() == 2 && body.size() == 1) {
            store({head[1]}, body.front());
        } else {
            takeTable(head, body);
        }
    }

    /// "param a := ...", "param: a b := ..." or "param a: column column := ...".
    void takeTable(const QStringList& head, std::span<const Token> body)
    {
        const bool isMatrix = head.value(2) == ":";
        const QStringList columns = head.mid(head.indexOf(":") < 0 ? 1 : head.indexOf(":") + 1);
        const std::size_t width = columns.size() + 1;
        for (std::size_t start = 0; start < body.size(); start += width) {
            if (start + width > body.size()) {
                throw refusal(body[start], fill(tr("the row \"%1\" needs %2 values."),
                                                body[start].text.left(30), columns.size()));
            }
            for (std::size_t next = start + 1; const QString& column : columns) {
                store(isMatrix ? QStringList{head[1], body[start].text, column}
                               : QStringList{column, body[start].text},
                      body[next++]);
            }
        }
    }

    void store(const QStringList& key, const Token& token)
    {
        bool isNumber = false;
        const double number = token.text.toDouble(&isNumber);
        if (!isNumber || !std::isfinite(number)) {
            throw refusal(token, fill(tr("\"%1\" stands where a number should, for %2. Mend it, or add a "
                                         "value that is missing before it."),
                                      token.text.left(30), key.join(' ')));
        }
        if (m_values.contains(key)) {
            throw refusal(token, fill(tr("%1 is given twice. Remove one."), key.join(' ')));
        }
        m_values[key] = number;
    }

    QString m_name;
    QHash<QString, QStringList> m_sets;
    QHash<QStringList, double> m_values;
};

QString materialOf(const QString& code)
{
    return QMap<QString, QString>{{"0", "waste"}, {"1", "ore"}}.value(code, code);
}

} // namespace

MineTables parseAmplMine(const QByteArray& bytes, const QString& path)
{
    const AmplData data(decodeText(bytes, {}, path).text, path);
    const QStringList grades = data.set("Parametros");
    const QStringList shovels = data.set("Carregadeiras");
    MineTables tables = tablesOf({.grades = grades, .shovels = shovels});

    Cells& goals = tables[MineTable::Goals];
    goals.resize(1);
    for (const QString& material : data.set("EM")) {
        goals.append(data.row(material, {"pl", "pr", "pu", "wnp", "wpp"}));
        goals.last().first() = materialOf(data.value("parEstMin", {material}));
    }
    for (const QString& grade : grades) {
        goals.append(data.row(grade, {"tl", "tr", "tu", "wnm", "wpm"}));
    }
    for (const QString& face : data.set("Frentes")) {
        QStringList& row = tables[MineTable::Faces].emplace_back(data.row(face, {"estMin", "tempo", "qu"}));
        row[1] = materialOf(row[1]);
        for (const QString& grade : grades) {
            row.append(row[1] == "ore" ? data.value("teor", {face, grade}) : QString());
        }
    }
    for (const QString& shovel : shovels) {
        tables[MineTable::Shovels].append(data.row(shovel, {"cMin", "cMax"}));
    }
    for (const QString& truck : data.set("Caminhoes")) {
        tables[MineTable::Trucks].append(data.row(truck, {"capacidade"})
                                         << cellOf(100 * data.value("txUtilCam", {}).toDouble()));
        QStringList& fits = tables[MineTable::Compatibility].emplace_back(QStringList{truck});
        for (const QString& shovel : shovels) {
            fits.append(data.value("comp", {truck, shovel}));
        }
    }
    return tables;
}

} // namespace rigroute::haulage
