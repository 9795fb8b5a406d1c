#include "tests/docs/examples.h"

#include "tests/docs/help.h"
#include "tests/docs/workspace.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace launchscope::docs {

namespace {

bool callsTheProgram(const QString& line) {
    static const QRegularExpression call("^(launchscope|scripts/run)( |$)");
    return line.contains(call);
}

/// "" for the window.
QString commandIn(const QString& line) {
    const QString word = line.section(' ', 1, 1);
    return commands().contains(word) ? word : "";
}

/// Each returns what is wrong, or nothing.
class Checks {
public:
    QString command(const QString& line) {
        const testing_support::Outcome ran = workspace_.run(line);
        QStringList complaints = QString::fromStdString(ran.err).split('\n', Qt::SkipEmptyParts);
        if (commandIn(line).isEmpty()) {
            complaints.removeIf(
                [](const QString& said) { return said.contains("no display") || said.contains("图形界面"); });
        }
        if (ran.status != 0 || !complaints.isEmpty()) {
            return QString("'%1' ends with %2: %3").arg(line, QString::number(ran.status), complaints.value(0));
        }
        // An export lists the files that it wrote.
        const QString printed = QString::fromStdString(ran.out).section('\n', 0, 0);
        const QString file = line.contains(" -o ") ? printed : line.section(" > ", 1);
        const bool hasResult = file.isEmpty() ? !printed.isEmpty() : workspace_.hasContent(file);
        return hasResult ? "" : "'" + line + "' has no result";
    }

    QString yaml(const QString& text) {
        workspace_.write("example.yaml", text);
        return command(text.contains(QRegularExpression("(^|\n)stops:")) ? "launchscope example.yaml"
                                                                         : "launchscope run example.yaml");
    }

    QString special(const SpecialCase& special, const QString& text) {
        if (special.check == Check::OutputOf) {
            const testing_support::Outcome ran = workspace_.run(special.subject);
            const QString printed = '\n' + QString::fromStdString(ran.out + ran.err);
            return printed.contains('\n' + text) ? "" : "'" + special.subject + "' prints instead:" + printed;
        }
        if (special.check == Check::ExcerptOf) {
            const QStringList whole = readText(special.subject).split('\n');
            qsizetype at = -1;
            for (const QString& line : text.split('\n', Qt::SkipEmptyParts)) {
                at = whole.indexOf(line, at + 1);
                if (at < 0) {
                    return special.subject + " does not go on with '" + line + "'";
                }
            }
        }
        return {};
    }

    static QString synopsis(const QString& line) {
        static const QRegularExpression lowerCase("^[a-z]+$");
        if (line.section(' ', 1, 1).contains(lowerCase) && commandIn(line).isEmpty()) {
            return "'" + line + "' names no command";
        }
        for (const QString& flag : flagsIn(line)) {
            if (!flagsOf(commandIn(line)).contains(flag)) {
                return "'" + line + "' has no " + flag;
            }
        }
        return {};
    }

private:
    Workspace workspace_;
};

/// Decides which check each part of a page gets.
class PageRun {
public:
    PageRun(const Page& page, const std::vector<SpecialCase>& specialCases)
        : page_(&page), specialCases_(&specialCases) {}

    QString problems() && {
        for (const Snippet& block : page_->blocks) {
            checkBlock(block);
        }
        for (const Snippet& span : page_->spans) {
            note(span, problemWithSpan(span.text.simplified()));
        }
        for (const SpecialCase& special : *specialCases_) {
            if (special.page == page_->path && !used_.contains(&special)) {
                note({}, "no example begins with '" + special.opening + "' any more");
            }
        }
        return problems_;
    }

private:
    void note(const Snippet& where, const QString& problem) {
        problems_ += problem.isEmpty() ? "" : page_->report(where, problem);
    }

    void checkBlock(const Snippet& block) {
        const bool isSynopsis = block.language == "text" && callsTheProgram(block.text);
        if (block.language != "sh" && !isSynopsis) {
            const bool isFile = block.language == "yaml" && specialCaseFor(block.text) == nullptr;
            note(block, isFile ? checks_.yaml(block.text) : problemAsSpecialCase(block.text));
            return;
        }
        static const QRegularExpression comment("(^| +)#.*");
        Snippet where = block;
        for (QString line : block.text.split('\n')) {
            if (line.remove(comment); callsTheProgram(line) && specialCaseFor(line) == nullptr) {
                note(where, isSynopsis ? Checks::synopsis(line) : checks_.command(line));
            } else if (!line.isEmpty()) {
                note(where, problemAsSpecialCase(line));
            }
            ++where.line;
        }
    }

    QString problemWithSpan(QString span) {
        if (span.startsWith("apps: ")) {
            return checks_.yaml(span + "\nsteps: [home]");
        }
        if (!callsTheProgram(span)) {
            return {};
        }
        // Prose may name a command without its arguments.
        if (span.contains('[') || span.count(' ') <= 1) {
            return Checks::synopsis(span);
        }
        return checks_.command(span.replace(QRegularExpression(R"(\b(SCENARIO|NAME)\b)"), "cold-start"));
    }

    QString problemAsSpecialCase(const QString& text) {
        const SpecialCase* special = specialCaseFor(text);
        if (special == nullptr) {
            return "'" + text.section('\n', 0, 0) +
                   "' is neither run nor a special case in tests/docs/examples_test.cpp";
        }
        used_.insert(special);
        return checks_.special(*special, text);
    }

    [[nodiscard]] const SpecialCase* specialCaseFor(const QString& text) const {
        const auto found = std::ranges::find_if(*specialCases_, [&](const SpecialCase& special) {
            return special.page == page_->path && text.startsWith(special.opening);
        });
        return found == specialCases_->end() ? nullptr : &*found;
    }

    const Page* page_;
    const std::vector<SpecialCase>* specialCases_;
    std::set<const SpecialCase*> used_;
    Checks checks_;
    QString problems_;
};

} // namespace

QString problemsWithExamples(const Page& page, const std::vector<SpecialCase>& specialCases) {
    return PageRun(page, specialCases).problems();
}

} // namespace launchscope::docs
