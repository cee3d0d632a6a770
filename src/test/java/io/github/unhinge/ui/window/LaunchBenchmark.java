package io.github.unhinge.ui.window;

import io.github.unhinge.render.scene.Theme;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.util.Arrays;

/**
 * Runs the command in its arguments on an empty screen of 1280 × 720, and prints the milliseconds until the screen
 * shows the first sample in the dark theme.
 */
public final class LaunchBenchmark {
    /** Runs down from the toolbar through the middle of the perspective pane. */
    private static final Rectangle COLUMN = new Rectangle(700, 0, 1, 330);

    /** Rows above this belong to the menus, the toolbar and the pane's title. */
    private static final int FIRST_MODEL_ROW = 110;

    /** The model's lines are brighter than this, and the grid is not. */
    private static final int LINE_BRIGHTNESS = 140;

    private LaunchBenchmark() {}

    public static void main(String[] command) throws AWTException, IOException, InterruptedException {
        // Else the robot would load GTK to read the screen.
        System.setProperty("awt.robot.gtk", "false");
        Robot robot = new Robot();
        if (showsModel(robot)) {
            throw new IllegalStateException("the screen is not empty");
        }
        long start = System.nanoTime();
        Process program = new ProcessBuilder(command).inheritIO().start();
        while (!showsModel(robot)) {
            if (!program.isAlive()) {
                throw new IllegalStateException("the program ended with no picture");
            }
            Thread.sleep(10);
        }
        System.out.println((System.nanoTime() - start) / 1_000_000);
        program.destroyForcibly().waitFor();
    }

    /** Looks for the active pane's mark, which is only painted with a picture, and for a line of the model below it. */
    private static boolean showsModel(Robot robot) {
        int[] pixels = robot.createScreenCapture(COLUMN).getRGB(0, 0, 1, COLUMN.height, null, 0, 1);
        int mark = Theme.DARK.palette().accent().getRGB();
        return Arrays.stream(pixels).anyMatch(pixel -> pixel == mark)
                && Arrays.stream(pixels)
                        .skip(FIRST_MODEL_ROW)
                        .anyMatch(pixel -> new Color(pixel).getBlue() > LINE_BRIGHTNESS);
    }
}
