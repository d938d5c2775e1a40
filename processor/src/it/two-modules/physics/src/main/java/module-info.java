module physics {
  requires static transitive io.github.verifiedbounds;

  exports physics;
}
