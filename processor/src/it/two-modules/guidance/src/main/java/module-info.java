module guidance {
  requires io.github.verifiedbounds.runtime;
  requires physics;

  exports guidance;
}
