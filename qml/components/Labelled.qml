import QtQuick
import QtQuick.Layouts
import Launchscope

// A control under its caption.
ColumnLayout {
    property alias text: caption.text

    spacing: Theme.px(3)

    NoteText {
        id: caption
    }
}
