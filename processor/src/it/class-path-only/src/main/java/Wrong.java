import io.github.verifiedbounds.Bound;

@Bound(expr = "2 < 1")
final class Wrong {}
