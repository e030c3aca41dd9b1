package io.warpfront.shape;

/** The unknowns in which refinement descends. Both minimise the same energy. */
public enum Descent {
  /** The warp's values φ. */
  PHI,
  /** ψ = sqrt(φ′), the square roots of its slopes. */
  PSI
}
