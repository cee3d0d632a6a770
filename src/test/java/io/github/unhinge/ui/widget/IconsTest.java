package io.github.unhinge.ui.widget;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IconsTest {
    static Stream<String> names() {
        return Arrays.stream(new File("icons").list())
                .map(file -> file.replace(".svg", ""))
                .filter(name -> !name.equals("unhinge"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyIconIsDrawnInTheThemesColour(String name) throws Exception {
        LookAndFeel before = UIManager.getLookAndFeel();
        try {
            for (FlatLaf look : List.of(new FlatDarkLaf(), new FlatLightLaf())) {
                UIManager.setLookAndFeel(look);
                assertThat(commonestColour(Icons.of(name)))
                        .isEqualTo(UIManager.getColor("Actions.Grey").getRGB());
            }
        } finally {
            UIManager.setLookAndFeel(before);
        }
    }

    private static int commonestColour(Icon icon) {
        int side = 4 * icon.getIconWidth();
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.scale(4, 4);
        icon.paintIcon(null, g, 0, 0);
        // Where two smooth edges overlap, rounding can change a colour by a step. Most pixels are exact.
        return Arrays.stream(image.getRGB(0, 0, side, side, null, 0, side))
                .filter(argb -> argb >>> 24 == 255)
                .boxed()
                .collect(Collectors.groupingBy(argb -> argb, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}
