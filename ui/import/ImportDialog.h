#pragma once

#include "controls/Controls.h"
#include "import/CollarModel.h"

#include <QDialog>

class QFormLayout;

namespace rigroute {

/// Shows how a collar table is read, beside its holes on the DEM, and lets every guess be changed. It works
/// on a draft: the project changes, in one step, only when the dialog is accepted.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(MapDocument& document, QWidget* parent);
    ~ImportDialog() override;

    MapDocument& draft() { return m_draft; }

private:
    QWidget* makeColumn(Role role);
    QFormLayout* makeColumns(std::initializer_list<Role> roles);
    /// Those that every table needs, and the way to the rarest.
    QFormLayout* makeMainColumns();
    void showMoreColumns();
    QFormLayout* makeUnits();
    QFormLayout* makeFormat();
    QFormLayout* makeRows();
    QWidget* makeNotes();
    QWidget* makePreview();
    /// The table's columns, after one item for "no choice".
    Controls::Items columnItems(const QString& whenUnset) const;
    /// Keeps the first item of `box` saying what was found.
    QComboBox* withGuess(QComboBox* box, const std::function<QString(const CollarTable&)>& guess);

    /// Only its table is checked, and it shows no plan.
    class Draft : public MapDocument {
    public:
        explicit Draft(const MapProject& original) : MapDocument({original.clone()}, {}) {}

    private:
        Readiness checkProject() const override { return {.warnings = project().checkTable(*inputs())}; }
        RankedFront showStored() override { return {}; }
    };

    Draft m_draft;
    Controls m_controls;
    CollarModel m_model;
};

} // namespace rigroute
