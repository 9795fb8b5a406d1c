#include "app/cli/help.h"

#include "core/report/wrap.h"

#include <fmt/format.h>

namespace launchscope::cli {

namespace {

std::string helpLine(const std::string& name, const std::string& description) {
    constexpr std::size_t column = 30;
    const std::string left = "  " + name;
    const bool fits = report::columnsOf(left) < column;
    return fmt::format("{}{}\n", fits ? report::padded(left, column) : left + '\n' + std::string(column, ' '),
                       description);
}

std::string helpLine(const CLI::Option& option, const Context& context) {
    std::string name = option.get_name(option.get_positional(), !option.get_positional());
    if (const std::string type = option.get_type_name(); option.get_expected_min() > 0 && !type.empty()) {
        name += ' ' + type;
    }
    if (option.get_required()) {
        name += ' ' + context.text("cli.heading.required");
    }
    return helpLine(name, option.get_description());
}

} // namespace

std::string helpOf(const CLI::App& command, const Context& context) {
    const bool top = command.get_parent() == nullptr;
    std::string usage =
        fmt::format("launchscope{} [{}]", top ? "" : ' ' + command.get_name(), context.text("cli.heading.anyOptions"));
    std::string arguments;
    std::string options;
    for (const CLI::Option* option : command.get_options()) {
        (option->get_positional() ? arguments : options) += helpLine(*option, context);
        if (option->get_positional()) {
            const std::string name = option->get_name(true);
            usage += option->get_required() ? fmt::format(" {}", name) : fmt::format(" [{}]", name);
        }
    }
    std::string commands;
    for (const CLI::App* each : command.get_subcommands({})) {
        commands += helpLine(each->get_name(), each->get_description());
    }
    usage += top ? fmt::format(" [{}]", context.text("cli.heading.anyCommand")) : "";
    const auto section = [&](std::string_view heading, const std::string& lines) {
        return lines.empty() ? "" : fmt::format("\n{}:\n{}", context.text(heading), lines);
    };
    return fmt::format("{}\n{}: {}\n{}{}{}{}", command.get_description(), context.text("cli.heading.usage"), usage,
                       section("cli.heading.arguments", arguments), section("cli.heading.options", options),
                       section("cli.heading.commands", commands),
                       top ? '\n' + context.text("cli.examples") + '\n' : "");
}

} // namespace launchscope::cli
