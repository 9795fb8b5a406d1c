#include "app/cli/commands.h"
#include "app/cli/picture_options.h"

#include <memory>

namespace launchscope::cli {

Run declareCourse(CLI::App& command, const Context& context) {
    const auto folder = std::make_shared<std::string>();
    const auto options = std::make_shared<exporting::Options>(exporting::Options{.format = exporting::Format::Html});
    command.add_option("-o,--output", *folder, context.text("cli.course.output"))->type_name("FOLDER")->required();
    addThemeOption(command, *options, context);
    return [folder, options, &context] {
        writeAndList(*options, context, [&] { return exporting::exportCourse(*options, *folder); });
    };
}

} // namespace launchscope::cli
