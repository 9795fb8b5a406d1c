import QtQuick
import Launchscope

PushButton {
    flat: true
    labelled: false
}
