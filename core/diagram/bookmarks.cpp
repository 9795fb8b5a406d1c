#include "core/diagram/bookmarks.h"

#include "core/trace/names.h"

namespace launchscope::diagram {

namespace {

/// An operation's key step has the same name on every release: none.
std::string_view partAt(const trace::Trace& trace, trace::StepId step) {
    if (trace.steps[step].key && trace.steps[step].entersFrame()) {
        return {};
    }
    const trace::Method* method = trace.methodOf(step);
    return method == nullptr ? trace::nameOf(trace.steps[step].kind) : method->bareName();
}

bool fitsBookmark(const scenario::Bookmark& bookmark, const trace::Trace& trace, trace::StepId step) {
    return trace.operationOf(step) == bookmark.operation && partAt(trace, step) == bookmark.part;
}

} // namespace

scenario::Bookmark bookmarkAt(const trace::Trace& trace, trace::StepId step) {
    const std::size_t action = trace.actionOf(step);
    scenario::Bookmark bookmark{.step = static_cast<int>(action) + 1,
                                .operation = std::string(trace.operationOf(step)),
                                .part = std::string(partAt(trace, step))};
    for (trace::StepId earlier = trace.actions[action]; earlier < step; ++earlier) {
        bookmark.occurrence += fitsBookmark(bookmark, trace, earlier) ? 1 : 0;
    }
    return bookmark;
}

std::optional<trace::StepId> stepOf(const scenario::Bookmark& bookmark, const trace::Trace& trace) {
    const std::size_t action = static_cast<std::size_t>(bookmark.step) - 1;
    if (action >= trace.actions.size()) {
        return std::nullopt;
    }
    const auto find = [&](const auto& fits) -> std::optional<trace::StepId> {
        int seen = 0;
        for (trace::StepId step = trace.actions[action]; step <= trace.lastStepOfAction(action); ++step) {
            if (fits(step) && ++seen == bookmark.occurrence) {
                return step;
            }
        }
        return std::nullopt;
    };
    if (const auto step = find([&](trace::StepId at) { return fitsBookmark(bookmark, trace, at); })) {
        return step;
    }
    // An operation may have been split since the bookmark was saved, and its frame may now be another's.
    const bool occurs = find([&](trace::StepId at) { return trace.operationOf(at) == bookmark.operation; }).has_value();
    return find([&](trace::StepId at) {
        return occurs && trace.methodOf(at) != nullptr && trace.methodOf(at)->bareName() == bookmark.part;
    });
}

StepNotes notesOf(std::span<const scenario::Bookmark> bookmarks, const trace::Trace& trace) {
    StepNotes notes;
    for (const scenario::Bookmark& bookmark : bookmarks) {
        if (const auto step = stepOf(bookmark, trace)) {
            notes.emplace(*step, bookmark.note);
        }
    }
    return notes;
}

} // namespace launchscope::diagram
