#pragma once

#include "base/Messages.h"

namespace rigroute {

/// Builds a CSV file that spreadsheets and RigRoute both read back as it was meant.
class CsvText {
public:
    /// Text that a spreadsheet would run as a formula gets an apostrophe in front.
    CsvText& operator<<(const QString& text);
    CsvText& operator<<(double number);
    void endRow();

    /// UTF-8. It starts with a byte-order mark only if it needs one: without, Excel garbles all but ASCII.
    QByteArray bytes() const;

private:
    void addCell(const QByteArray& cell);

    QByteArray m_bytes;
    bool m_startsRow = true;
};

} // namespace rigroute
