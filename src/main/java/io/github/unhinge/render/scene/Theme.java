package io.github.unhinge.render.scene;

import io.github.unhinge.text.Keywords;

/** The two looks of the window and of exported pictures. */
public enum Theme {
    LIGHT,
    DARK;

    /** Reads the theme's colours. */
    public Palette palette() {
        return Palette.read(Keywords.of(this) + ".properties", false);
    }
}
