package io.github.unhinge.ui.action;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.icons.FlatAbstractIcon;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.RGBImageFilter;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Icon;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** The files of the {@code icons} folder, as icons that follow the theme and the scale. */
public final class Icons {
    private static final String APPLICATION = "unhinge";
    private static final int SIDE = 16;
    private static final int ABOUT_SIDE = 64;

    private Icons() {}

    public static Icon of(String name) {
        return new Themed(name, SIDE, true);
    }

    /** The application's icon, for a dialog. */
    public static Icon about() {
        return new Themed(APPLICATION, ABOUT_SIDE, true);
    }

    /** The application's icon, for the desktop. */
    public static List<BufferedImage> application(int... sides) {
        SvgFile file = new SvgFile(APPLICATION);
        List<BufferedImage> images = new ArrayList<>();
        for (int side : sides) {
            BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
            Graphics2D g = image.createGraphics();
            file.paint(g, side, SvgFile.INK);
            g.dispose();
            images.add(image);
        }
        return images;
    }

    private static final class Themed extends FlatAbstractIcon implements FlatLaf.DisabledIconProvider {
        private final String name;
        private final boolean enabled;
        private @Nullable SvgFile file;

        Themed(String name, int side, boolean enabled) {
            super(side, side, null);
            this.name = name;
            this.enabled = enabled;
        }

        @Override
        public Icon getDisabledIcon() {
            return new Themed(name, width, false);
        }

        @Override
        protected void paintIcon(@Nullable Component component, Graphics2D g) {
            if (file == null) {
                file = new SvgFile(name);
            }
            Color ink = UIManager.getColor("Actions.Grey");
            if (!enabled && UIManager.get("Component.grayFilter") instanceof RGBImageFilter greying) {
                ink = new Color(greying.filterRGB(0, 0, ink.getRGB()), true);
            }
            file.paint(g, width, ink);
        }
    }
}
