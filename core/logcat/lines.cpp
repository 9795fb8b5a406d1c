#include "core/logcat/lines.h"

#include "core/logcat/scan.h"

namespace launchscope::logcat {

namespace {

/// logd cuts an entry at about half of this.
constexpr std::size_t longestLine = 8192;

} // namespace

void LineSplitter::feed(std::string_view block) {
    std::string_view text = decoder_.decode(block);
    if (lineEnd_ == 0 && (has(text, "\n") || has(stripped(text), "\r"))) {
        lineEnd_ = has(text, "\n") ? '\n' : '\r';
    }
    for (std::size_t end = 0; lineEnd_ != 0 && (end = text.find(lineEnd_)) != std::string_view::npos;
         text.remove_prefix(end + 1)) {
        if (partial_.empty()) {
            pass(text.substr(0, std::min(end, longestLine)));
        } else {
            keep(text.substr(0, end));
            finish();
        }
    }
    keep(text);
}

void LineSplitter::finish() {
    if (!partial_.empty()) {
        pass(partial_);
        partial_.clear();
    }
}

void LineSplitter::keep(std::string_view part) {
    partial_ += part.substr(0, longestLine - partial_.size());
}

void LineSplitter::pass(std::string_view line) {
    skip(line, "\xEF\xBB\xBF");
    constexpr std::string_view noBreakSpace = "\xC2\xA0";
    if (!has(line, "\x1B[") && !has(line, noBreakSpace)) {
        sink_(line);
        return;
    }
    cleaned_.clear();
    while (!line.empty()) {
        if (skip(line, "\x1B[")) {
            skipPast(line, "m");
        } else if (skip(line, noBreakSpace)) {
            cleaned_ += ' ';
        } else {
            cleaned_ += line.front();
            line.remove_prefix(1);
        }
    }
    sink_(cleaned_);
}

} // namespace launchscope::logcat
