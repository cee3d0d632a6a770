package io.github.unhinge.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.unhinge.document.Unit;
import io.github.unhinge.document.Units;
import io.github.unhinge.inspect.table.Cell;
import io.github.unhinge.inspect.table.ResultColumn;
import io.github.unhinge.inspect.table.ResultTable;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTextTest {
    private static final Units INCHES = new Units(Unit.MM, Unit.IN);

    private static ResultTable names(String... names) {
        return new ResultTable(names.length, List.of(ResultColumn.ofText("Part", row -> names[row])));
    }

    @Test
    void aNameThatASpreadsheetWouldConvertStaysText() {
        for (String name : List.of(
                "=1+1", " +A1", "-2 mm", "@SUM(1)", "007", "1E5", "3/4", "12:30", "50%", "(12)", "$5", "TRUE", "Mar-1",
                "SEPT2", "1-Dec", "'quoted")) {
            assertThat(TableText.csv(names(name), Units.NONE)).isEqualTo("Part\r\n\"'" + name + "\"\r\n");
            assertThat(TableText.tabbed(names(name), Units.NONE)).isEqualTo("'" + name);
        }
    }

    @Test
    void anOrdinaryNameIsOnlyQuoted() {
        assertThat(TableText.csv(names("Bolt, 1/4\" × 2", "M3", "Décor\tplate", "May", "E"), Units.NONE))
                .isEqualTo("Part\r\n\"Bolt, 1/4\"\" × 2\"\r\n\"M3\"\r\n\"Décor?plate\"\r\n\"May\"\r\n\"E\"\r\n");
    }

    @Test
    void amountsAreBareNumbersInTheUnitThatIsRead() {
        List<Cell> mixed = List.of(
                new Cell.Amount(Cell.Amount.Kind.AREA, 2 * 25.4 * 25.4, 0, "").fitted(1),
                new Cell.Amount(Cell.Amount.Kind.ANGLE, 45, 0, ""),
                Cell.of("stale"));
        ResultTable table = new ResultTable(
                3,
                List.of(
                        ResultColumn.numbering(row -> 1000 + row),
                        ResultColumn.of(
                                "Depth",
                                Cell.Amount.Kind.LENGTH,
                                row -> Cell.length(row == 2 ? null : -12.7 * (row + 1))),
                        ResultColumn.of("Value", null, mixed::get)));

        assertThat(TableText.csv(table, INCHES))
                .isEqualTo(
                        "No.,Depth (in),Value,Unit,Approximate\r\n1000,-0.5,2,in²,Value\r\n1001,-1,45,°,\r\n1002,,\"stale\",,\r\n");
        assertThat(TableText.tabbed(table.select(new int[] {1, 0}), INCHES))
                .isEqualTo("No.\tDepth\tValue\n1,001\t-1 in\t45°\n1,000\t-0.5 in\t≈ 2 in²");
    }
}
