#include "tests/docs/help.h"
#include "tests/docs/workspace.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace launchscope::docs {
namespace {

/// Those of `wanted` that `present` lacks.
std::string missing(QStringList wanted, const QStringList& present) {
    wanted.removeIf([&](const QString& word) { return word.isEmpty() || present.contains(word); });
    wanted.removeDuplicates();
    return wanted.join(' ').toStdString();
}

QStringList allFlags() {
    QStringList flags;
    for (const QString& command : commands()) {
        flags += flagsOf(command);
    }
    return flags;
}

TEST(Reference, TheHelpIsUnderstood) {
    EXPECT_EQ(missing({"list", "log"}, commands()), "");
    EXPECT_EQ(missing({"--help", "--output", "--phase-per-page", "--colour"}, flagsOf("export")), "--colour");
}

TEST(Reference, TheCommandLinePageOrThePageOfACommandHasEachFlag) {
    const QString page = readText("docs/command-line.md");
    EXPECT_EQ(missing(commands(), captures(R"(^\| `(\w+)` \|)", page)), "");
    EXPECT_EQ(missing(flagsIn(page), allFlags()), "");
    for (const QString& command : commands()) {
        QString text = page;
        for (const QString& linked : captures(R"(^\| `)" + command + R"(` \|.*\]\(([\w-]+\.md))", page)) {
            text += readText("docs/" + linked);
        }
        EXPECT_EQ(missing(flagsOf(command), flagsIn(text)), "") << command.toStdString();
    }
}

TEST(Reference, TheManPageHasEachCommandAndFlagAndNoOtherFlag) {
    const QString page = readPage("packaging/launchscope.1").text;
    EXPECT_EQ(missing(commands(), captures(R"(^\.TP\n\.BI? (\w+))", page)), "");
    EXPECT_EQ(missing(allFlags(), flagsIn(page)), "");
    EXPECT_EQ(missing(flagsIn(page), allFlags()), "");
}

/// What bash offers for the last of these words, which follow the program's name.
QStringList completionsOf(const QString& words) {
    Workspace workspace;
    workspace.write("completion", readText("packaging/launchscope.bash"));
    const QString script = "source ./completion; COMP_WORDS=(launchscope " + words + R"sh()
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _launchscope launchscope "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
        echo -n "${COMPREPLY[*]}")sh";
    return QString::fromStdString(workspace.run(script).out).split(' ');
}

TEST(Reference, BashCompletesEachCommandAndFlag) {
    EXPECT_EQ(missing(commands(), completionsOf("''")), "");
    for (const QString& command : commands()) {
        EXPECT_EQ(missing(flagsOf(command), completionsOf(command + " --")), "") << command.toStdString();
    }
}

/// At any depth, but for those of `arguments`, which are data.
QStringList fieldsOf(const nlohmann::json& value) {
    QStringList fields;
    if (value.is_structured()) {
        for (const auto& item : value.items()) {
            fields << (value.is_object() ? QString::fromStdString(item.key()) : "");
            fields += item.key() == "arguments" ? QStringList() : fieldsOf(item.value());
        }
    }
    fields.removeDuplicates();
    return fields;
}

TEST(Reference, EachFieldOfTheJsonIsOnItsPage) {
    for (const auto& [path, command] : {std::pair("docs/command-line.md", "run cold-start"),
                                        {"docs/compare.md", "compare cold-start --android 8 --android 14"},
                                        {"docs/logs.md", "log log.txt"}}) {
        QStringList named;
        for (const Snippet& span : readPage(path).spans) {
            named << span.text.section('.', -1);
        }
        const auto printed =
            nlohmann::json::parse(Workspace().run(QString("launchscope %1 --format json").arg(command)).out);
        EXPECT_EQ(missing(fieldsOf(printed), named), "") << path;
    }
}

} // namespace
} // namespace launchscope::docs
