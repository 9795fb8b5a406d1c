#pragma once

#include "tests/docs/page.h"
#include "tests/support/program.h"
#include "tests/support/scratch_folder.h"

namespace launchscope::docs {

/// A reader's folder: it has the files that examples name, and the program as `launchscope` and as `scripts/run`.
class Workspace {
public:
    Workspace() {
        namespace fs = std::filesystem;
        fs::copy(fromRoot("tests/docs/fixtures").toStdString(), folder_.pathOf(""), fs::copy_options::recursive);
        fs::create_directory(folder_.pathOf("scripts"));
        for (const char* name : {"scripts/run", "scripts/launchscope"}) {
            fs::create_symlink(LAUNCHSCOPE_PROGRAM, folder_.pathOf(name));
        }
    }

    [[nodiscard]] testing_support::Outcome run(const QString& script) const {
        const std::string opening = R"(cd "$0" && PATH=$PWD/scripts:$PATH || exit; )";
        return testing_support::runAsUser("bash",
                                          {"-o", "pipefail", "-c", opening + script.toStdString(), folder_.pathOf("")});
    }

    void write(std::string_view name, const QString& text) { folder_.write(name, text.toStdString()); }
    [[nodiscard]] bool hasContent(const QString& name) const { return !folder_.read(name.toStdString()).empty(); }

private:
    testing_support::ScratchFolder folder_;
};

} // namespace launchscope::docs
