import QtQuick
import QtQuick.Controls.Basic
import Launchscope

// Opens beneath its parent. It is modal so that the playback keys rest while it is open.
Popup {
    dim: false
    focus: true
    margins: Theme.gap
    modal: true
    padding: Theme.px(4)
    y: parent.height + Theme.px(4)

    background: Panel {}
}
