pragma ComponentBehavior: Bound

import QtQuick
import QtQuick.Controls.Basic
import Launchscope

// What every button has in common. A click leaves the focus alone, so the playback keys keep working.
AbstractButton {
    id: control

    property string hint
    property color fill: "transparent"
    property color outline: "transparent"
    property real radius: Theme.radius
    // Built at the first hover: there are hundreds of buttons.
    property Hint tip
    // Since the pointer came. The tip would then cover what the click has opened.
    property bool used: false

    focusPolicy: Qt.TabFocus
    hoverEnabled: true
    Accessible.name: text || hint
    Accessible.role: Accessible.Button
    Keys.onReturnPressed: control.clicked()
    Keys.onShortcutOverride: event => event.accepted = event.key === Qt.Key_Space
    onDownChanged: used = true
    onHoveredChanged: {
        used = false;
        tip = tip ?? blueprint.createObject(control) as Hint;
    }
    // What was being typed takes effect first.
    onPressed: if (Window.activeFocusItem instanceof TextInput) Window.activeFocusItem.focus = false

    background: Rectangle {
        readonly property color shade: control.down ? Theme.pressed : control.hovered ? Theme.hover : "transparent"

        border.color: control.visualFocus ? Theme.accent : control.outline
        border.width: control.visualFocus ? 2 : 1
        color: control.enabled ? Qt.tint(control.fill, shade) : control.fill
        radius: control.radius
    }

    Component {
        id: blueprint

        Hint {
            text: control.hint
            visible: control.hovered && !control.used && text !== ""
        }
    }
}
