#include "core/page/panels.h"

#include "core/drawing/phone_painter.h"
#include "core/export/svg.h"
#include "core/page/markup.h"
#include "core/page/sheets.h"
#include "core/scene/records.h"
#include "core/scene/telling.h"
#include "core/trace/names.h"

#include <ranges>

namespace launchscope::page {

using exporting::escapeForXml;
using trace::EntityId;
using trace::Field;
using trace::StepId;

namespace {

constexpr std::size_t mostCardsInAList = 12;

std::vector<StepId> stepsThatChangeCards(const trace::Trace& trace) {
    std::set<StepId> steps;
    for (EntityId id = 0; id < trace.history.size(); ++id) {
        if (const trace::Entity& entity = trace.history.entity(id); entity.kind <= trace::EntityKind::Activity) {
            steps.insert(entity.died);
            std::ranges::transform(entity.changes, std::inserter(steps, steps.end()), &trace::Change::step);
        }
    }
    return {steps.begin(), steps.end()};
}

/// Escaped, and marked wherever a long identifier may best be wrapped.
std::string breakableOf(std::string_view text) {
    std::string markup;
    for (const char letter : escapeForXml(text)) {
        markup.append(1, letter).append(std::string_view("./:=").find(letter) == std::string_view::npos ? "" : "<wbr>");
    }
    return markup;
}

/// A step before the trace cannot be gone to.
std::string linkTo(StepId step, std::string_view style, std::string_view text) {
    return step == trace::none
               ? textElement("span", style, text)
               : fmt::format(R"(<button class="{}" data-go="{}">{}</button>)", style, step, escapeForXml(text));
}

} // namespace

Panels::Panels(const trace::Trace& trace, const scene::Apps& apps, const diagram::StepNotes& notes,
               const diagram::Measure& measure, text::Language language)
    : trace_(&trace), apps_(&apps), notes_(&notes), measure_(&measure), language_(language),
      catalog_(&text::Catalog::of(language)), icons_(scene::iconsOf(trace, apps)),
      changes_(stepsThatChangeCards(trace)) {}

Json Panels::rowsOf(const diagram::Rows& rows, StepId last) {
    Json all = Json::array();
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const StepId settled = row + 1 < rows.size() ? rows.stepAt(row + 1) - 1 : std::min(last, trace_->size() - 1);
        const auto [state, isNew] = states_.try_emplace(std::ranges::upper_bound(changes_, settled) - changes_.begin());
        if (isNew) {
            state->second = {keep(phoneAt(settled)), keep(tasksAt(settled)),
                             scene::recordThatMatters(*trace_, settled).value_or(0)};
        }
        all.push_back(
            {keep(explanationAt(rows.stepAt(row), settled)), state->second[0], state->second[1], state->second[2]});
    }
    return all;
}

std::size_t Panels::keep(std::string piece) {
    const auto [entry, isNew] = known_.emplace(piece, pieces_.size());
    if (isNew) {
        pieces_.push_back(std::move(piece));
    }
    return entry->second;
}

std::string Panels::explanationAt(StepId step, StepId settled) const {
    const scene::Telling told = scene::tellingOf(*trace_, step, language_);
    std::string markup = element("h2", "caption",
                                 textElement("span", "pill lit", told.kind) +
                                     textElement(told.code ? "code" : "span", "what", told.caption) +
                                     textElement("span", "pill outcome", told.outcome)) +
                         textElement("p", "aside", told.route) + element("p", "prose", proseOf(told.explanation));
    for (auto note = notes_->lower_bound(step); note != notes_->upper_bound(settled); ++note) {
        markup += textElement("p", "callout", note->second);
    }
    const auto [first, end] = std::pair(trace_->measured.lower_bound(step), trace_->measured.upper_bound(settled));
    for (const trace::Measurement& measured : std::ranges::subrange(first, end) | std::views::values) {
        markup += textElement("p", "callout",
                              measured.ms ? fmt::format("{} ms · {}", *measured.ms, measured.text) : measured.text);
    }
    if (!told.misconception.empty()) {
        markup +=
            textElement("p", "callout myth", catalog_->text("page.misconception", {{"text", told.misconception}}));
    }
    return markup;
}

