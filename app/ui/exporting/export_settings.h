#pragma once

#include "app/export/exporter.h"
#include "app/ui/row_model.h"
#include "app/ui/stepping/playback.h"

namespace launchscope::ui {

/// The choices of the export dialog. An int that names an enumeration holds one of its values.
class ExportSettings : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("The export job owns it")
    /// An exporting::Format.
    Q_PROPERTY(int format MEMBER format_ NOTIFY changed)
    /// An ExportSettings::Scope.
    Q_PROPERTY(int scope MEMBER scope_ NOTIFY changed)
    /// An index into `phases`.
    Q_PROPERTY(int phase MEMBER phase_ NOTIFY changed)
    /// The range, numbered as the window numbers its rows.
    Q_PROPERTY(int firstNumber MEMBER firstNumber_ NOTIFY changed)
    Q_PROPERTY(int lastNumber MEMBER lastNumber_ NOTIFY changed)
    /// As views.h numbers them.
    Q_PROPERTY(int view MEMBER view_ NOTIFY changed)
    /// A text::Language.
    Q_PROPERTY(int language MEMBER language_ WRITE setLanguage NOTIFY changed)
    /// A render::Theme.
    Q_PROPERTY(int theme MEMBER theme_ NOTIFY changed)
    /// An exporting::Paper.
    Q_PROPERTY(int paper MEMBER paper_ NOTIFY changed)
    Q_PROPERTY(bool explanations MEMBER explanations_ NOTIFY changed)
    Q_PROPERTY(bool numbered MEMBER numbered_ NOTIFY changed)
    Q_PROPERTY(bool minorFolded MEMBER minorFolded_ NOTIFY changed)
    Q_PROPERTY(bool phasePerPage MEMBER phasePerPage_ NOTIFY changed)
    Q_PROPERTY(bool split MEMBER split_ NOTIFY changed)
    Q_PROPERTY(bool deck MEMBER deck_ NOTIFY changed)
    Q_PROPERTY(QString title MEMBER title_ NOTIFY changed)
    Q_PROPERTY(QString problem READ problem NOTIFY changed)
    Q_PROPERTY(QString ending READ ending NOTIFY changed)
    Q_PROPERTY(QList<QString> phases MEMBER phases_ NOTIFY reset)
    /// name, shown.
    Q_PROPERTY(launchscope::ui::RowModel* lanes READ lanes CONSTANT)

public:
    enum Scope : std::uint8_t { Whole, Phase, Range };

    explicit ExportSettings(const Playback& playback);

    /// Takes over what is on screen. The format, the paper and the switches stay as they were last chosen.
    /// A title that is the catalogue's entry for `titleKey` follows the export's language until it is changed.
    void startFrom(const diagram::Selection& shown, const QString& title, const std::string& titleKey,
                   text::Language language, bool dark, bool picturesOnly);
    /// Why these choices cannot be exported; empty if they can.
    [[nodiscard]] QString problem() const;
    [[nodiscard]] exporting::Options options() const;
    [[nodiscard]] QString ending() const;
    [[nodiscard]] RowModel* lanes() { return &lanes_; }

    void setLanguage(int language);
    Q_INVOKABLE void toggleLane(const QString& name);

signals:
    void changed();
    void reset();

private:
    [[nodiscard]] diagram::Selection selection() const;
    void listLanes();

    const Playback* playback_;
    /// The trace and the rows that `phases` and the numbers refer to.
    SharedTrace trace_ = std::make_shared<trace::Trace>();
    diagram::Rows rows_;
    diagram::Selection shown_;
    int format_ = 0;
    int scope_ = Whole;
    int phase_ = 0;
    int firstNumber_ = 1;
    int lastNumber_ = 1;
    int view_ = 0;
    int language_ = 0;
    int theme_ = 0;
    int paper_ = 0;
    bool explanations_ = false;
    bool numbered_ = false;
    bool minorFolded_ = false;
    bool phasePerPage_ = false;
    bool split_ = false;
    bool deck_ = false;
    QString title_;
    std::string titleKey_;
    text::Language windowLanguage_ = text::Language::English;
    QStringList phases_;
    RowModel lanes_;
};

} // namespace launchscope::ui
