#pragma once

#include "app/render/palette.h"

#include <QObject>
#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace launchscope::ui {

/// The diagram's palette and fonts, for the theme in QML to build on.
class ThemeColours : public QObject {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(bool dark MEMBER dark_ NOTIFY changed)
    Q_PROPERTY(QColor background READ background NOTIFY changed)
    Q_PROPERTY(QColor surface READ surface NOTIFY changed)
    Q_PROPERTY(QColor border READ border NOTIFY changed)
    Q_PROPERTY(QColor text READ text NOTIFY changed)
    Q_PROPERTY(QColor mutedText READ mutedText NOTIFY changed)
    Q_PROPERTY(QColor accent READ accent NOTIFY changed)
    Q_PROPERTY(QColor accentText READ accentText NOTIFY changed)
    Q_PROPERTY(QColor danger READ danger NOTIFY changed)
    Q_PROPERTY(QColor decision READ decision NOTIFY changed)
    /// Colours by diagram::Hue.
    Q_PROPERTY(QVariantList hues READ hues NOTIFY changed)
    Q_PROPERTY(QString codeFamily READ codeFamily CONSTANT)

public:
    using QObject::QObject;

    [[nodiscard]] QColor background() const { return palette().background; }
    [[nodiscard]] QColor surface() const { return palette().surface; }
    [[nodiscard]] QColor border() const { return palette().border; }
    [[nodiscard]] QColor text() const { return palette().text; }
    [[nodiscard]] QColor mutedText() const { return palette().mutedText; }
    [[nodiscard]] QColor accent() const { return palette().accent; }
    [[nodiscard]] QColor accentText() const { return palette().onAccent; }
    [[nodiscard]] QColor danger() const { return palette().danger; }
    [[nodiscard]] QColor decision() const { return palette().decision; }
    [[nodiscard]] QVariantList hues() const { return QVariantList(palette().hues.begin(), palette().hues.end()); }
    [[nodiscard]] static QString codeFamily() { return render::codeFamilies().constFirst(); }

signals:
    void changed();

private:
    [[nodiscard]] const render::Palette& palette() const {
        return render::Palette::of(dark_ ? render::Theme::Dark : render::Theme::Light);
    }

    bool dark_ = false;
};

} // namespace launchscope::ui
