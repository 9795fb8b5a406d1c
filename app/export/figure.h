#pragma once

#include "app/export/exporter.h"
#include "core/drawing/strip.h"

namespace launchscope::exporting {

/// What a picture shows between its title and its legend: the lanes or the maps of one trace, or of two.
class Figure {
public:
    Figure() = default;
    Q_DISABLE_COPY_MOVE(Figure)
    virtual ~Figure() = default;

    /// The width beyond which it would be no clearer; at most `widest`.
    [[nodiscard]] virtual double idealWidth(const diagram::Measure& measure, double widest) const = 0;
    /// Lays it out in that width. No part that cannot be cut is higher than `tallest`.
    /// The figure and the measure must outlive the strips.
    [[nodiscard]] virtual drawing::Strips arrange(const diagram::Measure& measure, double width,
                                                  double tallest) const = 0;
    [[nodiscard]] virtual std::vector<diagram::Mark> marks() const = 0;
    /// The release, the view and, if it shows only one, the phase.
    [[nodiscard]] virtual std::string subtitle() const = 0;
};

/// The traces must outlive the figure. Throws Error if it would be empty.
std::unique_ptr<Figure> figureOf(const trace::Trace& trace, const Options& options);
std::unique_ptr<Figure> figureOf(const trace::Trace& left, const trace::Trace& right, const Options& options);

/// Both throw Error if there would be nothing.
diagram::Diagram diagramOf(const trace::Trace& trace, const Options& options);
std::vector<diagram::FlowMap> mapsOf(const trace::Trace& trace, const Options& options);
/// "Android 10 · Overview · Request"
std::string subtitleOf(const trace::Trace& trace, const Options& options);

} // namespace launchscope::exporting
