import QtQuick
import QtQuick.Controls.Basic
import Launchscope

ToolTip {
    id: hint

    delay: 550
    padding: Theme.px(6)
    width: Math.min(implicitWidth, Theme.px(460))
    closePolicy: Popup.NoAutoClose

    background: Rectangle {
        color: Theme.text
        radius: Theme.px(4)
    }
    contentItem: PlainText {
        color: Theme.background
        font.pixelSize: Theme.codeSize
        text: hint.text
        wrapMode: Text.Wrap
    }
}
