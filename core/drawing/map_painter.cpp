#include "core/drawing/map_painter.h"

#include "core/diagram/classes.h"
#include "core/drawing/signs.h"

namespace launchscope::drawing {

namespace {

enum class Tense : std::uint8_t { Future, Past, Now };

void drawMapBox(Canvas& canvas, const diagram::MapProcess& process, const diagram::MapBox& shown,
                const diagram::Measure& measure, const std::optional<MapMoment>& moment, bool onArrow) {
    const trace::StepId now = moment ? moment->step : trace::none - 1;
    const bool unborn = process.born != trace::none && now < process.born;
    if (unborn && moment->futureHidden) {
        return;
    }
    const bool dead = process.died <= now;
    const bool acts = moment && !onArrow && moment->trace->processOf(now).name == process.name;
    const Ink ink = inkOf(process.hue);
    const Grouping group(canvas, {.part = Part::Process, .name = process.name, .ahead = unborn});
    if (moment && moment->pointed.lane == process.name) {
        drawRing(canvas, shown.box);
    }
    if (acts) {
        canvas.card(shown.box.grown(1), 11, {Ink::Accent}, {});
    }
    canvas.card(shown.box.grown(acts ? -1.5 : -0.5), 9, unborn || dead ? Colour{Ink::Paper} : Colour{ink, Wash::Faint},
                acts ? Colour() : Colour{ink, unborn ? Wash::Light : Wash::Half});
    for (const diagram::Run& run : shown.heading) {
        canvas.text(run, {run.aside || unborn ? Ink::Muted : ink});
    }
    if (dead) {
        drawSign(canvas, diagram::Mark::Death, shown.status, {Ink::Danger});
    } else if (acts && moment->trace->steps[now].callback) {
        const std::string name(diagram::memberOf(*moment->trace->methodOf(now)));
        if (const double width = measure.widthOf(name, diagram::Font::SmallCode); width + 6 <= shown.box.width) {
            canvas.text({.text = name, .font = diagram::Font::SmallCode, .start = shown.status + Point{-width / 2, 0}},
                        {Ink::Accent});
        }
    }
}

void drawMapArrow(Canvas& canvas, const diagram::MapArrow& arrow, const diagram::MapArrowShape& shape,
                  const diagram::Measure& measure, Tense tense) {
    const Grouping group(canvas, {.part = Part::Arrow, .step = arrow.steps.front(), .ahead = tense == Tense::Future});
    const Colour colour = std::array<Colour, 3>{{{Ink::Muted, Wash::Half}, {inkOf(arrow.mark)}, {Ink::Accent}}}.at(
        static_cast<std::size_t>(tense));
    drawArrow(canvas, arrow.mark, shape.path, colour, tense == Tense::Now ? 1.5 : 1);
    drawBadge(canvas, measure, shape.badge, arrow.number, colour);
    if (tense == Tense::Now) {
        canvas.card(shape.label, 4, {Ink::Accent}, {});
    }
    const Ink words = std::array{Ink::Muted, Ink::Text, Ink::OnAccent}.at(static_cast<std::size_t>(tense));
    for (const diagram::Run& run : shape.runs) {
        canvas.text(run, {run.aside ? Ink::Muted : words});
    }
}

} // namespace

void drawMap(Canvas& canvas, const diagram::FlowMap& map, const diagram::MapLayout& layout,
             const diagram::Measure& measure, const std::optional<MapMoment>& moment) {
    const std::size_t noArrow = map.arrows.size();
    const std::size_t current = moment ? map.arrowOf(moment->step).value_or(noArrow) : noArrow;
    for (std::size_t process = 0; process < map.processes.size(); ++process) {
        drawMapBox(canvas, map.processes[process], layout.boxes[process], measure, moment, current != noArrow);
    }
    // Arrows that go round the outside share their rail, and the more present one must lie on top.
    for (const Tense tense : {Tense::Future, Tense::Past, Tense::Now}) {
        for (std::size_t arrow = 0; arrow < map.arrows.size(); ++arrow) {
            const bool ahead = moment && moment->step < map.arrows[arrow].steps.front();
            const Tense own = current == arrow ? Tense::Now : (ahead ? Tense::Future : Tense::Past);
            if (own == tense && !(ahead && moment->futureHidden)) {
                drawMapArrow(canvas, map.arrows[arrow], layout.arrows[arrow], measure, tense);
            }
        }
    }
    if (const auto pointed = moment ? map.arrowOf(moment->pointed.step) : std::nullopt) {
        drawRing(canvas, layout.arrows[*pointed].label);
    }
}

} // namespace launchscope::drawing
