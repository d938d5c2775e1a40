/** The annotations with which source code states numeric claims. */
module io.github.verifiedbounds {
  exports io.github.verifiedbounds;
}
