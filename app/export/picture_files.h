#pragma once

#include "app/export/sheets.h"

/// Each makes the bytes of a file, and throws Cancelled if `progress` asks for that.
namespace launchscope::exporting {

void writeSvg(std::ostream& out, const Sheets& picture, std::size_t sheet, const Progress& progress);
std::string pngOf(const Sheets& picture, std::size_t sheet, const Progress& progress);
std::string pdfOf(const Sheets& picture, const Progress& progress);

/// The top of the sheet, if it has more than `mostPixelsHigh`. Throws Error if there is no memory for it.
QImage imageOf(const Sheets& picture, std::size_t sheet, double scale, int mostPixelsHigh,
               const Progress& progress = {});

} // namespace launchscope::exporting
