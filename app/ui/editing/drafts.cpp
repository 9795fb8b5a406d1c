#include "app/ui/editing/drafts.h"

#include "app/ui/conversions.h"
#include "core/files/write.h"
#include "core/scenario/reader.h"
#include "core/scenario/writer.h"

#include <QDir>
#include <QJsonDocument>
#include <QUuid>

namespace launchscope::ui {

Drafts::Drafts(Document& document, Notices& notices, const Wording& wording)
    : document_(&document), notices_(&notices), wording_(&wording) {
    constexpr int settleMs = 150;
    settle_.setSingleShot(true);
    settle_.setInterval(settleMs);
    connect(&settle_, &QTimer::timeout, this, &Drafts::update);
    connect(wording_, &Wording::changed, this, &Drafts::changed);
}

Drafts::~Drafts() {
    if (own_) {
        QFile::remove(own_->file);
    }
}

void Drafts::keepIn(const QString& folder) {
    folder_ = folder;
    connect(document_, &Document::changed, this, [this] {
        if (!settle_.isActive()) {
            settle_.start();
        }
    });
    offerNewestOrphan();
}

std::optional<Drafts::Claim> Drafts::claim(const QString& file) {
    auto lock = std::make_unique<QLockFile>(file + ".lock");
    lock->setStaleLockTime(0); // it is stale when its process has gone, and never by age
    return lock->tryLock() ? std::optional(Claim{file, std::move(lock)}) : std::nullopt;
}

void Drafts::offerNewestOrphan() {
    orphan_.reset();
    offered_ = {};
    for (const QFileInfo& draft : QDir(folder_).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QFile file(draft.filePath());
        if (auto claimed = claim(draft.filePath()); claimed && file.open(QIODevice::ReadOnly)) {
            if (const QJsonObject content = QJsonDocument::fromJson(file.readAll()).object();
                content.contains("scenario")) {
                orphan_ = std::move(claimed);
                offered_ = content;
                break;
            }
        }
    }
    emit changed();
}

QString Drafts::offer() const {
    if (!orphan_) {
        return {};
    }
    const QString time = QFileInfo(orphan_->file).lastModified().toString(u"yyyy-MM-dd HH:mm");
    return wording_->text("window.draft.offer",
                          {{"title", offered_["title"].toString().toStdString()}, {"time", time.toStdString()}});
}

void Drafts::restore() {
    if (!orphan_) {
        return;
    }
    const QString file = orphan_->file;
    const QJsonObject content = offered_;
    try {
        scenario::Scenario draft =
            scenario::parseScenario(content["scenario"].toString().toStdString(), file.toStdString());
        draft.origin = content["source"].toString().toStdString();
        draft.notes.package = content["package"].toString().toStdString();
        if (document_->resume(draft, content["release"].toInt()) && update()) {
            QFile::remove(file);
        }
    } catch (const text::Error& error) {
        notices_->report(text::wordsOf(error));
    }
    orphan_.reset();
    emit changed();
}

void Drafts::discard() {
    if (orphan_ && QFile::remove(orphan_->file)) {
        offerNewestOrphan();
    }
}

bool Drafts::update() {
    if (!document_->modified()) {
        // Changes that a reload has displaced stay in the last copy.
        if (own_ && !document_->atRisk()) {
            QFile::remove(own_->file);
            own_.reset();
        }
        return true;
    }
    const scenario::Scenario& edited = document_->scenario();
    const QJsonObject draft{{"title", document_->title()},
                            {"source", document_->file().isEmpty() ? qs(edited.origin) : document_->file()},
                            {"package", qs(edited.notes.package)},
                            {"release", document_->release()},
                            {"scenario", qs(scenario::toYaml(edited))}};
    if (!own_ && QDir().mkpath(folder_)) {
        own_ = claim(QDir(folder_).filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json"));
    }
    bool written = false;
    try {
        if (own_) {
            files::writeFile(pathOf(own_->file), QJsonDocument(draft).toJson().toStdString());
            written = true;
        }
    } catch (const files::FileError&) {
        written = false;
    }
    if (!std::exchange(failed_, !written) && !written) { // said once, and not at every change
        notices_->fail(
            wording_->text("window.draft.failed", {{"folder", QDir::toNativeSeparators(folder_).toStdString()}}));
    }
    return written;
}

} // namespace launchscope::ui
