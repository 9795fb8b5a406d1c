import QtQuick
import QtQuick.Controls.Basic
import Launchscope

MenuSeparator {
    verticalPadding: Theme.px(4)

    contentItem: Rule {}
}
