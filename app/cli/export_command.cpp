#include "app/cli/commands.h"
#include "app/cli/picture_options.h"
#include "core/diagram/bookmarks.h"
#include "core/diagram/classes.h"
#include "core/lesson/library.h"
#include "core/timings/flow.h"
#include "core/timings/summary.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>
#include <memory>

namespace launchscope::cli {

namespace {

struct ExportRequest {
    ScenarioArgument scenario;
    std::optional<int> release;
    std::string file;
    std::optional<std::string> launch;
    std::optional<std::string> phase;
    std::vector<std::string> hidden;
    std::vector<std::string> toggled;
    std::vector<std::string> folded;
    exporting::Options options;
};

std::optional<trace::StepId> wholeNumber(std::string_view text) {
    trace::StepId number = 0;
    const char* const last = std::to_address(text.end());
    const auto [end, error] = std::from_chars(std::to_address(text.begin()), last, number);
    return error == std::errc() && end == last ? std::optional(number) : std::nullopt;
}

void setRange(diagram::Selection& selection, const std::string& range, const Context& context) {
    const auto colon = range.find(':');
    const auto first = colon == 0 ? 0 : wholeNumber(range.substr(0, colon));
    const auto last = colon + 1 == range.size() ? trace::none : wholeNumber(range.substr(colon + 1));
    if (colon == std::string::npos || !first || !last || *first > *last) {
        throw CLI::ValidationError(context.text("cli.export.badRange", {{"range", range}}));
    }
    selection.first = *first;
    selection.last = *last;
}

std::size_t phaseNamed(const trace::Trace& trace, const std::string& name, const Context& context) {
    std::vector<std::string> known;
    for (std::size_t phase = 0; phase < trace.phases.size(); ++phase) {
        if (trace.phases[phase].key == name || wholeNumber(name) == phase + 1) {
            return phase;
        }
        known.push_back(fmt::format("{} {}", phase + 1, trace.phases[phase].key));
    }
    constexpr std::size_t mostListed = 40;
    if (known.size() > mostListed) {
        known.resize(mostListed);
        known.back() = "…";
    }
    throw std::runtime_error(
        context.text("cli.export.noPhase", {{"phase", name}, {"phases", fmt::format("{}", fmt::join(known, ", "))}}));
}

diagram::ProcessNames processesNamed(const trace::Trace& trace, const std::vector<std::string>& names,
                                     const Context& context) {
    diagram::ProcessNames known;
    for (const trace::Process& process : std::span(trace.processes).subspan(trace::outsideProcess + 1)) {
        known.insert(process.name);
    }
    for (const std::string& name : names) {
        if (!known.contains(name)) {
            throw std::runtime_error(context.text(
                "cli.export.noProcess", {{"process", name}, {"processes", fmt::format("{}", fmt::join(known, ", "))}}));
        }
    }
    return {names.begin(), names.end()};
}

diagram::ClassNames classesNamed(const trace::Trace& trace, const std::vector<std::string>& names,
                                 const Context& context) {
    for (const std::string& name : names) {
        const auto hasName = [&](const trace::Method& method) {
            return diagram::simpleNameOf(diagram::classOf(method)) == name;
        };
        if (std::ranges::none_of(trace.methods, hasName)) {
            throw std::runtime_error(context.text("cli.export.noClass", {{"class", name}}));
        }
    }
    return {names.begin(), names.end()};
}

struct Subject {
    scenario::Scenario scenario;
    trace::Trace trace;
};

Subject subjectInLog(const ExportRequest& request, const Context& context) {
    const logcat::Log log = readWithCounter(request.scenario.nameOrPath, context);
    const timings::ReleaseChoice release = timings::chooseRelease(log.release, request.release);
    const text::Catalog& catalog = text::Catalog::of(context.language);
    if (release.isStandIn()) {
        warn(timings::describe(release, catalog), context);
    }
    for (const std::string& remark : timings::remarksOn(log, catalog)) {
        warn(remark, context);
    }
    const auto measured = [&](const auto& entry) {
        Subject subject{timings::scenarioFor(entry), timings::measuredRun(entry, release.modelled)};
        subject.scenario.notes.files = {request.scenario.nameOrPath};
        return subject;
    };
    const std::string wanted = request.launch.value_or(log.launches.empty() && !log.boots.empty() ? "boot" : "1");
    if (wanted == "boot" && !log.boots.empty()) {
        return measured(log.boots.front());
    }
    if (const std::size_t number = wholeNumber(wanted).value_or(0); number >= 1 && number <= log.launches.size()) {
        return measured(log.launches[number - 1]);
    }
    throw std::runtime_error(context.text("cli.export.noLaunch", {{"launch", wanted},
                                                                  {"boots", std::to_string(log.boots.size())},
                                                                  {"launches", std::to_string(log.launches.size())}}));
}

Subject subjectOf(const ExportRequest& request, const Context& context) {
    if (isLog(request.scenario.nameOrPath) && request.scenario.package.empty()) {
        return subjectInLog(request, context);
    }
    if (request.launch) {
        throw CLI::ValidationError(context.text("cli.export.launchNeedsLog"));
    }
    Subject subject{.scenario = load(request.scenario, context)};
    subject.trace = simulate(subject.scenario, request.release, context);
    return subject;
}

void exportAsLesson(ExportRequest& request, const CLI::App& command, const Context& context) {
    const auto isForScenarios = [](const CLI::Option* option) {
        return option->count() > 0 && option->nonpositional() && !option->check_lname("output") &&
               !option->check_lname("lang") && !option->check_lname("theme") && !option->check_lname("verbose");
    };
    if (request.options.format != exporting::Format::Html || !command.get_options(isForScenarios).empty()) {
        throw CLI::ValidationError(context.text("cli.export.lessonIsPage"));
    }
    const lesson::Lesson lesson = lesson::loadLesson(request.scenario.nameOrPath);
    request.options.inputs.assign(lesson.notes.files.begin(), lesson.notes.files.end());
    request.options.inputs.emplace_back(lesson.origin);
    writeAndList(request.options, context,
                 [&] { return exporting::exportLesson(lesson, request.options, request.file); });
}

void runExport(ExportRequest& request, const Context& context) {
    const Subject subject = subjectOf(request, context);
    const scenario::Scenario& scenario = subject.scenario;
    const trace::Trace& trace = subject.trace;
    diagram::Selection& selection = request.options.selection;
    if (request.phase) {
        const std::size_t phase = phaseNamed(trace, *request.phase, context);
        selection.first = trace.phases[phase].first;
        selection.last = trace.lastStepOfPhase(phase);
    }
    if (selection.first > 0 && selection.first >= trace.size()) {
        throw std::runtime_error(context.text("cli.export.rangeBeyond", {{"first", std::to_string(selection.first)},
                                                                         {"count", std::to_string(trace.size())}}));
    }
    selection.notes = diagram::notesOf(scenario.bookmarks, trace);
    request.options.apps = scene::Apps(scenario);
    selection.hidden = processesNamed(trace, request.hidden, context);
    selection.toggled = processesNamed(trace, request.toggled, context);
    selection.foldedClasses = classesNamed(trace, request.folded, context);
    writeAndList(request.options, scenario, context,
                 [&] { return exporting::exportTrace(trace, request.options, request.file); });
}

} // namespace

Run declareExport(CLI::App& command, const Context& context) {
    const auto request = std::make_shared<ExportRequest>();
    addScenarioOptions(command, request->scenario, context);
    addOutputOption(command, request->file, request->options, exporting::Format::Html, context)->required();
    addReleaseOption(command, request->release, context);
    addPictureOptions(command, request->options, context);
    const auto set = [request, &context](const std::string& range) {
        setRange(request->options.selection, range, context);
    };
    CLI::Option* range = command.add_option_function<std::string>("--range", set, context.text("cli.export.range"))
                             ->type_name("FIRST:LAST");
    command.add_option("--phase", request->phase, context.text("cli.export.phase"))
        ->type_name("PHASE")
        ->excludes(range);
    command.add_option("--launch", request->launch, context.text("cli.export.launch"))->type_name("N|boot");
    command.add_option("--hide", request->hidden, context.text("cli.export.hide"))
        ->type_name("PROCESS")
        ->allow_extra_args(false);
    command.add_option("--toggle", request->toggled, context.text("cli.export.toggle"))
        ->type_name("PROCESS")
        ->allow_extra_args(false);
    command.add_option("--fold", request->folded, context.text("cli.export.fold"))
        ->type_name("CLASS")
        ->allow_extra_args(false);
    command.add_flag("--number", request->options.numbered, context.text("cli.export.number"));
    command.add_flag("--explain", request->options.explanations, context.text("cli.export.explain"));
    command.add_flag("--split", request->options.split, context.text("cli.export.split"));
    command.add_flag("--deck", request->options.deck, context.text("cli.export.deck"));
    return [request, &command, &context] {
        if (!isLog(request->scenario.nameOrPath) && lesson::isLesson(request->scenario.nameOrPath)) {
            exportAsLesson(*request, command, context);
        } else {
            runExport(*request, context);
        }
    };
}

} // namespace launchscope::cli
