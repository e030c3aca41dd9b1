package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.EngineContract;
import io.warpfront.engine.internal.Fork;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.testing.OtherDriver;
import io.warpfront.testing.Slow;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** The tests common to all engines, on other drivers than the machine's own, each in a new JVM. */
@Slow
class OtherDriversTest {
  /** It runs kernels on the calling thread too, so that thread is given little stack. */
  @ParameterizedTest
  @ValueSource(strings = {"CPU", "GPU"})
  void intelsRuntimeKeepsTheWholeContract(String profile) throws Exception {
    Map<String, String> environment = new HashMap<>(OtherDriver.INTEL.environment());
    environment.put("JDK_JAVA_OPTIONS", "-Xss512k");
    assertThat(Fork.java(Child.class, environment, profile, ".*"))
        .containsPattern("on Intel.*: \\d\\d+ passed, 0 failed");
  }

  /**
   * Its software device is slow, and ends long loops early, so only small cases at window 3 are
   * tried.
   */
  @Test
  void rusticlKeepsASmallPartOfIt() throws Exception {
    String small = "batchesGive.*|stretchesAre.*|freeEnds.*";
    assertThat(Fork.java(Child.class, OtherDriver.RUSTICL.environment(), "GPU", small))
        .contains("on rusticl: 4 passed, 0 failed");
  }

  /** The contract in the first shape of a profile that the process's device can take. */
  @EnabledIfSystemProperty(named = Child.PROFILE, matches = ".+")
  static final class Child extends EngineContract {
    static final String PROFILE = "warpfront.test.profile";

    @Override
    protected Backend backend() {
      ClDevice device = Platforms.devices().get(0);
      return Plan.usualShapes(device, Profile.valueOf(System.getProperty(PROFILE))).stream()
          .map(shape -> OpenClBackend.of(device, shape))
          .filter(backend -> backend.suits(3))
          .findFirst()
          .orElseThrow();
    }

    /** Takes a profile, and a pattern for the names of the tests to run. */
    public static void main(String[] args) {
      System.setProperty(PROFILE, args[0]);
      PostDiscoveryFilter named = test -> FilterResult.includedIf(name(test).matches(args[1]));
      SummaryGeneratingListener listener = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectClass(Child.class))
                  .filters(EngineFilter.includeEngines("junit-jupiter"), named)
                  .build(),
              listener);
      TestExecutionSummary summary = listener.getSummary();
      summary.printFailuresTo(new PrintWriter(System.out, true, StandardCharsets.UTF_8), 8);
      System.out.printf(
          "on %s: %d passed, %d failed%n",
          Platforms.devices().get(0).platform(),
          summary.getTestsSucceededCount(),
          summary.getTotalFailureCount());
    }

    private static String name(TestDescriptor test) {
      return test.getSource().orElse(null) instanceof MethodSource method
          ? method.getMethodName()
          : "";
    }
  }
}
