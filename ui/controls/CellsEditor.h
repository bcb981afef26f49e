#pragma once

#include "controls/Controls.h"
#include "tables/CellTable.h"

#include <QTableWidget>

namespace rigroute {

/// A table of the project that is typed in like a spreadsheet, and takes cells pasted from one. There is
/// always a blank row at its end.
class CellsEditor : public QTableWidget {
    Q_OBJECT

public:
    CellsEditor(Document& document, const QString& name, Binding<Cells> cells);

    /// Text with tabs between its cells goes in at the current cell. If it starts with a header, it replaces
    /// the table; or, if it has no names for its rows, the columns that it names.
    void paste(const QString& text);
    /// Asks for its name.
    void addColumn();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void change(const std::function<void(Cells&)>& apply);
    void nameColumn(int column);
    void copy() const;
    void refresh();

    Document& m_document;
    Binding<Cells> m_cells;
    Cells m_shown;
};

/// Makes one edit of what `read` takes from a file, and tells the user of its warnings or its failure.
void importTables(Document& document, const QString& title, QWidget* parent,
                  const ProjectFunction<void(Project&, QStringList& warnings)>& read);

} // namespace rigroute
