import QtQuick
import QtQuick.Controls.Basic
import QtQuick.Templates as T
import Launchscope

SplitView {
    handle: Rule {
        id: handle

        color: T.SplitHandle.hovered || T.SplitHandle.pressed ? Theme.accent : Theme.border

        containmentMask: Item {
            height: handle.height + 6
            width: handle.width + 6
            x: -3
            y: -3
        }
    }
}
