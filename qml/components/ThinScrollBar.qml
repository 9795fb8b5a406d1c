import QtQuick
import QtQuick.Controls.Basic
import Launchscope

ScrollBar {
    id: bar

    minimumSize: 0.06
    padding: 2
    visible: size < 0.999

    background: null
    contentItem: Rectangle {
        color: Qt.alpha(Theme.mutedText, bar.pressed || bar.hovered ? 0.7 : 0.35)
        implicitHeight: Theme.px(6)
        implicitWidth: Theme.px(6)
        radius: Theme.px(3)
    }
}
