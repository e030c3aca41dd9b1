package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Fork;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.OtherDriver;
import io.warpfront.testing.Slow;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Map;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@EnabledOnOs(OS.LINUX)
@Slow
class SignalGuardTest {
  @TempDir Path emptyCache;

  @ParameterizedTest
  @EnumSource(names = {"OPENCL", "APARAPI"})
  void theJvmKeepsItsHandlersThroughAColdStart(EngineKind kind) throws Exception {
    OpenCl.require();
    Map<String, String> cold = Map.of("POCL_CACHE_DIR", emptyCache.toString());
    assertUnchangedHandlers(cold, kind);
  }

  @ParameterizedTest
  @EnumSource
  void theJvmKeepsItsHandlersOnOtherDrivers(OtherDriver driver) throws Exception {
    assertUnchangedHandlers(driver.environment(), EngineKind.OPENCL);
  }

  private static void assertUnchangedHandlers(Map<String, String> environment, EngineKind kind)
      throws Exception {
    assertThat(Fork.java(Child.class, environment, kind.name()).lines())
        .filteredOn(line -> line.matches(" *SIG(SEGV|BUS|FPE|ILL|USR2|TERM):.*"))
        .hasSize(6)
        .allMatch(line -> line.contains("libjvm"));
  }

  /** Searches, then prints the JVM's account of itself, which names each handler's library. */
  static final class Child {
    public static void main(String[] args) throws JMException {
      EngineOptions options = EngineOptions.defaults().withEngine(EngineKind.valueOf(args[0]));
      try (Engine engine = Engines.open(options)) {
        engine.solve(new KnownWarp(40, 2).problem(2), Progress.NONE);
      }
      ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
      System.out.println(
          ManagementFactory.getPlatformMBeanServer().invoke(commands, "vmInfo", null, null));
    }
  }
}
