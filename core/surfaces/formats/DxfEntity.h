#pragma once

#include "surfaces/formats/Scanners.h"

namespace rigroute::surfaces {

/// The groups of a DXF file from one group 0 to the next. The codes are those of Autodesk's DXF reference.
struct DxfEntity {
    struct Group {
        int code;
        std::string_view text;
        double number; ///< 0 unless the code is that of a number.
    };

    std::string_view type;
    std::vector<Group> groups;

    /// Of the first group with that code.
    std::string_view text(int code) const;
    double number(int code, double otherwise = 0) const;
    int whole(int code, int otherwise = 0) const;
    /// The point whose x has that code.
    Vertex point(int code) const { return {number(code), number(code + 10), number(code + 20)}; }
    /// Each such point, in order.
    Polyline points(int code) const;
};

class DxfReader {
public:
    DxfReader(std::string_view bytes, const QString& path, const Job& job);

    /// Valid until the next call. Throws InputError if the file ends before its EOF.
    const DxfEntity& next();

private:
    int nextCode();

    LineScanner m_lines;
    DxfEntity m_entity;
};

} // namespace rigroute::surfaces
