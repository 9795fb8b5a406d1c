#pragma once

#include "core/diagram/layout/measure.h"

namespace launchscope::diagram {

/// Text in lines. The runs' starts are measured from its top left corner.
struct TextBlock {
    std::vector<Run> runs;
    double width = 0;
    double height = 0;
};

/// A label's text, measured: on one line if there is room, and else on two, broken where that reads best.
/// The measure must outlive it.
class LabelType {
public:
    LabelType(const Measure& measure, std::string text, Font font, std::string aside = {});

    /// On one line.
    [[nodiscard]] double wide() const;
    /// The least at which no name or word is broken.
    [[nodiscard]] double narrow() const;
    [[nodiscard]] TextBlock setIn(double room) const;

private:
    struct Piece {
        std::string text;
        double width = 0;
    };

    [[nodiscard]] Piece pieceOf(std::string text, Font font) const;
    void addLines(TextBlock& block, const Piece& piece, bool aside, double room) const;

    const Measure* measure_;
    Font font_;
    Piece whole_;
    /// The two lines; the second is empty if the text has no place to break.
    Piece head_;
    Piece tail_;
    Piece aside_;
};

} // namespace launchscope::diagram
