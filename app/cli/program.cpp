#include "app/cli/program.h"

#include "app/cli/commands.h"
#include "app/cli/help.h"
#include "app/cli/logging.h"
#include "core/files/interruption.h"
#include "core/files/platform.h"
#include "core/report/wrap.h"
#include "core/scenario/input_error.h"
#include "core/text/error.h"

#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <QLocale>
#include <QStringList>

#include <iostream>
#include <map>

namespace launchscope::cli {

namespace {

constexpr int badInput = 1;
constexpr int badUsage = 2;

struct NamedCommand {
    std::string name;
    Declare declare;
};

/// In the order of the help. The catalogue describes each under cli.<name>.summary.
std::vector<NamedCommand> namedCommands() {
    return {
        {"list", declareList},       {"run", declareRun},         {"export", declareExport}, {"course", declareCourse},
        {"compare", declareCompare}, {"history", declareHistory}, {"show", declareShow},     {"log", declareLog},
    };
}

/// The help is written before the arguments are parsed, so --lang is looked for ahead of them.
text::Language languageOf(const std::vector<std::string>& arguments) {
    for (std::size_t i = 1; i < arguments.size(); ++i) {
        for (const text::Language language : {text::Language::English, text::Language::Chinese}) {
            const std::string code(text::codeOf(language));
            if (arguments[i] == "--lang=" + code || (arguments[i - 1] == "--lang" && arguments[i] == code)) {
                return language;
            }
        }
    }
    const bool chinese = QLocale::system().uiLanguages().value(0).startsWith(u"zh");
    return chinese ? text::Language::Chinese : text::Language::English;
}

class Program {
public:
    explicit Program(const Context& context) : context_(&context), parser_(context.text("cli.summary"), "launchscope") {
        parser_.formatter_fn([&context](const CLI::App* command, const std::string&, CLI::AppFormatMode) {
            return helpOf(*command, context);
        });
        parser_.set_help_flag("-h,--help", context.text("cli.option.help"));
        parser_.require_subcommand(0, 1);
        runs_[&parser_] = declareWindow(parser_, context);
        windowOptions_ = parser_.get_options();
        for (const auto& [name, declare] : namedCommands()) {
            CLI::App* command = parser_.add_subcommand(name, context.text("cli." + name + ".summary"));
            runs_[command] = declare(*command, context);
            addCommonOptions(*command);
        }
        addCommonOptions(parser_);
        parser_.set_version_flag("--version", "launchscope " LAUNCHSCOPE_VERSION, context.text("cli.option.version"));
    }

    int run(const std::vector<std::string>& arguments) {
        try {
            parser_.parse(std::vector(arguments.rbegin(), arguments.rend() - 1));
            const CLI::App* command = chosenCommand();
            startLogging(verbose_);
            runs_.at(command)();
        } catch (const CLI::Success& request) {
            parser_.exit(request);
        } catch (const CLI::ExtrasError& error) {
            return refuseUsage(misspeltCommand(arguments[1]).value_or(error.what()));
        } catch (const CLI::Error& error) {
            return refuseUsage(error.what());
        } catch (const std::exception& error) {
            complain(text::wordsOf(error).in(context_->language));
            return badInput;
        }
        if (!std::cout.flush()) {
            complain(context_->text("cli.cannotPrint"));
            return badInput;
        }
        return 0;
    }

private:
    void addCommonOptions(CLI::App& command) {
        command.add_option("--lang")
            ->description(context_->text("cli.option.lang"))
            ->check(oneOf({"en", "zh"}))
            ->type_name("en|zh");
        command.add_flag("--verbose", verbose_, context_->text("cli.option.verbose"));
    }

    [[nodiscard]] const CLI::App* chosenCommand() const {
        const auto chosen = parser_.get_subcommands();
        if (chosen.empty()) {
            return &parser_;
        }
        for (const CLI::Option* option : windowOptions_) {
            if (!option->empty()) {
                throw CLI::ValidationError(context_->text("cli.optionBeforeCommand", {{"option", option->get_name()}}));
            }
        }
        return chosen.front();
    }

    /// A misspelt command is taken for the window's scenario, which leaves the real scenario over.
    [[nodiscard]] std::optional<std::string> misspeltCommand(const std::string& word) const {
        std::vector<std::string> names;
        for (const NamedCommand& command : namedCommands()) {
            names.push_back(command.name);
        }
        const auto nearest = scenario::nearestName(word, names);
        if (!nearest || !parser_.get_subcommands().empty()) {
            return std::nullopt;
        }
        return context_->text("cli.unknownCommand", {{"word", word}, {"command", *nearest}});
    }

    [[nodiscard]] int refuseUsage(const std::string& message) const {
        complain(context_->text("error.usage.any", {{"cause", message}}));
        std::cerr << context_->text("cli.seeHelp") << '\n';
        return badUsage;
    }

    void complain(const std::string& message) const {
        std::cerr << report::printable(context_->text("cli.error", {{"message", message}})) << '\n';
    }

    const Context* context_;
    CLI::App parser_;
    std::map<const CLI::App*, Run> runs_;
    std::vector<CLI::Option*> windowOptions_;
    bool verbose_ = false;
};

} // namespace

int runProgram(const std::vector<std::string>& arguments) {
    if (arguments.empty()) {
        return badUsage;
    }
    files::prepareStandardStreams();
    files::tidyUpWhenInterrupted();
    const Context context = {.language = languageOf(arguments), .programPath = arguments.front()};
    return Program(context).run(arguments);
}

} // namespace launchscope::cli
