package io.github.unhinge.format.dxf;

import io.github.unhinge.document.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The codes of the header variable {@code $INSUNITS}. */
public final class DxfUnits {
    /** In the order of their codes, from 1. The last four are US survey units, which are longer by two parts in a million. */
    private static final List<Unit> UNITS = List.of(
            Unit.IN,
            Unit.FT,
            Unit.MI,
            Unit.MM,
            Unit.CM,
            Unit.M,
            Unit.KM,
            Unit.UIN,
            Unit.MIL,
            Unit.YD,
            Unit.ANGSTROM,
            Unit.NM,
            Unit.UM,
            Unit.DM,
            Unit.DAM,
            Unit.HM,
            Unit.GM,
            Unit.AU,
            Unit.LY,
            Unit.PC,
            Unit.FT,
            Unit.IN,
            Unit.YD,
            Unit.MI);

    private DxfUnits() {}

    /** The code of an unknown unit is 0. */
    public static int codeOf(@Nullable Unit unit) {
        return unit == null ? 0 : UNITS.indexOf(unit) + 1;
    }

    static @Nullable Unit unitOf(int code) {
        return code >= 1 && code <= UNITS.size() ? UNITS.get(code - 1) : null;
    }
}
