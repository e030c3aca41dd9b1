package io.warpfront.engine.internal.choice;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.Profile;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Chain;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.DeviceClock;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Holds a device to the CPU in every kind of search, and keeps the findings for a report. */
public final class DeviceAudit {
  private static final int WINDOW = 7;
  private static final int OTHER_WINDOW = 3;
  private static final int CHANNELS = 56;

  /**
   * One check's result.
   *
   * @param fault empty if the check passed
   */
  public record Finding(String check, String fault, double seconds) {}

  /** The findings on one kernel. */
  public record Report(String kernel, List<Finding> findings) {
    public boolean passed() {
      return findings.stream().allMatch(finding -> finding.fault().isEmpty());
    }
  }

  private final Backend backend;
  private final List<Finding> findings = new ArrayList<>();

  private DeviceAudit(Backend backend) {
    this.backend = backend;
  }

  /** Audits a profile's shapes in the order in which a match tries them, until one passes. */
  public static List<Report> of(ClDevice device, Profile profile, Consumer<String> notes) {
    return of(Route.openCl(device, profile, DeviceClock.OFF, notes));
  }

  static List<Report> of(List<Route> routes) {
    List<Report> reports = new ArrayList<>();
    for (Route route : routes) {
      DeviceAudit audit = new DeviceAudit(route.backend());
      audit.run(route);
      if (!audit.findings.isEmpty()) {
        reports.add(new Report(route.kernel(), List.copyOf(audit.findings)));
        if (reports.get(reports.size() - 1).passed()) {
          break;
        }
      }
    }
    return reports;
  }

  /** Leaves no findings on a kernel that the device's limits rule out. */
  private void run(Route route) {
    long started = System.nanoTime();
    try (backend) {
      if (route.suits().test(WINDOW)) {
        findings.add(new Finding("build", "", secondsSince(started)));
        searches();
      }
    } catch (DeviceException e) {
      String step = findings.isEmpty() ? "build" : "release";
      findings.add(new Finding(step, String.valueOf(e.getMessage()), secondsSince(started)));
    }
  }

  private void searches() {
    int side = DeviceCheck.side(backend, WINDOW);
    Problem plain = new KnownWarp(side + 9, CHANNELS).problem(WINDOW);
    Problem narrow = new KnownWarp(side, 3).problem(WINDOW);
    List<Landmark> landmarks =
        List.of(Landmark.of(0.3 * side, 0.4 * side), Landmark.of(0.7 * side, 0.6 * side));
    Pull alongTheCurve = Pull.of(landmarks, narrow.totalLength(), true, LandmarkSpace.CURVE);
    check("start-up check", () -> DeviceCheck.run(backend, WINDOW, CHANNELS));
    check("whole grid", () -> single(plain));
    check("long band", () -> single(new KnownWarp(6 * side, 8).problem(WINDOW).withBand(60)));
    check("landmarks", () -> single(narrow.withPull(alongTheCurve)));
    check("batch", () -> batch(List.of(narrow, new KnownWarp(70, 5).problem(WINDOW), plain)));
    check("inside search", () -> inside(narrow));
    check("chain", () -> chain(narrow));
    check("another window", () -> DeviceCheck.run(backend, OTHER_WINDOW, 3));
  }

  private void single(Problem problem) {
    DeviceCheck.single(backend, problem, DeviceCheck.optimum(problem));
  }

  private void batch(List<Problem> problems) {
    double[] expected = problems.stream().mapToDouble(DeviceCheck::optimum).toArray();
    DeviceCheck.batch(backend, problems, expected);
  }

  private void inside(Problem pair) {
    Srv query = Srv.of(pair.a().curve().crop(pair.n() / 3, pair.n() / 2));
    try (Engine cpu = Engines.cpu()) {
      double found = bestStretch(new WavefrontEngine(backend), query, pair.b());
      DeviceCheck.compare(backend, pair, found, bestStretch(cpu, query, pair.b()));
    }
  }

  /** Of a copy and its original, the best chain is the one stretch that the plain search finds. */
  private void chain(Problem pair) {
    Problem whole = pair.withEnds(Ends.chain(1, new Chain(pair.totalLength(), true, true)));
    double found =
        new WavefrontEngine(backend)
            .stretches(whole, Progress.NONE).value().stream().mapToDouble(Solution::energy).sum();
    DeviceCheck.compare(backend, pair, found, DeviceCheck.optimum(pair));
  }

  private static double bestStretch(Engine engine, Srv query, Srv capture) {
    return engine
        .stretches(Problem.of(query, capture, WINDOW).withEnds(Ends.INSIDE), Progress.NONE)
        .value()
        .stream()
        .mapToDouble(Solution::energy)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private void check(String name, Runnable check) {
    long started = System.nanoTime();
    String fault = "";
    try {
      check.run();
    } catch (DeviceException e) {
      fault = String.valueOf(e.getMessage());
    }
    findings.add(new Finding(name, fault, secondsSince(started)));
  }

  private static double secondsSince(long started) {
    return (System.nanoTime() - started) / 1e9;
  }
}
