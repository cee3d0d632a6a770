package io.github.unhinge.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class XmlTextTest {
    /** The Char production of XML 1.0. */
    private static boolean isChar(int code) {
        return code == 0x9
                || code == 0xA
                || code == 0xD
                || (code >= 0x20 && code <= 0xD7FF)
                || (code >= 0xE000 && code <= 0xFFFD)
                || code >= 0x10000;
    }

    @Test
    void aParserReadsBackEveryCharacterThatXmlCanHoldFromAnAttributeAndFromContent() throws Exception {
        StringBuilder text = new StringBuilder("]]> &amp; \r\n");
        StringBuilder expected = new StringBuilder(text);
        for (int code = 0; code <= Character.MAX_CODE_POINT; code += code < 0x10000 ? 1 : 0xFFFFF) {
            text.appendCodePoint(code).append(' ');
            expected.appendCodePoint(isChar(code) ? code : '?').append(' ');
        }
        String xml = "<a name=\"%1$s\">%1$s</a>".formatted(XmlText.escaped(text.toString()));

        Element read = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
                .getDocumentElement();

        assertThat(read.getAttribute("name")).isEqualTo(expected.toString());
        assertThat(read.getTextContent()).isEqualTo(expected.toString());
    }
}
