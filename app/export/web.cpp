#include "app/export/web.h"

#include "app/export/figure.h"
#include "app/export/sheets.h"
#include "core/android/engine.h"
#include "core/lesson/library.h"
#include "core/page/page.h"
#include "core/scenario/library.h"

namespace launchscope::exporting {

namespace {

page::Look lookOf(const render::Typesetter& type, const Options& options, const Progress& progress) {
    return {.measure = &type,
            .colourOf =
                [](drawing::Colour colour, bool dark) {
                    return render::Palette::of(dark ? render::Theme::Dark : render::Theme::Light)
                        .colourOf(colour)
                        .name()
                        .toStdString();
                },
            .language = options.language,
            .dark = options.theme == render::Theme::Dark,
            .progress =
                [progress](double done) {
                    if (progress && !progress(done)) {
                        throw Cancelled();
                    }
                }};
}

/// A built-in scenario's title is there in both languages.
text::Words bilingualTitleOf(const Options& options) {
    for (const std::string& name : scenario::builtInNames()) {
        if (text::Words both = text::words("scenario." + name); both.in(options.language) == options.title) {
            return both;
        }
    }
    return text::untranslated(options.title);
}

std::vector<std::string> basicScenarios() {
    return scenario::builtInTopics().front().names;
}

} // namespace

void checkFitsPage(const trace::Trace& trace, const Options& options) {
    const trace::StepId last = std::min(options.selection.last, trace.size() - 1);
    if (const trace::StepId count = last + 1 - std::min(options.selection.first, last); count > page::mostSteps) {
        throw Error(options.messages().text("export.tooLongForPage", {{"count", std::to_string(count)},
                                                                      {"limit", std::to_string(page::mostSteps)},
                                                                      {"last", std::to_string(page::mostSteps - 1)}}));
    }
    diagramOf(trace, options);
}

std::string htmlOf(const trace::Trace& trace, const Options& options, const Progress& progress) {
    checkFitsPage(trace, options);
    const render::Typesetter type;
    return page::pageOf(trace, options.apps, options.selection, bilingualTitleOf(options),
                        lookOf(type, options, progress));
}

std::string htmlOf(const lesson::Lesson& lesson, const Options& options, const Progress& progress, bool inCourse) {
    const render::Typesetter type;
    return page::pageOf(lesson, inCourse, lookOf(type, options, progress));
}

std::vector<std::string> pagesOfCourse() {
    std::vector<std::string> names{"index"};
    std::ranges::copy(lesson::builtInNames(), std::back_inserter(names));
    std::ranges::copy(basicScenarios(), std::back_inserter(names));
    return names;
}

std::string htmlOfCoursePage(const std::string& name, const Options& options) {
    if (lesson::numberInCourse(name) > 0) {
        return htmlOf(lesson::loadLesson(name), options, {}, true);
    }
    const render::Typesetter type;
    if (name == "index") {
        return page::indexOf(basicScenarios(), lookOf(type, options, {}));
    }
    const scenario::Scenario shown = scenario::loadScenario(name);
    return page::pageOf(android::runOnDefault(shown, {}), scene::Apps(shown), {}, text::words("scenario." + name),
                        lookOf(type, options, {}));
}

} // namespace launchscope::exporting
