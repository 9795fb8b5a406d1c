import QtQuick
import Launchscope

// The roles that RecordReader gives every card.
Rectangle {
    required property Workspace workspace
    required property int entity
    required property string title
    required property string subtitle
    required property string type
    required property string killable
    required property string serverState
    required property string clientState
    required property int hue
    required property bool fresh
    required property bool changed
    required property bool expanded
    required property RowModel fields
    required property RowModel history
}
