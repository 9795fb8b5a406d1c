import QtQuick
import Launchscope

IconPicture {
    property int size: Theme.px(18)

    color: Theme.text
    implicitHeight: size
    implicitWidth: size
}
