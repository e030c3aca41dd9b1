package io.warpfront.cli.option;

import io.warpfront.shape.Descent;
import io.warpfront.shape.MatchOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the grid warp is refined to fractions of a frame. */
@HelpTopic("Refinement")
public final class RefineFlags {

  @Option(names = "--no-refine", description = "Stop at the grid warp.")
  boolean off;

  @Option(
      names = "--descent",
      paramLabel = "NAME",
      description =
          "Descend in the warp's values (phi, the default) or in the roots of its slopes (psi).")
  @Nullable Descent descent;

  @Option(
      names = "--uniform-start",
      description = "Start from the uniform warp, which finds only the nearest local minimum.")
  boolean uniformStart;

  public MatchOptions applyTo(MatchOptions options) {
    String reason = "has no effect with --no-refine";
    Arguments.refuse(off && descent != null, "--descent", reason);
    Arguments.refuse(off && uniformStart, "--uniform-start", reason);
    MatchOptions result = options.withRefine(!off).withUniformStart(uniformStart);
    return descent == null ? result : result.withDescent(descent);
  }
}
