package io.github.unhinge.format.image;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.ModelInput;
import io.github.unhinge.mesh.Rgb;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The pixels of a decoded image as ARGB. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Texels(int width, int height, int[] argb) {
    /** Keeps every {@code step}th row and column. */
    static Texels decode(ImageHeader header, ModelInput.StreamOpener bytes, int step) throws IOException {
        Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(header.kind());
        if (!readers.hasNext()) {
            throw new BadFileException("this Java cannot read its kind of image");
        }
        try (InputStream stream = new BufferedInputStream(bytes.open());
                ImageInputStream in = new MemoryCacheImageInputStream(stream)) {
            return of(ImageDecoder.decode(readers.next(), in, (width, height) -> {
                        if (width != header.width() || height != header.height()) {
                            throw new IllegalStateException("its size has changed since it was first read");
                        }
                        return step;
                    })
                    .pixels());
        }
    }

    /** Samples are taken as they are stored. Java's own conversion would take grey and CMYK ones for linear. */
    private static Texels of(BufferedImage image) {
        int width = image.getWidth();
        int[] argb = new int[width * image.getHeight()];
        ColorModel model = image.getColorModel();
        int inks = model.getNumColorComponents();
        boolean plain = model instanceof ComponentColorModel
                && !model.isAlphaPremultiplied()
                && model.getTransferType() <= DataBuffer.TYPE_USHORT
                && List.of(ColorSpace.TYPE_GRAY, ColorSpace.TYPE_RGB, ColorSpace.TYPE_CMYK)
                        .contains(model.getColorSpace().getType());
        if (!plain) {
            return new Texels(width, image.getHeight(), image.getRGB(0, 0, width, image.getHeight(), argb, 0, width));
        }
        int bands = image.getRaster().getNumBands();
        int full = (1 << model.getComponentSize(0)) - 1;
        int[] row = new int[width * bands];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getPixels(0, y, width, 1, row);
            for (int i = 0; full != 255 && i < row.length; i++) {
                row[i] = (row[i] * 255 + full / 2) / full;
            }
            for (int x = 0, at = 0; x < width; x++, at += bands) {
                argb[y * width + x] = (model.hasAlpha() ? row[at + inks] : 255) << 24 | rgbOf(row, at, inks);
            }
        }
        return new Texels(width, image.getHeight(), argb);
    }

    private static int rgbOf(int[] samples, int at, int inks) {
        if (inks == 1) {
            return samples[at] * 0x010101;
        } else if (inks == 3) {
            return samples[at] << 16 | samples[at + 1] << 8 | samples[at + 2];
        }
        int rgb = 0;
        for (int ink = 0; ink < 3; ink++) {
            rgb = rgb << 8 | ((255 - samples[at + ink]) * (255 - samples[at + 3]) + 127) / 255;
        }
        return rgb;
    }

    /** Replaces the alpha by that of a mask of any size, or by its brightness if it is wholly opaque. */
    void takeAlphaFrom(Texels mask) {
        boolean opaque = Arrays.stream(mask.argb).allMatch(texel -> texel >>> 24 == 255);
        for (int y = 0; y < height; y++) {
            int row = (int) ((y + 0.5) * mask.height / height);
            for (int x = 0; x < width; x++) {
                int texel = mask.argb[row * mask.width + (int) ((x + 0.5) * mask.width / width)];
                argb[y * width + x] =
                        (opaque ? Rgb.luma(texel) : texel >>> 24) << 24 | (argb[y * width + x] & 0xFFFFFF);
            }
        }
    }
}
