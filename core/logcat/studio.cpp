#include "core/logcat/studio.h"

#include "core/files/decode.h"
#include "core/logcat/scan.h"

#include <nlohmann/json.hpp>

#include <istream>
#include <utility>

namespace launchscope::logcat {

namespace {

/// Hands the parser one line at a time, and so knows which it is on.
class NumberedLines : public std::streambuf {
public:
    explicit NumberedLines(const files::Blocks& blocks) : blocks_(&blocks) {}

    [[nodiscard]] LineNumber line() const { return line_; }
    /// The parser holds each value whole, so one without an end must not go on for ever.
    void valueEnded() { sinceValue_ = 0; }

protected:
    int_type underflow() override {
        if (rest_.empty()) {
            rest_ = decoder_.decode((*blocks_)());
        }
        if (rest_.empty() || sinceValue_ > files::mebibyte) {
            return traits_type::eof();
        }
        line_ += piece_.ends_with('\n') ? 1U : 0U;
        piece_ = rest_.substr(0, std::min(rest_.find('\n'), rest_.size() - 1) + 1);
        rest_.remove_prefix(piece_.size());
        sinceValue_ += piece_.size();
        setg(piece_.data(), piece_.data(), std::to_address(piece_.end()));
        return traits_type::to_int_type(piece_.front());
    }

private:
    const files::Blocks* blocks_;
    files::StreamDecoder decoder_;
    std::string_view rest_;
    std::string piece_;
    std::size_t sinceValue_ = 0;
    LineNumber line_ = 1;
};

/// Each key that matters has a name of its own, so nesting counts only to tell where a message ends.
class StudioMessages : public nlohmann::json::json_sax_t {
public:
    StudioMessages(NumberedLines& lines, Analysis& analysis) : lines_(&lines), analysis_(&analysis) {}

    bool key(string_t& name) override {
        key_ = name;
        lines_->valueEnded();
        return true;
    }

    bool string(string_t& value) override {
        if (key_ == "tag") {
            message_.tag = value;
        } else if (key_ == "message") {
            message_.text = value.substr(0, value.find('\n'));
            message_.line = lines_->line();
        } else if (key_ == "release") {
            analysis_->noteRelease(value);
        }
        return true;
    }

    bool number_unsigned(number_unsigned_t value) override {
        constexpr number_unsigned_t largest = 100'000'000'000;
        const auto number = static_cast<std::int64_t>(std::min(value, largest));
        if (key_ == "seconds") {
            message_.seconds = number;
        } else if (key_ == "nanos") {
            message_.nanos = number;
        } else if (key_ == "pid") {
            message_.pid = number;
        } else if (key_ == "release") {
            analysis_->noteRelease(std::to_string(number));
        }
        return true;
    }

    bool start_object(std::size_t /*elements*/) override {
        ++depth_;
        return true;
    }

    bool end_object() override {
        if (--depth_ == 1) {
            if (const Message done = std::exchange(message_, {}); done.line != 0) {
                const Clock time =
                    done.seconds ? Clock((*done.seconds * 1000) + (done.nanos / 1'000'000)) : std::nullopt;
                analysis_->addEntry({time, done.pid, done.tag, stripped(done.text)}, done.line);
            }
        }
        return true;
    }

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(number_integer_t /*value*/) override { return true; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool start_array(std::size_t /*elements*/) override { return true; }
    bool end_array() override { return true; }
    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& /*error*/) override {
        analysis_->noteCut(lines_->line());
        return false;
    }

private:
    struct Message {
        std::string tag;
        std::string text;
        std::optional<std::int64_t> pid;
        std::optional<std::int64_t> seconds;
        std::int64_t nanos = 0;
        LineNumber line = 0;
    };

    NumberedLines* lines_;
    Analysis* analysis_;
    std::string key_;
    std::int64_t depth_ = 0;
    Message message_;
};

} // namespace

bool isStudioExport(std::string_view firstBytes) {
    files::StreamDecoder decoder;
    std::string_view text = decoder.decode(firstBytes);
    skip(text, "\xEF\xBB\xBF");
    takeWhile(text, [](char c) { return isBlank(c) || c == '\n'; });
    return text.starts_with('{') && has(text, "\"logcatMessages\"");
}

void readStudioExport(const files::Blocks& blocks, Analysis& analysis) {
    NumberedLines lines(blocks);
    std::istream stream(&lines);
    StudioMessages messages(lines, analysis);
    nlohmann::json::sax_parse(stream, &messages);
}

} // namespace launchscope::logcat
