#pragma once

#include "app/render/palette.h"
#include "app/render/typesetter.h"

class QPainter;

namespace launchscope::render {

/// Draws with a QPainter: on the screen, into an image or into a PDF. What it is given must outlive it.
class PainterCanvas : public drawing::Canvas {
public:
    PainterCanvas(QPainter& painter, const Typesetter& type, const Palette& palette);

    void begin(const drawing::Group& group) override;
    void end() override;
    void fill(std::span<const diagram::Box> boxes, drawing::Colour colour) override;
    void card(const diagram::Box& box, double radius, drawing::Colour fill, drawing::Colour border) override;
    void line(std::span<const diagram::Point> points, const drawing::Stroke& stroke) override;
    void polygon(std::span<const diagram::Point> points, drawing::Colour fill, const drawing::Stroke& stroke) override;
    void text(const diagram::Run& run, drawing::Colour colour) override;

private:
    void use(drawing::Colour fill, const drawing::Stroke& stroke);

    QPainter* painter_;
    const Typesetter* type_;
    const Palette* palette_;
    /// Of the groups that are open.
    std::vector<diagram::Point> offsets_;
};

} // namespace launchscope::render
