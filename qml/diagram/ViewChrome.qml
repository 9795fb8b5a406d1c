pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// Scroll bars and tooltips for the view that it lies in.
Item {
    id: chrome

    required property ScrollingView view

    anchors.fill: parent
    Component.onCompleted: view.zoom = Theme.scale

    ThinScrollBar {
        anchors.bottom: parent.bottom
        anchors.right: parent.right
        height: parent.height - chrome.view.headerHeight
        orientation: Qt.Vertical
        position: chrome.view.contentY / Math.max(1, chrome.view.contentHeight)
        size: chrome.height / Math.max(1, chrome.view.contentHeight)
        onPositionChanged: if (pressed) chrome.view.contentY = position * chrome.view.contentHeight
    }
    ThinScrollBar {
        anchors.bottom: parent.bottom
        orientation: Qt.Horizontal
        position: chrome.view.contentX / Math.max(1, chrome.view.contentWidth)
        size: chrome.width / Math.max(1, chrome.view.contentWidth)
        width: parent.width
        onPositionChanged: if (pressed) chrome.view.contentX = position * chrome.view.contentWidth
    }
    WhenShown {
        visible: chrome.view.hoverText !== ""

        Item {
            Hint {
                text: chrome.view.hoverText
                visible: text !== ""
                x: chrome.view.hoverPosition.x + Theme.margin
                y: chrome.view.hoverPosition.y + Theme.px(20)
            }
        }
    }
    Connections {
        function onScaleChanged(): void {
            chrome.view.zoom = Theme.scale;
        }

        target: Theme
    }
}
