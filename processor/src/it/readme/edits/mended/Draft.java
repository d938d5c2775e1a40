package flight;

final class Draft {}
