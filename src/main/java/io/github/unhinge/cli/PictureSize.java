package io.github.unhinge.cli;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.export.Export;
import io.github.unhinge.text.Quote;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of {@code --size}. */
record PictureSize(int width, int height) {
    static final PictureSize DEFAULT = new PictureSize(960, 540);

    private static final int LONGEST = Export.LONGEST_SIDE;

    PictureSize {
        if (width < 1 || height < 1 || width > LONGEST || height > LONGEST) {
            throw new RefusedException("the width and the height must be from 1 to " + LONGEST);
        }
    }

    static PictureSize parse(String text) {
        Matcher size = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})").matcher(text);
        if (!size.matches()) {
            throw new RefusedException(Quote.of(text) + " is not a size such as 960x540");
        }
        return new PictureSize(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }

    Viewport viewport() {
        return new Viewport(width, height);
    }
}
