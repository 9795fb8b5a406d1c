#pragma once

#include "app/export/sheets.h"
#include "core/diagram/flow_map.h"
#include "core/drawing/strip.h"
#include "core/scene/screen.h"

#include <deque>

namespace launchscope::exporting {

/// A lecture on 16:9 slides, on which a unit is a point. Each scenario step has its map, and then its phases: numbered
/// rows, their notes, the phone and the tasks. Nothing is shrunk; what does not fit takes another slide.
/// The trace must outlive it.
class Deck final : public Sheets {
public:
    /// Throws Error if it would be empty.
    Deck(const trace::Trace& trace, Options given);

    [[nodiscard]] std::size_t sheets() const override { return slides_.size(); }
    [[nodiscard]] QSizeF sizeOf(std::size_t sheet) const override;
    [[nodiscard]] QPageLayout page() const override { return slidePage(); }
    void draw(drawing::Canvas& canvas, std::size_t sheet, const Progress& progress, double bottom) const override;

private:
    struct NoteLine {
        /// On the first line of a note; else 0.
        std::size_t number = 0;
        std::string text;
    };
    struct Slide {
        std::string title;
        /// Set on a map's slide, and the rest on a phase's.
        const drawing::Strip* map = nullptr;
        const diagram::Layout* layout = nullptr;
        diagram::RowRange rows;
        std::vector<NoteLine> notes;
        /// The phone and the tasks are as this step leaves them.
        trace::StepId settled = 0;
        std::vector<diagram::Mark> marks;
    };

    void addMap(const diagram::FlowMap& map);
    void addPhase(std::size_t phase, const diagram::Selection& selection);
    /// Of the rows and the head above them, or of the phone if that is higher.
    [[nodiscard]] static double heightOf(const diagram::Layout& layout, diagram::RowRange rows);
    void drawPhase(drawing::Canvas& canvas, const Slide& slide) const;
    void drawTasks(drawing::Canvas& canvas, trace::StepId step, double height) const;
    void drawFrame(drawing::Canvas& canvas, std::size_t sheet) const;

    const trace::Trace* trace_;
    std::vector<scene::Tile> icons_;
    drawing::Strips maps_;
    std::deque<diagram::Diagram> diagrams_;
    std::deque<diagram::Layout> layouts_;
    std::vector<Slide> slides_;
};

} // namespace launchscope::exporting
