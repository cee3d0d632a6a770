package io.github.unhinge.ui.widget;

import com.formdev.flatlaf.extras.FlatSVGIcon;
import com.formdev.flatlaf.extras.FlatSVGUtils;
import java.awt.Image;
import java.util.List;
import javax.swing.Icon;

/** The SVG files of the {@code icons} folder. FlatLaf gives their grey the theme's colour, and scales them. */
public final class Icons {
    private static final String FOLDER = "io/github/unhinge/icons/";
    private static final String APPLICATION = "unhinge";

    private Icons() {}

    public static Icon of(String name) {
        return new FlatSVGIcon(FOLDER + name + ".svg");
    }

    /** The application's icon, for a dialog. */
    public static Icon application() {
        return of(APPLICATION);
    }

    /** The application's icon in the sizes that this system's desktop uses. */
    public static List<Image> windowImages() {
        return FlatSVGUtils.createWindowIconImages("/" + FOLDER + APPLICATION + ".svg");
    }
}
