import QtQuick

// Something that the user can do. Buttons, the menu and the shortcut sheet all take their words and keys from it.
Item {
    id: command

    property string text
    property string iconName
    property alias keys: shortcut.sequences
    readonly property string keyText: keys.length > 0 ? String(keys[0]).replace("Left", "←").replace("Right", "→") : ""
    readonly property string hint: keyText === "" ? text : text + "  (" + keyText + ")"

    signal triggered

    Shortcut {
        id: shortcut

        enabled: command.enabled
        onActivated: command.triggered()
    }
}
