pragma ComponentBehavior: Bound

import QtQuick
import Launchscope

// Prose whose glossary terms show their definitions on hover. Glossary.marked escapes it, so it stays text.
PlainText {
    id: label

    property string prose
    property Hint definition

    font.pixelSize: Theme.readingSize
    lineHeight: 1.15
    linkColor: color
    text: Glossary.marked(prose)
    textFormat: Text.StyledText
    wrapMode: Text.Wrap
    Accessible.name: prose
    Accessible.role: Accessible.StaticText
    onLinkHovered: link => {
        definition = definition ?? blueprint.createObject(label) as Hint;
        if (link === "") {
            definition.close();
        } else {
            definition.text = qsTrId("glossary." + link + ".text");
            definition.open();
        }
    }
    onProseChanged: definition?.close()

    HoverHandler {
        id: pointer
    }
    Component {
        id: blueprint

        Hint {
            delay: 150
            width: Math.min(implicitWidth, Theme.px(320))
            x: pointer.point.position.x - Theme.px(24)
            y: pointer.point.position.y - height - Theme.px(14)
        }
    }
}
