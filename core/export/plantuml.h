#pragma once

#include "core/export/sequence_writer.h"

#include <functional>

namespace launchscope::exporting {

/// Each is written as "#rrggbb".
struct PlantUmlColours {
    std::string background = "#ffffff";
    std::string surface = "#ffffff";
    std::string border = "#000000";
    std::string text = "#000000";
    std::function<std::string(diagram::Mark)> ofMark = [](diagram::Mark) { return "#000000"; };
    /// A wash that text can stand on.
    std::function<std::string(diagram::Hue)> ofHue = [](diagram::Hue) { return "#ffffff"; };
};

class PlantUmlWriter : public SequenceWriter {
public:
    /// PlantUML crops a PNG beyond this many pixels, and says nothing.
    static constexpr int limit = 4096;

    PlantUmlWriter(const diagram::Diagram& diagram, Annotation annotation, PlantUmlColours colours = {});

    /// By an estimate of the height that errs on the safe side. What is too wide is scaled down instead.
    [[nodiscard]] bool fits(diagram::RowRange rows, std::string_view title) const override;

private:
    [[nodiscard]] std::string opening(std::string_view title, Cast cast) const override;
    [[nodiscard]] std::string phase(std::string_view title, Cast cast) const override;
    [[nodiscard]] std::string step(const diagram::Row& row, diagram::LaneId home,
                                   std::string_view label) const override;
    [[nodiscard]] std::string note(diagram::LaneId home, const std::vector<std::string>& lines) const override;
    [[nodiscard]] std::string activation(diagram::LaneId lane) const override;
    [[nodiscard]] std::string closing(Cast cast) const override;
    [[nodiscard]] std::string participants(Cast cast) const;

    PlantUmlColours colours_;
};

/// So that neither the preprocessor nor the markup reads anything into it.
std::string escapeForPlantUml(std::string_view text);

} // namespace launchscope::exporting
