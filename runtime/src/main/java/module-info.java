/** Rigorous arithmetic, the prover, and the entries of generated classes. */
module io.github.verifiedbounds.runtime {
  requires static org.jspecify;

  exports io.github.verifiedbounds.runtime;
  exports io.github.verifiedbounds.runtime.number;
}
