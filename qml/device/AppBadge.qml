import QtQuick
import Launchscope

// An app's icon: its initial on the hue of its lane.
Rectangle {
    id: badge

    required property string label
    required property int hue
    property int size: Theme.px(34)

    border.color: Qt.alpha(Theme.screenText, 0.5)
    color: Theme.hues[hue]
    implicitHeight: size
    implicitWidth: size
    radius: size * 0.3

    PlainText {
        anchors.centerIn: parent
        color: Theme.background
        font.pixelSize: badge.size / 2
        font.weight: Font.DemiBold
        text: Array.from(badge.label)[0] ?? ""
    }
}
