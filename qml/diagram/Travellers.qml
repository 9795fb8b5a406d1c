pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// While playing, a dot runs along the current arrow. It lies over the view, which so need not be painted again.
Item {
    id: travellers

    required property ScrollingView view
    required property Transport transport
    required property bool wanted
    property int count: 0
    property real share: 0

    function setOff(): void {
        count = wanted && visible && transport.playing ? view.arrowCount() : 0;
        if (count > 0)
            journey.restart();
        else
            journey.stop();
    }

    clip: true
    onVisibleChanged: setOff()
    onWantedChanged: setOff()

    NumberAnimation {
        id: journey

        duration: 0.7 * travellers.transport.rowMilliseconds
        easing.type: Easing.InOutQuad
        from: 0
        property: "share"
        target: travellers
        to: 1
        onFinished: travellers.count = 0
    }
    Repeater {
        model: travellers.count

        Rectangle {
            required property int index
            readonly property point place: travellers.view.alongArrow(index, travellers.share)

            border.color: Theme.background
            border.width: 2
            color: Theme.accent
            height: width
            objectName: "traveller"
            radius: width / 2
            width: Math.round(15 * travellers.view.zoom)
            x: place.x - width / 2
            y: place.y - height / 2
        }
    }
    Connections {
        function onCurrentChanged(): void {
            travellers.setOff();
        }

        target: travellers.view
    }
}
