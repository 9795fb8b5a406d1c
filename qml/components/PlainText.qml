import QtQuick
import Launchscope

// All text is one of these, so that nothing a user wrote is ever taken for markup. Whatever sets another format escapes it.
Text {
    color: Theme.text
    elide: wrapMode === Text.NoWrap ? Text.ElideRight : Text.ElideNone
    font.pixelSize: Theme.textSize
    textFormat: Text.PlainText
    verticalAlignment: Text.AlignVCenter
}
