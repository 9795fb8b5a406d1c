import QtQuick
import Launchscope

PlainText {
    font.family: Theme.codeFamily
    font.pixelSize: Theme.codeSize
    font.preferShaping: false // an identifier has no ligatures
}
