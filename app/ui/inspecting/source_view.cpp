#include "app/ui/inspecting/source_view.h"

#include "app/render/palette.h"
#include "app/ui/conversions.h"
#include "core/android/engine.h"
#include "core/scenario/input_error.h"
#include "core/scenario/source_file.h"
#include "core/source/java.h"
#include "core/source/sdk.h"

#include <QDir>
#include <QSettings>

namespace launchscope::ui {

namespace {

constexpr auto sourcesFolderKey = "sourcesFolder";

std::optional<std::filesystem::path> installedSources(int apiLevel) {
    // After the user's own choices come Android Studio's, on Linux, macOS and Windows.
    const QStringList folders = {QSettings().value(sourcesFolderKey).toString(),
                                 qEnvironmentVariable("ANDROID_HOME"),
                                 qEnvironmentVariable("ANDROID_SDK_ROOT"),
                                 QDir::home().filePath("Android/Sdk"),
                                 QDir::home().filePath("Library/Android/sdk"),
                                 QDir(qEnvironmentVariable("LOCALAPPDATA", QDir::homePath())).filePath("Android/Sdk")};
    for (const QString& folder : folders) {
        if (auto found = source::sourcesFolder(pathOf(QDir::cleanPath(folder)), apiLevel)) {
            return found;
        }
    }
    return std::nullopt;
}

QColor inkOf(source::Style style, const render::Palette& palette) {
    switch (style) {
    case source::Style::Keyword:
        return palette.fork;
    case source::Style::Literal:
        return palette.socket;
    case source::Style::Comment:
        return palette.mutedText;
    case source::Style::Annotation:
        return palette.decision;
    case source::Style::Callee:
        return palette.accent;
    case source::Style::Plain:
        break;
    }
    return palette.text;
}

QString markupOf(const source::CodeLine& line, const render::Palette& palette) {
    QString markup;
    for (const source::Piece& piece : line.pieces) {
        QString text = qs(piece.text).toHtmlEscaped();
        if (piece.style == source::Style::Callee) {
            text = "<b>" + text + "</b>";
        }
        markup += piece.style == source::Style::Plain
                      ? text
                      : "<font color=\"" + inkOf(piece.style, palette).name() + "\">" + text + "</font>";
    }
    return markup;
}

/// A constructor is declared and called by the name of its class.
std::string_view nameInSource(const trace::Method& method) {
    if (method.bareName() != "<init>") {
        return method.bareName();
    }
    const std::string_view type = method.shortName().substr(0, method.shortName().rfind('.'));
    return type.substr(type.rfind('$') + 1);
}

} // namespace

SourceView::SourceView(const Playback& playback, const Wording& wording) : playback_(&playback), wording_(&wording) {
    connect(this, &SourceView::optionsChanged, this, &SourceView::refresh);
    connect(playback_, &Playback::moved, this, &SourceView::refresh);
    connect(wording_, &Wording::changed, this, &SourceView::refresh);
}

void SourceView::chooseFolder(const QUrl& folder) {
    QSettings().setValue(sourcesFolderKey, folder.toLocalFile());
    refresh();
}

void SourceView::refresh() {
    if (!active_) {
        return;
    }
    const trace::Trace& trace = playback_->trace();
    source::CallSite site = source::siteAt(trace, playback_->step());
    if (showsCaller_ && site.frame != trace::none) {
        site = source::siteLeadingTo(trace, site.frame);
    }
    method_ = place_ = problem_ = installCommand_ = QString();
    link_.clear();
    markedRow_ = 0;
    if (site.frame == trace::none) {
        problem_ = wording_->text("source.none");
        lines_.assign({});
    } else if (source::isLeftOutOfSdk(*trace.methodOf(site.frame))) {
        problem_ = wording_->text("source.leftOut", {{"method", std::string(trace.methodOf(site.frame)->shortName())},
                                                     {"release", std::to_string(trace.android)}});
        lines_.assign({});
    } else {
        const trace::Method& method = *trace.methodOf(site.frame);
        method_ = qs(method.shortName());
        place_ = qs(method.file) + u':' + QString::number(method.line);
        link_ = qs(source::codeSearchLink(method, trace.android));
        lines_.assign(read(site));
    }
    emit changed();
}

RowList SourceView::read(const source::CallSite& site) {
    const trace::Trace& trace = playback_->trace();
    const int apiLevel = android::apiLevelOf(trace.android);
    const auto folder = installedSources(apiLevel);
    if (!folder) {
        const std::string chosen = QSettings().value(sourcesFolderKey).toString().toStdString();
        problem_ = wording_->text(
            chosen.empty() ? "source.missing" : "source.notInFolder",
            {{"release", std::to_string(trace.android)}, {"api", std::to_string(apiLevel)}, {"folder", chosen}});
        installCommand_ = QStringLiteral("sdkmanager \"sources;android-%1\"").arg(apiLevel);
        return {};
    }
    const trace::Method& method = *trace.methodOf(site.frame);
    const std::string file = (*folder / method.file).string();
    std::string java;
    try {
        scenario::Notes ignored;
        java = scenario::readSourceFile(file, ignored);
    } catch (const scenario::InputError& error) {
        problem_ = qs(text::wordsOf(error).in(wording_->language()));
        return {};
    }
    const std::string_view callee = site.callee == trace::none ? "" : nameInSource(*trace.methodOf(site.callee));
    const render::Palette& palette = render::Palette::of(dark_ ? render::Theme::Dark : render::Theme::Light);
    RowList rows;
    const std::vector<source::CodeLine> code = source::methodIn(java, nameInSource(method), method.line, callee);
    const trace::Step& current = trace.steps[playback_->step()];
    const bool decides = current.kind == trace::StepKind::Branch && current.parent == site.frame;
    const std::optional<int> condition =
        decides ? source::lineWith(code, source::conditionsOf(trace, playback_->step())) : std::nullopt;
    for (const source::CodeLine& line : code) {
        const bool marked = line.hasCallee() || line.number == condition;
        if (marked && markedRow_ == 0) {
            markedRow_ = static_cast<int>(rows.size());
        }
        rows.append({{"number", line.number},
                     {"indent", line.indent},
                     {"marked", marked},
                     {"markup", markupOf(line, palette)}});
    }
    if (rows.isEmpty()) {
        problem_ = wording_->text("source.noMethod", {{"file", file}, {"method", nameInSource(method)}});
    }
    return rows;
}

} // namespace launchscope::ui
