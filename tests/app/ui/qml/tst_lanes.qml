import QtQuick
import Launchscope

WindowCase {
    name: "Lanes"

    function test_steppingLeavesAFoldedCallOut(): void {
        const all = playback.rowCount;
        keyClick(Qt.Key_Right);
        keyClick(Qt.Key_Right);
        const inside = playback.step;
        keyClick(Qt.Key_Z);
        compare(playback.row, 1);
        keyClick(Qt.Key_Right);
        verify(playback.step > inside);
        playback.revealStep(inside);
        compare(playback.step, inside);
        compare(playback.rowCount, all);
    }

    function test_aPhaseFoldsByKeyAndUnfoldsByItsTitle(): void {
        const all = playback.rowCount;
        keyClick(Qt.Key_Right);
        keyClick(Qt.Key_Z, Qt.ShiftModifier);
        verify(playback.rowCount < all);
        const lanes = find("lanes");
        mouseClick(lanes, 20, lanes.labelRect(playback.step).y - 10);
        compare(playback.rowCount, all);
    }

    function test_theMenuMovesAndHidesALane(): void {
        const lanes = find("lanes");
        keyClick(Qt.Key_Right);
        keyClick(Qt.Key_K);
        click("Move this lane left");
        compare(lanes.processes[0], "system_server");
        mouseClick(lanes, 60, 20, Qt.RightButton);
        click("Hide this lane");
        compare(lanes.processes.indexOf("system_server"), -1);
        compare(find("hiddenLanes").text, "Hidden lanes: system_server");
        keyClick(Qt.Key_X);
        compare(lanes.processes[0], "system_server");
    }

    function test_theStripAppearsForALongDiagramAndScrollsIt(): void {
        const lanes = find("lanes");
        const width = lanes.width;
        keyClick(Qt.Key_3);
        tryVerify(() => lanes.width < width);
        const strip = find("strip");
        mouseClick(strip, 10, strip.height / 2);
        fuzzyCompare(lanes.contentY + lanes.height / 2, lanes.contentHeight / 2, 40);
    }
}
