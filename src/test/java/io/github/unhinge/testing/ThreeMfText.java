package io.github.unhinge.testing;

import io.github.unhinge.camera.Vec3;
import io.github.unhinge.text.NumberText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes 3MF packages. Their entries are not compressed, so that the bytes are the same with any JDK. */
public final class ThreeMfText {
    private static final String HEADER = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private static final String TYPES = HEADER + """
    <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
    </Types>
    """;

    private static final String RELATIONSHIPS = HEADER + """
    <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
    <Relationship Id="model" Target="/3D/3dmodel.model"
     Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
    </Relationships>
    """;

    private ThreeMfText() {}

    /** A {@code mesh} element of convex polygons, whose equal corners are one vertex. */
    public static String mesh(List<List<Vec3>> faces) {
        Map<Vec3, Integer> numbers = new LinkedHashMap<>();
        faces.forEach(face -> face.forEach(corner -> numbers.putIfAbsent(corner, numbers.size())));
        StringBuilder xml = new StringBuilder("<mesh><vertices>\n");
        numbers.keySet()
                .forEach(p -> xml.append("<vertex x=\"%s\" y=\"%s\" z=\"%s\"/>\n"
                        .formatted(NumberText.exact(p.x()), NumberText.exact(p.y()), NumberText.exact(p.z()))));
        xml.append("</vertices><triangles>\n");
        for (List<Vec3> t : Models.triangles(faces)) {
            xml.append("<triangle v1=\"%s\" v2=\"%s\" v3=\"%s\"/>\n"
                    .formatted(t.stream().map(numbers::get).toArray()));
        }
        return xml.append("</triangles></mesh>").toString();
    }

    /** A {@code transform} attribute that only shifts. */
    public static String shift(double x, double y, double z) {
        return " transform=\"1 0 0 0 1 0 0 0 1 " + NumberText.exact(x) + " " + NumberText.exact(y) + " "
                + NumberText.exact(z) + "\"";
    }

    /** A package in millimetres. {@code others} has the name and then the text of each further entry. */
    public static byte[] pack(String resources, String items, String... others) {
        String model = HEADER
                + "<model unit=\"millimeter\" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\">\n"
                + "<resources>\n" + resources + "</resources>\n<build>\n" + items + "</build>\n</model>\n";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            store(zip, "[Content_Types].xml", TYPES);
            store(zip, "_rels/.rels", RELATIONSHIPS);
            store(zip, "3D/3dmodel.model", model);
            for (int i = 0; i < others.length; i += 2) {
                store(zip, others[i], others[i + 1]);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void store(ZipOutputStream zip, String name, String text) throws IOException {
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        CRC32 checksum = new CRC32();
        checksum.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(checksum.getValue());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
