#pragma once

#include "map/MapPanel.h"
#include "planners/field/FieldDocument.h"

namespace rigroute::field {

/// The map of a site tour or of monitoring rounds. It shows the trips that the selection takes in.
class FieldMap : public MapPanel {
    Q_OBJECT

public:
    explicit FieldMap(FieldDocument& document);

private:
    void addPlan(MapScene& scene) override;
    QString ownHint() const override;

    FieldDocument& m_document;
};

} // namespace rigroute::field
