import QtQuick
import QtQuick.Controls.Basic
import Launchscope

TextField {
    id: field

    color: Theme.text
    font.pixelSize: Theme.textSize
    implicitHeight: Theme.controlHeight
    leftPadding: Theme.gap
    padding: 0
    placeholderTextColor: Theme.mutedText
    rightPadding: Theme.gap
    selectByMouse: true
    selectedTextColor: Theme.accentText
    selectionColor: Theme.accent

    background: Rectangle {
        border.color: field.activeFocus ? Theme.accent : Theme.border
        color: Theme.background
        implicitWidth: Theme.px(70)
        radius: Theme.radius
    }
}
