package io.warpfront.cli.option;

import io.warpfront.cli.print.Text;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Profile;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that choose what runs the search. */
@HelpTopic("Engine")
public final class EngineFlags {

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description =
          "auto (default), opencl, cpu or aparapi. auto takes what will finish first;"
              + " a named engine that cannot run is an error.")
  public EngineKind engine = EngineKind.AUTO;

  @Option(
      names = "--device",
      paramLabel = "NAME-OR-INDEX",
      description = "An OpenCL device, by its index in 'warpfront devices' or part of its name.")
  public List<String> devices = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "The OpenCL kernel's shape: auto (default), cpu or gpu.")
  public Profile profile = Profile.AUTO;

  public EngineOptions options() {
    String reason = "has no effect with --engine " + Text.name(engine);
    Arguments.refuse(engine == EngineKind.CPU && !devices.isEmpty(), "--device", reason);
    boolean hasProfiles = engine == EngineKind.AUTO || engine == EngineKind.OPENCL;
    Arguments.refuse(!hasProfiles && profile != Profile.AUTO, "--profile", reason);
    return EngineOptions.defaults().withEngine(engine).withDevices(devices).withProfile(profile);
  }
}
