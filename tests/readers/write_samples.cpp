// Writes the exports that check.py hands to the real tools. Usage: write_samples FOLDER [--all]

#include "app/export/exporter.h"
#include "core/android/engine.h"
#include "core/diagram/marks.h"
#include "core/files/write.h"
#include "core/scenario/library.h"
#include "core/trace/names.h"
#include "tests/support/sample_traces.h"

#include <algorithm>
#include <array>
#include <iostream>
#include <optional>
#include <span>

namespace launchscope {
namespace {

struct View {
    std::string_view name;
    trace::Detail detail = trace::Detail::Calls;
    std::optional<diagram::LaneKind> lanes;
};

constexpr std::array<View, 5> views{{{"overview", trace::Detail::Overview, {}},
                                     {"map", trace::Detail::Overview, diagram::LaneKind::Map},
                                     {"threads", trace::Detail::Threads, {}},
                                     {"calls", trace::Detail::Calls, {}},
                                     {"classes", trace::Detail::Overview, diagram::LaneKind::Classes}}};
/// The first few are short.
constexpr std::size_t shortViews = 2;

void writeView(const trace::Trace& trace, exporting::Options options, const View& view,
               const std::filesystem::path& stem) {
    options.selection.detail = view.detail;
    std::vector formats{exporting::Format::PlantUml, exporting::Format::Mermaid};
    if (view.lanes) {
        options.selection.lanes = *view.lanes;
        options.selection.minorFolded = options.explanations;
    } else {
        formats.push_back(exporting::Format::TraceEvents);
    }
    for (const exporting::Format format : formats) {
        options.format = format;
        std::filesystem::path file = stem;
        file.concat(".").concat(view.name).concat(exporting::endingOf(format));
        exporting::exportTrace(trace, options, file);
    }
}

/// With a turn, of the long views only the one whose turn it is.
void writeEachView(const trace::Trace& trace, const exporting::Options& options, const std::filesystem::path& stem,
                   std::optional<std::size_t> turn = {}) {
    for (std::size_t index = 0; index < views.size(); ++index) {
        if (index < shortViews || !turn || index - shortViews == *turn % (views.size() - shortViews)) {
            writeView(trace, options, views.at(index), stem);
        }
    }
}

void writeBuiltIns(const std::filesystem::path& folder, bool inEveryView) {
    const std::vector<std::string> basics = scenario::builtInTopics().front().names;
    // The options take turns, so that each is tried without multiplying the files.
    unsigned turn = 0;
    for (const std::string& name : scenario::builtInNames()) {
        const scenario::Scenario scenario = scenario::loadScenario(name);
        writeEachView(android::run(scenario, android::releaseFor(scenario, std::nullopt)),
                      {.title = scenario.title,
                       .language = turn % 2 == 0 ? text::Language::English : text::Language::Chinese,
                       .theme = static_cast<render::Theme>(turn % 3),
                       .explanations = turn % 5 < 2,
                       .split = name == "cold-start",
                       .numbered = turn % 3 == 0},
                      folder / name,
                      inEveryView || std::ranges::count(basics, name) > 0 ? std::nullopt
                                                                          : std::optional<std::size_t>(turn / 2));
        ++turn;
    }
}

void writeAwkward(const std::filesystem::path& folder) {
    std::string title;
    std::string names;
    for (const std::string& name : testing_support::awkwardNames()) {
        title += name;
        names += diagram::oneLine(name) + '\n';
    }
    writeEachView(testing_support::awkwardTrace(), {.title = title}, folder / "awkward");
    files::writeFile(folder / "awkward.txt", names);
}

} // namespace
} // namespace launchscope

int main(int count, char** values) {
    const std::span arguments(values, static_cast<std::size_t>(count));
    const bool all = arguments.size() == 3 && std::string_view(arguments[2]) == "--all";
    if (arguments.size() != 2 && !all) {
        std::cerr << "usage: write_samples FOLDER [--all]\n";
        return 2;
    }
    try {
        launchscope::writeBuiltIns(arguments[1], all);
        launchscope::writeAwkward(arguments[1]);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
