package io.warpfront.cli.option;

import io.warpfront.cli.file.Outputs;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.List;

/** What a command does with the inputs of {@link PairFlags}. */
public interface PairJob<T> {
  /** Adds the command's own options. */
  default MatchOptions adjust(MatchOptions options) {
    return options;
  }

  /** Checks the outputs, once it is known what the inputs hold and before the long work. */
  void check(Outputs outputs, List<Item> items);

  T run(Library library, Matcher matcher);
}
