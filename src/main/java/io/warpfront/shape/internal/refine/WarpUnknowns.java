package io.warpfront.shape.internal.refine;

import io.warpfront.shape.Descent;
import io.warpfront.shape.internal.math.Vectors;

/** The unknowns x in which a warp is written for descent. */
interface WarpUnknowns {
  /** The warp's own values, for which the defaults stand. */
  WarpUnknowns PHI = new WarpUnknowns() {};

  static WarpUnknowns of(Descent descent, Knots knots, double span) {
    return descent == Descent.PSI ? new Psi(knots, span) : PHI;
  }

  default double[] fromWarp(double[] phi) {
    return phi;
  }

  default double[] toWarp(double[] x) {
    return x;
  }

  /** The gradient by x, from that by φ. */
  default double[] pullBack(double[] x, double[] gradient) {
    return gradient;
  }

  /** The change of x, to first order, that changes φ by a step which keeps its span. */
  default double[] fromStep(double[] x, double[] step) {
    return step;
  }

  /** The transpose of {@link #fromStep}: a gradient by φ, from one by x. */
  default double[] pushForward(double[] x, double[] gradient) {
    return gradient;
  }

  /** φ(0), then ψ for each interval: φ = φ(0) + span · ∫ψ² / (the whole of ∫ψ²). */
  record Psi(Knots knots, double span) implements WarpUnknowns {
    @Override
    public double[] fromWarp(double[] phi) {
      double[] x = phi.clone();
      for (int k = 1; k < x.length; k++) {
        x[k] = Math.sqrt((phi[k] - phi[k - 1]) / knots.width(k - 1));
      }
      return x;
    }

    @Override
    public double[] toWarp(double[] x) {
      double[] phi = shares(x);
      for (int k = 0; k < x.length; k++) {
        phi[k] = x[0] + span * phi[k];
      }
      return phi;
    }

    @Override
    public double[] pullBack(double[] x, double[] gradient) {
      double mean = Vectors.dot(gradient, shares(x));
      double total = total(x);
      double[] byX = new double[x.length];
      double later = 0;
      for (int k = x.length - 1; k > 0; k--) {
        later += gradient[k];
        byX[k] = riseRate(x, k, total) * (later - mean);
      }
      byX[0] = later + gradient[0];
      return byX;
    }

    @Override
    public double[] fromStep(double[] x, double[] step) {
      double total = total(x);
      double[] change = step.clone();
      for (int k = 1; k < x.length; k++) {
        change[k] = (step[k] - step[k - 1]) / riseRate(x, k, total);
      }
      return change;
    }

    @Override
    public double[] pushForward(double[] x, double[] gradient) {
      double total = total(x);
      double[] byPhi = new double[x.length];
      byPhi[0] = gradient[0];
      for (int k = 1; k < x.length; k++) {
        byPhi[k] = gradient[k] / riseRate(x, k, total);
        byPhi[k - 1] -= byPhi[k];
      }
      return byPhi;
    }

    /** The derivative of an interval's rise by its ψ, with the total held fixed. */
    private double riseRate(double[] x, int k, double total) {
      return 2 * span * knots.width(k - 1) * x[k] / total;
    }

    private double total(double[] x) {
      double total = 0;
      for (int k = 1; k < x.length; k++) {
        total += knots.width(k - 1) * x[k] * x[k];
      }
      return total;
    }

    private double[] shares(double[] x) {
      double total = total(x);
      double[] shares = new double[x.length];
      double sum = 0;
      for (int k = 1; k < x.length; k++) {
        sum += knots.width(k - 1) * x[k] * x[k];
        shares[k] = sum / total;
      }
      return shares;
    }
  }
}
