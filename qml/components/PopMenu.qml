import QtQuick
import QtQuick.Controls.Basic
import Launchscope

Menu {
    dim: false
    margins: Theme.gap
    modal: true
    padding: Theme.px(4)
    width: Theme.px(280)

    background: Panel {}
}
