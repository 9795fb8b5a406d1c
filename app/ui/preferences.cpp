#include "app/ui/preferences.h"

#include <QGuiApplication>
#include <QMetaProperty>
#include <QPalette>
#include <QSettings>

#include <algorithm>

namespace launchscope::ui {

namespace {

template <typename Visit>
void forEachPreference(Visit visit) {
    const QMetaObject& type = Preferences::staticMetaObject;
    for (int index = type.propertyOffset(); index < type.propertyCount(); ++index) {
        visit(type.property(index));
    }
}

} // namespace

Preferences::Preferences(QObject* parent)
    : QObject(parent), dark_(QGuiApplication::palette().window().color().lightnessF() < 0.5F) {
    const QSettings settings;
    forEachPreference([&](const QMetaProperty& preference) {
        preference.write(this, settings.value(preference.name(), preference.read(this)));
    });
    textScale_ = std::clamp(textScale_, 1.0, 2.0); // the file may have been edited
}

Preferences::~Preferences() {
    QSettings settings;
    forEachPreference(
        [&](const QMetaProperty& preference) { settings.setValue(preference.name(), preference.read(this)); });
}

void Preferences::resetLayout() {
    textScale_ = 1;
    sidebarShown_ = inspectorShown_ = true;
    sidebarWidth_ = inspectorWidth_ = 0;
    emit changed();
}

} // namespace launchscope::ui
