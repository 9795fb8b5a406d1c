pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// Scroll bars, tooltips and the travelling message for the view that it lies in.
Item {
    id: chrome

    required property ScrollingView view
    required property Commands commands

    anchors.fill: parent
    Component.onCompleted: view.zoom = Theme.scale

    ThinScrollBar {
        anchors.bottom: parent.bottom
        anchors.right: parent.right
        height: parent.height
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
                x: chrome.view.tipPosition.x
                y: chrome.view.tipPosition.y
            }
        }
    }
    WhenShown {
        anchors.fill: parent
        visible: chrome.commands.transport.playing

        Travellers {
            transport: chrome.commands.transport
            view: chrome.view
            wanted: chrome.commands.preferences.messagesTravel
        }
    }
    Connections {
        function onScaleChanged(): void {
            chrome.view.zoom = Theme.scale;
        }

        target: Theme
    }
}
