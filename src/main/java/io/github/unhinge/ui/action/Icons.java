package io.github.unhinge.ui.action;

import com.formdev.flatlaf.extras.FlatSVGIcon;
import com.formdev.flatlaf.extras.FlatSVGUtils;
import java.awt.Image;
import java.util.List;

/** The SVG files of the {@code icons} folder. They are drawn in #6E6E6E, which FlatLaf replaces to suit the theme. */
public final class Icons {
    private static final String FOLDER = "io/github/unhinge/icons/";

    private Icons() {}

    public static FlatSVGIcon of(String name) {
        return new FlatSVGIcon(FOLDER + name + ".svg", Icons.class.getClassLoader());
    }

    /** The application's icon, in the sizes that a desktop asks for. */
    public static List<Image> application() {
        return FlatSVGUtils.createWindowIconImages("/" + FOLDER + "unhinge.svg");
    }
}
