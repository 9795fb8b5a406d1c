import QtQuick
import Launchscope

PlainText {
    color: Theme.mutedText
    font.pixelSize: Theme.smallSize
}
