#pragma once

#include "core/files/decode.h"

#include <functional>
#include <string>
#include <string_view>

namespace launchscope::logcat {

/// Cuts a file's blocks into lines, without what saving or pasting adds: byte-order marks, colour codes and
/// no-break spaces. A legacy code page passes through, since all that the reader looks for is ASCII.
class LineSplitter {
public:
    using Sink = std::function<void(std::string_view line)>;

    explicit LineSplitter(Sink sink) : sink_(std::move(sink)) {}

    void feed(std::string_view block);
    /// Passes on a last line that has no end.
    void finish();

private:
    void keep(std::string_view part);
    void pass(std::string_view line);

    Sink sink_;
    files::StreamDecoder decoder_;
    /// Zero until the first block with a line end has shown which kind the file has.
    char lineEnd_ = 0;
    std::string partial_;
    std::string cleaned_;
};

} // namespace launchscope::logcat
