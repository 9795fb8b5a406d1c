#include "app/ui/editing/file_picker.h"

#include <QFileDialog>
#include <QGuiApplication>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTranslator>
#include <QWindow>

#include <algorithm>

namespace launchscope::ui {

namespace {

/// Where the last dialog of any picker ended; empty before the first.
QString& lastFolder() {
    static QString folder;
    return folder;
}

/// The working folder may be the program's own, which is no place for the user's files.
QString folderToSaveIn() {
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QFileInfo::exists(documents) ? documents : QDir::homePath();
}

QStringList endingsIn(const QString& filter) {
    QStringList endings;
    for (const QRegularExpressionMatch& match : QRegularExpression(R"(\*(\.\w+))").globalMatch(filter)) {
        endings.append(match.captured(1));
    }
    return endings;
}

QList<QUrl> usualPlaces() {
    QList<QUrl> places;
    for (const auto kind : {QStandardPaths::HomeLocation, QStandardPaths::DesktopLocation,
                            QStandardPaths::DocumentsLocation, QStandardPaths::DownloadLocation}) {
        if (const QString folder = QStandardPaths::writableLocation(kind); QFileInfo::exists(folder)) {
            places.append(QUrl::fromLocalFile(folder));
        }
    }
    return places;
}

} // namespace

FilePicker::~FilePicker() {
    delete dialog_;
}

QFileDialog& FilePicker::newDialog() {
    // For a dialog that Qt draws, in the window's language.
    auto translator = std::make_unique<QTranslator>();
    if (translator->load(qtTrId("window.file.qtCatalogue"), QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(translator.get());
    }
    dialog_ = new QFileDialog(nullptr, title_, lastFolder());
    translator.release()->setParent(dialog_);
    dialog_->setAttribute(Qt::WA_DeleteOnClose);
    dialog_->setNameFilters(filters_);
    connect(dialog_, &QFileDialog::fileSelected, this, &FilePicker::takeChoice);
    return *dialog_;
}

void FilePicker::showDialog() {
    QWindow* owner = QGuiApplication::focusWindow();
    dialog_->setWindowModality(Qt::ApplicationModal);
    dialog_->winId(); // gives it a window, which can have an owner
    dialog_->windowHandle()->setTransientParent(owner == nullptr || owner->isModal() ? nullptr : owner);
    dialog_->show();
    // Only a dialog that Qt draws has a list of places, and that only once it shows.
    if (QList<QUrl> places = dialog_->sidebarUrls(); !places.isEmpty()) {
        std::ranges::copy_if(usualPlaces(), std::back_inserter(places),
                             [&](const QUrl& url) { return !places.contains(url); });
        dialog_->setSidebarUrls(places);
    }
}

void FilePicker::askToOpen() {
    newDialog().setFileMode(QFileDialog::ExistingFile);
    showDialog();
}

void FilePicker::askForFolder() {
    QFileDialog& dialog = newDialog();
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    showDialog();
}

void FilePicker::askToSave(const QString& suggestion, bool confirming) {
    QFileDialog& dialog = newDialog();
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setOption(QFileDialog::DontConfirmOverwrite, !confirming);
    if (lastFolder().isEmpty()) {
        dialog.setDirectory(folderToSaveIn());
    }
    dialog.selectFile(suggestion);
    showDialog();
}

void FilePicker::takeChoice(const QString& file) {
    lastFolder() = QFileInfo(file).absolutePath();
    const QStringList endings = endingsIn(filters_.value(0));
    const auto hasEnding = [&](const QString& ending) { return file.endsWith(ending, Qt::CaseInsensitive); };
    const bool lacksEnding =
        dialog_->acceptMode() == QFileDialog::AcceptSave && std::ranges::none_of(endings, hasEnding);
    const QString whole = lacksEnding ? QString(file + endings.value(0)) : file;
    // The dialog has asked about the name as it was typed, and must now ask about the one that it stands for.
    const bool unasked =
        lacksEnding && QFileInfo::exists(whole) && !dialog_->testOption(QFileDialog::DontConfirmOverwrite);
    QMetaObject::invokeMethod(
        this, [this, whole, unasked] { unasked ? askToSave(whole, true) : emit chosen(QUrl::fromLocalFile(whole)); },
        Qt::QueuedConnection);
}

} // namespace launchscope::ui
