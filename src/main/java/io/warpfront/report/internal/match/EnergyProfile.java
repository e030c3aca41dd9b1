package io.warpfront.report.internal.match;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Energy;
import io.warpfront.shape.internal.MatchResult;
import io.warpfront.shape.internal.math.Warps;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where along A the grid warp's elastic energy is spent. What is left out has none. */
final class EnergyProfile {
  /** The energy up to each node of the grid warp. */
  private final double[] running;

  /** The nodes at which a stretch ends. */
  private final BitSet beforeGap = new BitSet();

  private final Warp onGrid;
  private final Span span;
  private final Srv a;
  private final Srv b;
  private final double bend;

  EnergyProfile(MatchResult match) {
    this.span = Span.ofA(match);
    this.bend = match.options().bend();
    this.a = Srv.of(match.wholeA());
    this.b = Srv.of(match.options().closed() ? twiceAround(match.wholeB()) : match.wholeB());
    this.onGrid = onGrid(match);
    Warp inFrames = match.gridWarp();
    Set<Double> ends =
        match.stretches().stream().map(it -> Warps.lastA(it.warp())).collect(Collectors.toSet());
    IntStream.range(0, inFrames.size())
        .filter(node -> ends.contains(inFrames.a(node)))
        .forEach(beforeGap::set);
    this.running = new double[onGrid.size()];
    for (int node = 1; node < running.length; node++) {
      running[node] = running[node - 1] + from(node - 1, onGrid.a(node));
    }
  }

  /** The mean energy of a frame in each of {@code bins} equal parts of a stretch of A. */
  double[] perFrame(Span stretch, int bins) {
    double[] energies = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      Span part = stretch.part(bin, bins);
      energies[bin] = Math.max(0, upTo(part.to()) - upTo(part.from())) / part.length();
    }
    return energies;
  }

  private double upTo(double frame) {
    double position = Math.min(1, span.share(frame)) * a.segments();
    int node = 0;
    for (int step = Integer.highestOneBit(running.length); step > 0; step /= 2) {
      node += node + step < running.length && onGrid.a(node + step) <= position ? step : 0;
    }
    return running[node] + from(node, position);
  }

  /** The energy from a node to a position of A that is no further than the next node. */
  private double from(int node, double position) {
    double[] inA = {onGrid.a(node), position};
    double[] inB = {onGrid.b(node), onGrid.at(position)};
    boolean matched = !beforeGap.get(node) && inA[1] > inA[0] && inB[1] > inB[0];
    return matched ? Energy.elastic(a, b, bend, Warp.of(inA, inB)) : 0;
  }

  private static Warp onGrid(MatchResult match) {
    Span inA = Span.ofA(match);
    Span inB = Span.ofB(match);
    return Warps.map(
        match.gridWarp(),
        a -> inA.share(a) * (match.wholeA().samples() - 1),
        b -> inB.share(b) * (match.wholeB().samples() - 1));
  }

  /** A closed warp starts anywhere on B, and runs past its end. */
  private static Curve twiceAround(Curve closed) {
    double[] once = closed.toArray();
    int lap = once.length - closed.channels();
    double[] twice = Arrays.copyOf(once, lap + once.length);
    System.arraycopy(once, 0, twice, lap, once.length);
    return Curve.of(twice, closed.channels());
  }
}
