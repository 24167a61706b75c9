package org.ratedocket.domain.geography;

import java.math.BigDecimal;
import org.ratedocket.domain.text.Text;

/** A point on the globe, in degrees north and east. */
public record Position(double latitude, double longitude) {
  /** About a tenth of a millimetre, and far above the noise of the arithmetic. */
  private static final double GRID = 1e9;

  public static Position of(BigDecimal latitude, BigDecimal longitude) {
    return new Position(latitude.doubleValue(), longitude.doubleValue());
  }

  /** To about ten metres. */
  public Text text() {
    return ZoneTable.TERMS.text(
        "position",
        ZoneTable.TERMS.text(latitude < 0 ? "south" : "north", shown(latitude)),
        ZoneTable.TERMS.text(longitude < 0 ? "west" : "east", shown(longitude)));
  }

  /** So that a point which lies on a border is found on it, whichever way it was worked out. */
  static double snap(double degrees) {
    return Math.rint(degrees * GRID) / GRID;
  }

  private static BigDecimal shown(double degrees) {
    return BigDecimal.valueOf(Math.round(Math.abs(degrees) * 10_000), 4).stripTrailingZeros();
  }
}
