package io.github.unhinge.camera;

/** Trigonometry in degrees, exact at right angles so that a quarter turn leaves no rounding error. */
final class Degrees {
    private Degrees() {}

    static double sin(double degrees) {
        return sinOfQuarterTurnsPlus(0, degrees);
    }

    static double cos(double degrees) {
        return sinOfQuarterTurnsPlus(1, degrees);
    }

    static double tan(double degrees) {
        return degrees == 45 ? 1 : sin(degrees) / cos(degrees);
    }

    static double atan2(double y, double x) {
        return StrictMath.toDegrees(StrictMath.atan2(y, x)) + 0.0;
    }

    static double asin(double sine) {
        return StrictMath.toDegrees(StrictMath.asin(sine));
    }

    private static double sinOfQuarterTurnsPlus(int quarters, double degrees) {
        double withinTurn = degrees % 360;
        double nearestQuarter = StrictMath.rint(withinTurn / 90);
        double rest = StrictMath.toRadians(withinTurn - 90 * nearestQuarter);
        return switch (((int) nearestQuarter + quarters) & 3) {
            case 0 -> StrictMath.sin(rest);
            case 1 -> StrictMath.cos(rest);
            case 2 -> -StrictMath.sin(rest);
            default -> -StrictMath.cos(rest);
        };
    }
}
