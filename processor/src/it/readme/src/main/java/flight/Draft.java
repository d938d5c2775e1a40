package flight;

import io.github.verifiedbounds.Bound;

@Bound(expr = "1 < 2", name = "REMOVED")
final class Draft {}
