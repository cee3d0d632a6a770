package io.github.unhinge.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    @ParameterizedTest
    @CsvSource({
        "windows-1252, Größe",
        "windows-1252, ÄÖÜäöüß",
        "windows-1252, Peça “ação” – 90°",
        "windows-1252, Pièce à côté",
        "windows-1252, Þjóðólfur",
        "windows-1251, Деталь корпуса №2",
        "windows-1251, Куб.001",
        "windows-1251, ДЕТАЛЬ",
        "windows-1251, Кільце",
        "windows-31j, 立方体",
        "windows-31j, ボディ1",
        "GBK, 立方体",
        "GBK, Box零件1",
        "UTF-8, 큐브 é"
    })
    void aNameComesBackFromItsCodePage(String page, String name) {
        byte[] bytes = ("o " + name + "\n").getBytes(Charset.forName(page));
        assertThat(Encodings.decode(bytes, 2, bytes.length - 1)).isEqualTo(name);
    }
}
