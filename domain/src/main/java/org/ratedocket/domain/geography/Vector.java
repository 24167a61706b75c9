package org.ratedocket.domain.geography;

/** A direction from the centre of the globe. Strict arithmetic gives every machine the same. */
record Vector(double x, double y, double z) {
  static Vector towards(double latitude, double longitude) {
    double north = Math.toRadians(latitude);
    double east = Math.toRadians(longitude);
    double across = StrictMath.cos(north);
    return new Vector(
        across * StrictMath.cos(east), across * StrictMath.sin(east), StrictMath.sin(north));
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  Vector unit() {
    double length = Math.sqrt(dot(this));
    return new Vector(x / length, y / length, z / length);
  }
}
