import QtQuick
import Launchscope

Rectangle {
    color: Theme.border
    implicitHeight: 1
    implicitWidth: 1
}
