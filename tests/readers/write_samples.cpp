// Writes the exports that check.py hands to the real tools. Usage: write_samples FOLDER

#include "app/export/exporter.h"
#include "core/android/engine.h"
#include "core/diagram/marks.h"
#include "core/files/write.h"
#include "core/scenario/library.h"
#include "core/trace/names.h"
#include "tests/support/sample_traces.h"

#include <iostream>
#include <span>

namespace launchscope {
namespace {

void writeAtEachLevel(const trace::Trace& trace, exporting::Options options, const std::filesystem::path& stem) {
    for (const auto detail : {trace::Detail::Overview, trace::Detail::Threads, trace::Detail::Calls}) {
        options.selection.detail = detail;
        for (const auto format :
             {exporting::Format::PlantUml, exporting::Format::Mermaid, exporting::Format::TraceEvents}) {
            options.format = format;
            std::filesystem::path file = stem;
            file.concat(".").concat(trace::nameOf(detail)).concat(exporting::endingOf(format));
            exporting::exportTrace(trace, options, file);
        }
    }
}

void writeClassesAndMap(const trace::Trace& trace, exporting::Options options, const std::filesystem::path& stem) {
    for (const auto lanes : {diagram::LaneKind::Classes, diagram::LaneKind::Map}) {
        options.selection.lanes = lanes;
        options.selection.minorFolded = options.explanations;
        for (const auto format : {exporting::Format::PlantUml, exporting::Format::Mermaid}) {
            options.format = format;
            std::filesystem::path file = stem;
            file.concat(lanes == diagram::LaneKind::Map ? ".map" : ".classes").concat(exporting::endingOf(format));
            exporting::exportTrace(trace, options, file);
        }
    }
}

void writeEachView(const trace::Trace& trace, const exporting::Options& options, const std::filesystem::path& stem) {
    writeAtEachLevel(trace, options, stem);
    writeClassesAndMap(trace, options, stem);
}

void writeBuiltIns(const std::filesystem::path& folder) {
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
                      folder / name);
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
    if (arguments.size() != 2) {
        std::cerr << "usage: write_samples FOLDER\n";
        return 2;
    }
    try {
        launchscope::writeBuiltIns(arguments[1]);
        launchscope::writeAwkward(arguments[1]);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
