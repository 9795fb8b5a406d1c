#include "app/export/sheets.h"

#include "app/export/font_check.h"

namespace launchscope::exporting {

Sheets::Sheets(Options options) : options_(std::move(options)), warnings_(checkFonts(options_)) {}

QPageLayout slidePage() {
    return {QPageSize(QSizeF(540, 960), QPageSize::Point, {}, QPageSize::ExactMatch), QPageLayout::Landscape, {}};
}

} // namespace launchscope::exporting
