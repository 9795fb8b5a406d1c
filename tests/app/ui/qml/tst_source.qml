import QtQuick
import Launchscope

WindowCase {
    name: "Source"

    function showTheStartRequest(): void {
        keyClick(Qt.Key_U, Qt.ControlModifier);
        compare(find("sourceProblem").text, qsTrId("source.none"));
        keyClick(Qt.Key_Right);
        compare(find("sourceMethod").text, "ActivityTaskManagerService.startActivity");
    }

    function test_withoutSourcesItSaysWhereTheMethodIs(): void {
        showTheStartRequest();
        verify(/^com\/android\/server\/wm\/ActivityTaskManagerService\.java:\d+$/.test(find("sourcePlace").text));
        verify(find("installCommand").text.includes("sources;android-29"));
        verify(/^https:\/\/cs\.android\.com\/.*android-10\..*ActivityTaskManagerService/.test(find(qsTrId("source.link")).hint));
        keyClick(Qt.Key_U, Qt.ControlModifier);
        compare(lookFor("source"), null);
    }

    function test_aChosenFolderShowsTheMethodWithItsCallMarked(): void {
        showTheStartRequest();
        click(qsTrId("source.choose"));
        chooseFile(decodeURIComponent(String(Qt.resolvedUrl("../sdk")).replace("file://", "")), false);
        verify(find("sourceProblem").text.includes("ActivityTaskManagerService.java"), "the fixture lacks that file");

        click(qsTrId("source.caller"));
        compare(find("sourceMethod").text, "Instrumentation.execStartActivity");
        compare(workspace.source.lines.count, 4);
        compare(allItems().filter(item => item.objectName === "markedLine").map(item => item.number), [5]);
        verify(shows("&lt;u&gt;startActivity()&lt;/u&gt;"));
    }
}