std::string Panels::phoneAt(StepId step) const {
    const scene::Screen screen = scene::screenAt(*trace_, step, *apps_, *catalog_);
    return fmt::format(R"(<div data-screen="{}">{}</div>)", screen.kind,
                       svgOf(drawing::phoneBox, [&](drawing::Canvas& canvas) {
                           drawing::drawPhone(canvas, screen, icons_, *measure_, *catalog_);
                       }));
}

std::string Panels::tasksAt(StepId step) const {
    const trace::Snapshot now(*trace_, step);
    std::string markup;
    const auto addList = [&](const std::string& title, diagram::Hue hue, const std::vector<EntityId>& records) {
        markup += fmt::format(R"(<section class="task" {}>{})", hueAttribute(hue), textElement("h3", "aside", title));
        for (const EntityId record : records | std::views::take(mostCardsInAList)) {
            markup += cardOf(now, record, step);
        }
        markup += (records.size() > mostCardsInAList ? "…" : "") + std::string("</section>");
    };
    if (const std::vector<EntityId> loose = now.looseActivities(); !loose.empty()) {
        addList(catalog_->text("window.inspector.loose"), diagram::Hue::Slate, loose);
    }
    const std::vector<EntityId> tasks = now.tasks();
    for (const EntityId task : tasks | std::views::take(mostCardsInAList)) {
        addList(catalog_->text("window.inspector.task", {{"id", now.value(task, Field::Id)}}),
                scene::hueOfRecord(*trace_, now, task), now.activitiesOf(task));
    }
    markup += tasks.size() > mostCardsInAList ? "…" : "";
    return markup.empty() ? textElement("p", "aside", catalog_->text("window.inspector.noTasks")) : markup;
}

std::string Panels::cardOf(const trace::Snapshot& now, EntityId record, StepId step) const {
    std::string fields;
    for (const Field field : scene::fieldsShownFor(trace::EntityKind::Activity)) {
        if (const std::string_view value = now.value(record, field); !value.empty()) {
            const std::string name(trace::nameOf(field));
            fields += fmt::format(R"(<div data-field="{}"><dt>{}</dt><dd>{}</dd></div>)", name,
                                  escapeForXml(catalog_->text("window.field." + name)), breakableOf(value));
        }
    }
    const std::string_view name = scene::classOf(now.value(record, Field::Component));
    return fmt::format(R"(<details data-record="{}" data-class="{}"><summary>{}{}{}</summary>{})"
                       R"(<details class="fields"><summary>{}</summary><dl>{}</dl></details></details>)",
                       record, escapeForXml(name), textElement("b", "name", name),
                       textElement("span", "pill state", now.value(record, Field::State)),
                       textElement("span", "aside", "ActivityRecord"), tracksOf(record, step),
                       escapeForXml(catalog_->text("page.fields")), fields);
}

std::string Panels::tracksOf(EntityId record, StepId step) const {
    const text::Narrator narrator(*trace_, language_);
    std::string markup = textElement("b", "server", catalog_->text("window.inspector.serverTrack")) +
                         textElement("b", "client", catalog_->text("window.inspector.clientTrack"));
    std::optional<StepId> lastCause;
    for (const scene::StateChange& change : scene::historyOf(*trace_, record, step)) {
        if (std::exchange(lastCause, change.cause) != change.cause) {
            markup += linkTo(change.cause, "cause",
                             change.cause == trace::none ? catalog_->text("window.inspector.earlier")
                                                         : narrator.caption(change.cause));
        }
        markup += element("div", change.client ? "change client" : "change",
                          linkTo(change.step, change.current ? "pill lit" : "pill",
                                 change.state.empty() ? catalog_->text("window.notSet") : std::string(change.state)));
    }
    return element("div", "tracks", markup);
}

} // namespace launchscope::page
