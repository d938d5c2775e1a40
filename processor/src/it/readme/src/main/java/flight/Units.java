package flight;

final class Units {
  static final double KNOT = 0.514;
}
