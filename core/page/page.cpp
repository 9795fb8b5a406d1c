#include "core/page/page.h"

#include "core/android/engine.h"
#include "core/diagram/bookmarks.h"
#include "core/diagram/lanes.h"
#include "core/diagram/views.h"
#include "core/drawing/phone_painter.h"
#include "core/lesson/glossary.h"
#include "core/lesson/library.h"
#include "core/lesson/plan.h"
#include "core/page/markup.h"
#include "core/page/panels.h"
#include "core/page/sheets.h"
#include "core/scenario/input_error.h"
#include "core/scenario/names.h"
#include "core/trace/names.h"

namespace launchscope::page {

using text::Language;

namespace {

Json plainOf(const text::Words& words) {
    return inEachLanguage([&](Language language) { return words.in(language); });
}

Json markedOf(const text::Words& words) {
    return inEachLanguage([&](Language language) { return proseOf(words.in(language)); });
}

std::string glossaryIn(Language language) {
    const text::Catalog& catalog = text::Catalog::of(language);
    std::string markup;
    for (const std::string& id : lesson::termIds()) {
        const std::string spellings = catalog.text("glossary." + id + ".term");
        markup += fmt::format(R"(<div id="term-{}">{}{}</div>)", id,
                              textElement("dt", "name", spellings.substr(0, spellings.find(" | "))),
                              textElement("dd", "prose", catalog.text("glossary." + id + ".text")));
    }
    return markup;
}

/// The script's Run. A view with nothing in it is left out. `done` hears the share of the views.
Json runOf(const trace::Trace& trace, const scene::Apps& apps, const diagram::Selection& given,
           const std::set<int>& views, const Look& look, Bundle& bundle, const std::function<void(double)>& done) {
    std::map<Language, Panels> panels;
    std::map<Language, Json> panelRows;
    for (const Language language : {Language::English, Language::Chinese}) {
        panels.try_emplace(language, trace, apps, given.notes, *look.measure, language);
    }
    Json listed = Json::array();
    for (const int view : views) {
        done(static_cast<double>(listed.size()) / static_cast<double>(views.size()));
        const diagram::Selection selection = view == diagram::viewOf(given) ? given : diagram::inView(given, view);
        const diagram::Rows rows(trace, selection);
        if (diagram::Lanes(trace, selection, rows).size() == 0) {
            continue;
        }
        Json steps = Json::array();
        Json phaseRows = Json::array();
        for (std::size_t row = 0; row < rows.size(); ++row) {
            steps.push_back(rows.stepAt(row));
            if (row == 0 || trace.phaseOf(rows.stepAt(row)) != trace.phaseOf(rows.stepAt(row - 1))) {
                phaseRows.push_back(row);
            }
        }
        for (auto& [language, writer] : panels) {
            panelRows[language].push_back(writer.rowsOf(rows, selection.last));
        }
        listed.push_back({{"key", diagram::nameOfView(view)},
                          {"name", plainOf(text::words(diagram::keyOfView(view)))},
                          {"steps", std::move(steps)},
                          {"phases", std::move(phaseRows)},
                          {"sheets", sheetsOf(trace, selection, rows, *look.measure, bundle)}});
    }
    return {{"release", fmt::format("Android {}", trace.android)},
            {"views", std::move(listed)},
            {"panels", inEachLanguage([&](Language language) {
                 return bundle.pack({{"pieces", panels.at(language).pieces()}, {"views", panelRows[language]}});
             })}};
}

Json quizOf(const lesson::Quiz& quiz) {
    Json choices = Json::array();
    for (const text::Words& choice : quiz.choices) {
        choices.push_back(plainOf(choice));
    }
    return {{"question", plainOf(quiz.question)},
            {"choices", std::move(choices)},
            {"right", quiz.right},
            {"step", quiz.step},
            {"why", markedOf(quiz.why)}};
}

Json stopOf(const lesson::Lesson& lesson, const lesson::PlannedStop& stop, std::size_t run) {
    const lesson::Pointing& pointing = stop.pointing;
    Json errand;
    if (stop.errand) {
        errand = {{"button", drawing::buttonFor(scenario::nameOf(stop.errand->kind), stop.errand->target)},
                  {"prompt", plainOf(stop.errand->prompt)}};
    }
    return {{"run", run},
            {"view", diagram::nameOfView(stop.view)},
            {"step", stop.step},
            {"spoilsLater", stop.spoilsLater},
            {"scenario", plainOf(lesson::scenarioTitleOf(lesson, stop, false))},
            {"discreetly", plainOf(lesson::scenarioTitleOf(lesson, stop, true))},
            {"text", markedOf(stop.text)},
            {"pointing",
             {{"lane", pointing.lane},
              {"step", pointing.step == trace::none ? Json() : Json(pointing.step)},
              {"record", pointing.record},
              {"field", pointing.field ? trace::nameOf(*pointing.field) : ""}}},
            {"errand", std::move(errand)},
            {"quiz", stop.quiz ? quizOf(*stop.quiz) : Json()}};
}

void reportTo(const Look& look, double done) {
    if (look.progress) {
        look.progress(done);
    }
}

} // namespace

std::string pageOf(const trace::Trace& trace, const scene::Apps& apps, const diagram::Selection& selection,
                   const text::Words& title, const Look& look) {
    Bundle bundle;
    const Json run = runOf(trace, apps, selection, {0, 1, 2, diagram::classesView, diagram::mapView}, look, bundle,
                           [&](double done) { reportTo(look, done); });
    const Json data{{"runs", Json::array({run})},
                    {"view", diagram::nameOfView(diagram::viewOf(selection))},
                    {"glossary", inEachLanguage(glossaryIn)},
                    {"lesson", nullptr}};
    return std::move(bundle).finish("player", title, data, look);
}

std::string pageOf(const lesson::Lesson& lesson, bool inCourse, const Look& look) {
    const std::vector<lesson::PlannedStop> planned = lesson::planOf(lesson);
    Bundle bundle;
    Json runs = Json::array();
    Json stops = Json::array();
    std::vector<const lesson::PlannedStop*> firstOfRun;
    for (const lesson::PlannedStop& stop : planned) {
        const auto inRun = [&](const lesson::PlannedStop* other) {
            return other->sharesRunWith(stop) && other->layers == stop.layers;
        };
        const auto run = static_cast<std::size_t>(std::ranges::find_if(firstOfRun, inRun) - firstOfRun.begin());
        if (run == firstOfRun.size()) {
            firstOfRun.push_back(&stop);
            const trace::Trace trace = android::run(*stop.scenario, stop.release);
            if (trace.size() > mostSteps) {
                throw scenario::InputError(
                    lesson.origin, lesson.stops[stops.size()].line,
                    text::words("error.lesson.tooLongForPage", {{"count", trace.size()}, {"limit", mostSteps}}));
            }
            // Every call of every run would make a long lesson's page many times as large.
            std::set<int> views{0, 1, diagram::mapView};
            for (const lesson::PlannedStop& other : planned) {
                views.insert(inRun(&other) ? other.view : 0);
            }
            runs.push_back(runOf(trace, scene::Apps(*stop.scenario),
                                 {.notes = diagram::notesOf(stop.scenario->bookmarks, trace), .layers = stop.layers},
                                 views, look, bundle, [&](double) {
                                     reportTo(look,
                                              static_cast<double>(stops.size()) / static_cast<double>(planned.size()));
                                 }));
        }
        stops.push_back(stopOf(lesson, stop, run));
    }
    const bool builtIn = lesson::numberInCourse(lesson.origin) > 0;
    const Json data{{"runs", std::move(runs)},
                    {"view", diagram::nameOfView(planned.front().view)},
                    {"glossary", inEachLanguage(glossaryIn)},
                    {"lesson",
                     {{"name", builtIn ? lesson.origin : lesson::titleOf(lesson).in(Language::English)},
                      {"heading", plainOf(lesson::headingOf(lesson))},
                      {"inCourse", inCourse},
                      {"next", inCourse ? lesson::lessonAfter(lesson.origin) : std::string()},
                      {"stops", std::move(stops)}}}};
    return std::move(bundle).finish("player", lesson::titleOf(lesson), data, look);
}

std::string indexOf(std::span<const std::string> scenarios, const Look& look) {
    Json lessons = Json::array();
    for (const std::string& name : lesson::builtInNames()) {
        const lesson::Lesson listed = lesson::loadLesson(name);
        lessons.push_back({{"name", name}, {"title", plainOf(listed.title)}, {"summary", plainOf(listed.summary)}});
    }
    Json runs = Json::array();
    for (const std::string& name : scenarios) {
        runs.push_back({{"name", name}, {"title", plainOf(text::words("scenario." + name))}, {"summary", plainOf({})}});
    }
    return Bundle().finish("index", text::words("page.course"),
                           {{"lessons", std::move(lessons)}, {"scenarios", std::move(runs)}}, look);
}

} // namespace launchscope::page
