// What the program's start is held against: a Qt Quick Controls window with one button.

#include <QGuiApplication>
#include <QQmlApplicationEngine>

int main(int argc, char** argv) {
    const QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.loadData("import QtQuick.Controls.Basic\n"
                    "ApplicationWindow { visible: true; width: 1280; height: 720; Button { text: 'Play' } }");
    return QGuiApplication::exec();
}
