#include "app/ui/exporting/export_job.h"

#include "app/export/destinations.h"
#include "app/ui/conversions.h"
#include "core/text/error.h"

#include <QClipboard>
#include <QGuiApplication>

namespace launchscope::ui {

namespace {

constexpr int previewWidth = 1400;

QString joinedWith(QString first, const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) {
        first += u'\n' + qs(warning);
    }
    return first.trimmed();
}

} // namespace

ExportJob::ExportJob(const Document& document, const Playback& playback, const Comparison& comparison,
                     const LessonPlayer& lesson, const Wording& wording)
    : document_(&document), playback_(&playback), comparison_(&comparison), lesson_(&lesson), wording_(&wording),
      settings_(playback) {
    worker_.setMaxThreadCount(1);
    connect(&settings_, &ExportSettings::changed, this, &ExportJob::requestPreview);
    connect(&settings_, &ExportSettings::changed, this, &ExportJob::forgetOutcome);
}

ExportJob::~ExportJob() {
    cancel();
    worker_.waitForDone();
}

void ExportJob::begin(lanes::LaneView* view) {
    const bool comparing = comparison_->active();
    trace_ = comparing ? comparison_->left() : playback_->sharedTrace();
    rightTrace_ = comparing ? comparison_->right() : nullptr;
    apps_ = scene::Apps(document_->scenario());
    showPreview({}, {});
    settings_.startFrom(view->selection(), document_->title(), "scenario." + document_->scenario().origin,
                        wording_->language(), view->dark(), comparing);
}

exporting::Options ExportJob::options() const {
    exporting::Options chosen = settings_.options();
    chosen.apps = apps_;
    chosen.deck = chosen.deck && !rightTrace_;
    return chosen;
}

void ExportJob::inBackground(std::function<Ending()> work, std::function<void(QString)> onError) {
    worker_.start([this, work = std::move(work), onError = std::move(onError)] {
        Ending ending;
        try {
            ending = work();
        } catch (const std::exception& error) { // one that left this thread would end the program
            ending = [this, onError, message = text::wordsOf(error)] { onError(qs(message.in(wording_->language()))); };
        }
        QMetaObject::invokeMethod(this, ending, Qt::QueuedConnection);
    });
}

void ExportJob::forgetOutcome() {
    outcome_.clear();
    failed_ = false;
    emit statusChanged();
}

void ExportJob::requestPreview() {
    // Changes that come while one is being drawn make for one more, not for a queue of them.
    previewStale_ = previewing_;
    if (previewing_ || !trace_) {
        return;
    }
    if (!settings_.problem().isEmpty()) {
        showPreview({}, {});
        return;
    }
    previewing_ = true;
    const auto arrived = [this](const exporting::Preview& preview, const QString& note) {
        previewing_ = false;
        if (previewStale_) {
            requestPreview();
        } else {
            showPreview(preview, note);
        }
    };
    inBackground(
        [this, arrived, left = trace_, right = rightTrace_, options = this->options()]() -> Ending {
            const exporting::Preview preview = right
                                                   ? exporting::previewComparison(*left, *right, options, previewWidth)
                                                   : exporting::preview(*left, options, previewWidth);
            return [this, arrived, preview, pages = options.format == exporting::Format::Pdf] {
                const QString parts = wording_->text(pages ? "window.export.pages" : "window.export.files",
                                                     {{"count", std::to_string(preview.parts)}});
                arrived(preview, joinedWith(preview.parts > 1 ? parts : QString(), preview.warnings));
            };
        },
        [arrived](const QString& message) { arrived({}, message); });
}

void ExportJob::showPreview(const exporting::Preview& preview, const QString& note) {
    previewImage_ = preview.image;
    previewText_ = qs(preview.text);
    previewNote_ = note;
    inParts_ = preview.parts > 1 && settings_.options().format != exporting::Format::Pdf;
    emit previewChanged();
}

void ExportJob::runExclusive(std::function<Ending()> work) {
    if (busy_ || !trace_ || !settings_.problem().isEmpty()) {
        return;
    }
    busy_ = true;
    cancelled_ = false;
    progress_ = 0;
    forgetOutcome();
    inBackground(std::move(work), [this](const QString& message) { finish(message, true); });
}

void ExportJob::finish(const QString& outcome, bool failed) {
    busy_ = false;
    outcome_ = outcome;
    failed_ = failed;
    emit statusChanged();
}

void ExportJob::write(const QUrl& url, bool confirmed) {
    target_ = pathOf(url.toLocalFile());
    replaceable_.assign(confirmed ? 1 : 0, target_);
    writeTarget();
}

void ExportJob::writeTarget() {
    exporting::Options options = this->options();
    options.inputs = document_->inputs();
    options.replaceable = replaceable_;
    const exporting::Progress report = [this](double done) {
        QMetaObject::invokeMethod(
            this,
            [this, done] {
                progress_ = done;
                emit statusChanged();
            },
            Qt::QueuedConnection);
        return !cancelled_;
    };
    std::optional<lesson::Lesson> taught;
    if (lesson_->active() && options.format == exporting::Format::Html) {
        options.inputs.emplace_back(taught.emplace(lesson_->lesson()).origin);
    }
    runExclusive([this, report, file = target_, left = trace_, right = rightTrace_, taught, options]() -> Ending {
        exporting::Result result;
        if (taught) {
            result = exporting::exportLesson(*taught, options, file, report);
        } else {
            result = right ? exporting::exportComparison(*left, *right, options, file, report)
                           : exporting::exportTrace(*left, options, file, report);
        }
        return [this, result] {
            finish(result.occupied.empty() ? describe(result) : QString(), false);
            if (!result.occupied.empty()) {
                replaceable_.insert(replaceable_.end(), result.occupied.begin(), result.occupied.end());
                emit occupied(qs(exporting::namesOf(result.occupied)));
            }
        };
    });
}

QString ExportJob::describe(const exporting::Result& result) const {
    if (result.files.empty()) {
        return wording_->text("window.export.cancelled");
    }
    const std::string first = QString::fromStdU16String(result.files.front().u16string()).toStdString();
    return joinedWith(wording_->text(result.files.size() == 1 ? "window.export.wrote" : "window.export.wroteParts",
                                     {{"file", first}, {"count", std::to_string(result.files.size())}}),
                      result.warnings);
}

void ExportJob::copyImage() {
    runExclusive([this, trace = trace_, options = this->options()]() -> Ending {
        return [this, image = exporting::clipboardImage(*trace, options)] {
            QGuiApplication::clipboard()->setImage(image);
            finish(wording_->text("window.export.copied"), false);
        };
    });
}

void ExportJob::copyText(exporting::Format format) {
    exporting::Options options = this->options();
    options.format = format;
    runExclusive([this, trace = trace_, options]() -> Ending {
        return [this, text = qs(exporting::clipboardText(*trace, options))] {
            QGuiApplication::clipboard()->setText(text);
            finish(wording_->text("window.export.copied"), false);
        };
    });
}

} // namespace launchscope::ui
