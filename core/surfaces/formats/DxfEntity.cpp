#include "surfaces/formats/DxfEntity.h"

namespace rigroute::surfaces {

std::string_view DxfEntity::text(int code) const
{
    const auto found = std::ranges::find(groups, code, &Group::code);
    return found == groups.end() ? std::string_view() : found->text;
}

double DxfEntity::number(int code, double otherwise) const
{
    const auto found = std::ranges::find(groups, code, &Group::code);
    return found == groups.end() ? otherwise : found->number;
}

int DxfEntity::whole(int code, int otherwise) const
{
    const double value = number(code, otherwise);
    return std::abs(value) < 1e9 ? static_cast<int>(value) : 0;
}

Polyline DxfEntity::points(int code) const
{
    Polyline all;
    for (const Group& group : groups) {
        if (group.code == code) {
            all.push_back({group.number});
        } else if (group.code == code + 10 && !all.empty()) {
            all.back().y = group.number;
        } else if (group.code == code + 20 && !all.empty()) {
            all.back().z = group.number;
        }
    }
    return all;
}

DxfReader::DxfReader(std::string_view bytes, const QString& path, const Job& job) : m_lines(bytes, path, job)
{
    if (bytes.starts_with("AutoCAD Binary DXF")) {
        throw InputError(fill(tr("%1 is a binary DXF. Save it as an ASCII DXF."), fileName(path)));
    }
    while (nextCode() != 0) {
        m_lines.next();
    }
}

int DxfReader::nextCode()
{
    std::string_view line;
    while (line.empty()) {
        line = trimmed(m_lines.next());
    }
    return m_lines.whole(line);
}

const DxfEntity& DxfReader::next()
{
    m_entity.type = trimmed(m_lines.next());
    m_entity.groups.clear();
    const bool mayBeLast = m_entity.type == "EOF" || m_entity.type == "ENDSEC";
    if (m_entity.type == "EOF" || (mayBeLast && trimmed(m_lines.rest()).empty())) {
        m_entity.type = "EOF";
        return m_entity;
    }
    for (int code = nextCode(); code != 0; code = nextCode()) {
        const std::string_view text = trimmed(m_lines.next());
        const bool isCoordinate = code >= 10 && code <= 38;
        const bool isNumber = (code >= 39 && code <= 99) || (code >= 210 && code <= 230);
        // A slip in a coordinate would move the ground. Other groups matter less, and programs abuse them.
        if (isCoordinate && m_entity.type != "SECTION") {
            m_entity.groups.push_back({code, text, m_lines.number(text)});
        } else {
            m_entity.groups.push_back({code, text, isNumber ? numberIn(text).value_or(0) : 0});
        }
    }
    return m_entity;
}

} // namespace rigroute::surfaces
