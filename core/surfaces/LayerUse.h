#pragma once

#include <QString>

namespace rigroute::surfaces {

/// What was made of one layer of a terrain file, for the user to check.
struct LayerUse {
    QString name;
    QString contents;  ///< Such as "412 lines at 380 to 655".
    QString objection; ///< Why it is not taken for the ground. Empty if it is.
};

} // namespace rigroute::surfaces
