#include "app/cli/commands.h"
#include "core/files/platform.h"
#include "core/logcat/reader.h"
#include "core/timings/summary.h"

#include <iostream>
#include <memory>

namespace launchscope::cli {

namespace {

/// Counts up on a terminal, and wipes its line when it goes.
class ReadingCounter {
public:
    explicit ReadingCounter(const Context& context) : context_(&context) {}
    ReadingCounter(const ReadingCounter&) = delete;
    ReadingCounter& operator=(const ReadingCounter&) = delete;
    ~ReadingCounter() { std::cerr << (shown_ > 0 ? "\r\x1B[K" : ""); }

    void show(std::uint64_t bytes) {
        constexpr std::uint64_t stride = 32;
        if (const std::uint64_t mebibytes = bytes >> 20;
            mebibytes >= shown_ + stride && files::errorStreamIsTerminal()) {
            shown_ = mebibytes;
            std::cerr << '\r' << context_->text("cli.log.progress", {{"size", std::to_string(mebibytes)}});
        }
    }

private:
    const Context* context_;
    std::uint64_t shown_ = 0;
};

} // namespace

logcat::Log readWithCounter(const std::string& file, const Context& context) {
    ReadingCounter counter(context);
    const auto progress = [&](std::uint64_t bytes) {
        counter.show(bytes);
        return true;
    };
    return (file == "-" ? logcat::readLog(std::cin, file, progress) : logcat::readLog(file, progress)).value();
}

void printLog(const std::string& file, std::optional<int> release, bool json, const Context& context) {
    const logcat::Log log = readWithCounter(file, context);
    const timings::ReleaseChoice choice = timings::chooseRelease(log.release, release);
    const text::Catalog& catalog = text::Catalog::of(context.language);
    if (json) {
        for (const std::string& remark : timings::remarksOn(log, catalog)) {
            warn(remark, context);
        }
        timings::writeJson(std::cout, log, choice);
    } else {
        timings::writeText(std::cout, log, choice, catalog);
    }
}

Run declareLog(CLI::App& command, const Context& context) {
    struct Options {
        std::string file;
        std::optional<int> release;
        bool json = false;
    };
    const auto options = std::make_shared<Options>();
    command.add_option("LOGFILE", options->file, context.text("cli.log.file"))->required()->type_name("");
    addReleaseOption(command, options->release, context);
    command.get_option("--android")->description(context.text("cli.log.android"));
    addFormatOption(command, options->json, context);
    return [options, &context] { printLog(options->file, options->release, options->json, context); };
}

} // namespace launchscope::cli
