package io.github.unhinge.ui.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.extras.FlatSVGIcon;
import com.formdev.flatlaf.extras.FlatSVGUtils;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the icons against JSVG's drawing of the same files. */
class IconsTest {
    private static final int ZOOM = 8;

    /** Of 255: the two approximate a circle by different curves. */
    private static final int TOLERANCE = 32;

    static Stream<String> names() {
        return Arrays.stream(new File("icons").list()).map(file -> file.replace(".svg", ""));
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyFileLooksAsAnSvgLibraryDrawsIt(String name) {
        int side = 16 * ZOOM;
        BufferedImage drawn = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        new SvgFile(name).paint(drawn.createGraphics(), side, SvgFile.INK);
        assertAlike(drawn, FlatSVGUtils.svg2image("/" + resource(name), side, side));
    }

    @Test
    void anIconFollowsTheThemeAndGreysOut() throws Exception {
        LookAndFeel before = UIManager.getLookAndFeel();
        Icon icon = Icons.of("undo");
        FlatSVGIcon expected = new FlatSVGIcon(resource("undo"));
        try {
            for (FlatLaf look : new FlatLaf[] {new FlatDarkLaf(), new FlatLightLaf()}) {
                UIManager.setLookAndFeel(look);
                assertAlike(painted(icon), painted(expected));
                assertAlike(painted(look.getDisabledIcon(null, icon)), painted(expected.getDisabledIcon()));
            }
        } finally {
            UIManager.setLookAndFeel(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"M0 0Q1 1 2 0", "M0 0a2 1 0 0 0 1 1", "M0 0L1 1z 2"})
    void aPathThatWouldBeDrawnWronglyIsRefused(String data) {
        assertThatIllegalArgumentException().isThrownBy(() -> SvgPath.read(data));
    }

    private static String resource(String name) {
        return "io/github/unhinge/icons/" + name + ".svg";
    }

    private static BufferedImage painted(Icon icon) {
        BufferedImage image =
                new BufferedImage(icon.getIconWidth() * ZOOM, icon.getIconHeight() * ZOOM, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.scale(ZOOM, ZOOM);
        icon.paintIcon(null, g, 0, 0);
        return image;
    }

    private static void assertAlike(BufferedImage drawn, BufferedImage expected) {
        assertThat(drawn.getWidth()).isEqualTo(expected.getWidth());
        int opaque = 0;
        int same = 0;
        int worst = 0;
        for (int y = 0; y < expected.getHeight(); y++) {
            for (int x = 0; x < expected.getWidth(); x++) {
                int ours = drawn.getRGB(x, y);
                int theirs = expected.getRGB(x, y);
                for (int shift = 0; shift < 32; shift += 8) {
                    worst = Math.max(worst, Math.abs(shown(ours, shift) - shown(theirs, shift)));
                }
                if (theirs >>> 24 == 255) {
                    opaque++;
                    same += ours == theirs ? 1 : 0;
                }
            }
        }
        assertThat(worst).isLessThanOrEqualTo(TOLERANCE);
        assertThat(same).isGreaterThan(opaque * 9 / 10);
    }

    private static int shown(int argb, int shift) {
        return (argb >>> shift & 255) * (argb >>> 24) / 255;
    }
}
