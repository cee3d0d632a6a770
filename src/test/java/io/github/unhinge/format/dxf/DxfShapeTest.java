package io.github.unhinge.format.dxf;

import static io.github.unhinge.format.dxf.DxfReaderTest.assertBounds;
import static io.github.unhinge.format.dxf.DxfText.LINE;
import static io.github.unhinge.format.dxf.DxfText.block;
import static io.github.unhinge.format.dxf.DxfText.drawing;
import static io.github.unhinge.format.dxf.DxfText.lines;
import static io.github.unhinge.format.dxf.DxfText.open;
import static io.github.unhinge.format.dxf.DxfText.read;
import static io.github.unhinge.format.dxf.DxfText.section;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.unhinge.document.Model;
import io.github.unhinge.format.ModelException;
import io.github.unhinge.format.ModelFile;
import io.github.unhinge.testing.Models;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hatches, widths, thickness, clips, units and binary files. */
class DxfShapeTest {
    /** A line and a half circle above it, with a triangular island; the last point is a seed of the pattern. */
    static final String HATCH =
            "0 HATCH 10 0 20 0 30 2 91 2 92 1 93 2 72 1 10 -4 20 0 11 4 21 0 72 2 10 0 20 0 40 4 50 0 51 180 73 1 97 0 "
                    + "92 2 72 0 73 1 93 3 10 0 20 1 10 1 20 1 10 0 20 2 97 0 75 0 76 1 98 1 10 99 20 99 ";

    static final String ARROW = "0 LWPOLYLINE 10 0 20 0 40 1 41 1 10 5 20 0 40 4 41 0 10 8 20 0 ";

    private static final String IDENTITY = " 40 1 40 0 40 0 40 0 40 0 40 1 40 0 40 0 40 0 40 0 40 1 40 0 ";

    /** A block of one line from x = 0 to 10, moved by 100, with a clip of these points. */
    static String clipped(String points, String more) {
        return section("BLOCKS", block("b", "0 LINE 10 0 20 0 11 10 21 0"))
                + section("ENTITIES", "0 INSERT 5 A1 2 b 10 100 20 0")
                + section(
                        "OBJECTS",
                        "0 DICTIONARY 5 A2 330 A1 0 DICTIONARY 5 A3 330 A2 0 SPATIAL_FILTER 5 A4 330 A3 " + points
                                + " 71 1" + IDENTITY + IDENTITY + more)
                + "0 EOF";
    }

    /** One line, from (1, 2) to (3, 5). Release 12 has codes of one byte. */
    static byte[] binary(boolean release12) {
        ByteBuffer out = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
        out.put("AutoCAD Binary DXF\r\n\u001A\0".getBytes(StandardCharsets.US_ASCII));
        Object[] groups = {
            0,
            "SECTION",
            2,
            "ENTITIES",
            0,
            "LINE",
            62,
            (short) 1,
            10,
            1.0,
            20,
            2.0,
            11,
            3.0,
            21,
            5.0,
            0,
            "ENDSEC",
            0,
            "EOF"
        };
        for (int i = 0; i < groups.length; i += 2) {
            out.put(((Integer) groups[i]).byteValue()).put(new byte[release12 ? 0 : 1]);
            if (groups[i + 1] instanceof Double number) {
                out.putDouble(number);
            } else if (groups[i + 1] instanceof Short number) {
                out.putShort(number);
            } else {
                out.put((groups[i + 1] + "\0").getBytes(StandardCharsets.US_ASCII));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBinaryFileReadsAsItsText(boolean release12) throws ModelException {
        assertBounds(ModelFile.read("drawing", binary(release12)), "1 2 0 3 5 0");
    }

    @Test
    void aHatchIsItsBoundaryAtItsElevation() throws ModelException {
        Model model = read(HATCH);
        assertBounds(model, "-4 0 2 4 4 2");
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aClockwiseArcOfAHatchHasItsAnglesMeasuredClockwise() throws ModelException {
        assertBounds(read("0 HATCH 91 1 92 1 93 1 72 2 10 0 20 0 40 4 50 0 51 90 73 0"), "0 -4 0 4 0 0");
    }

    @Test
    void aPolylineWithWidthsIsOneOutline() throws ModelException {
        Model arrow = read(ARROW);
        assertBounds(arrow, "0 -2 0 8 2 0");
        assertThat(Models.mesh(arrow).edgeCount()).isEqualTo(7);
        Model frame = read("0 LWPOLYLINE 70 1 43 2 10 0 20 0 10 5 20 0 10 5 20 5 10 0 20 5");
        assertBounds(frame, "-1 -1 0 6 6 0");
        assertThat(Models.mesh(frame).edgeCount()).isEqualTo(8);
    }

    @Test
    void thicknessRaisesWallsAlongTheEntitysOwnAxis() throws ModelException {
        Model wall = read(LINE + "39 2 210 0 220 1 230 0");
        assertBounds(wall, "0 0 0 1 2 0");
        assertThat(Models.assembly(wall).faceCount()).isOne();
    }

    @Test
    void aSolidWithThicknessIsClosed() throws ModelException {
        assertThat(Models.health(read("0 SOLID 10 0 20 0 11 2 21 0 12 0 22 2 13 2 23 2 39 3"))
                        .volume())
                .isCloseTo(12, within(1e-9));
    }

    @Test
    void aClipCutsItsBlock() throws ModelException {
        assertBounds(open(lines(clipped("10 2 20 -1 10 7 20 1", ""))), "102 0 0 107 0 0");
        assertBounds(open(lines(clipped("10 2 20 -1 10 6 20 -1 10 4 20 1", ""))), "103 0 0 105 0 0");
    }

    @Test
    void anInvertedClipIsWarnedOf() throws ModelException {
        assertThat(open(lines(clipped("10 2 20 -1 10 7 20 1", "0 XRECORD 102 ACAD_INVERTEDCLIP_ROUNDTRIP")))
                        .warnings())
                .containsExactly("skipped 1 block clip inversion");
    }

    /** The codes and the lengths are those of the DXF reference; the last four are the US survey's. */
    @ParameterizedTest
    @CsvSource({
        "1, 25.4",
        "2, 304.8",
        "3, 1609344",
        "4, 1",
        "5, 10",
        "6, 1e3",
        "7, 1e6",
        "8, 25.4e-6",
        "9, 0.0254",
        "10, 914.4",
        "11, 1e-7",
        "12, 1e-6",
        "13, 1e-3",
        "14, 100",
        "15, 1e4",
        "16, 1e5",
        "17, 1e12",
        "18, 1.495979e14",
        "19, 9.46073e18",
        "20, 3.085678e19",
        "21, 304.8006",
        "22, 25.40005",
        "23, 914.4018",
        "24, 1609347"
    })
    void everyUnitIsKnown(int code, double millimetres) throws ModelException {
        Model model = open(lines(section("HEADER", "9 $INSUNITS 70 " + code)) + drawing("", LINE));
        assertThat(model.unit().millimetres()).isCloseTo(millimetres, withinPercentage(1e-3));
    }
}
