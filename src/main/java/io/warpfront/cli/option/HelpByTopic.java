package io.warpfront.cli.option;

import io.warpfront.cli.print.Text;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/** The options on a command's help page: its own first, then each {@link HelpTopic}'s. */
public final class HelpByTopic implements IHelpSectionRenderer {
  @Override
  public String render(Help help) {
    Map<String, List<OptionSpec>> topics = new LinkedHashMap<>();
    topics.put("Options", new ArrayList<>());
    for (OptionSpec option : help.commandSpec().options()) {
      topics.computeIfAbsent(topicOf(option), topic -> new ArrayList<>()).add(option);
    }
    StringBuilder page = new StringBuilder();
    topics.forEach(
        (topic, options) -> {
          if (!options.isEmpty()) {
            page.append(Text.format("%n%s:%n", topic));
            page.append(help.optionListExcludingGroups(options));
          }
        });
    return page.toString();
  }

  private static String topicOf(OptionSpec option) {
    HelpTopic topic =
        option.userObject() instanceof Field field
            ? field.getDeclaringClass().getAnnotation(HelpTopic.class)
            : null;
    return topic == null ? "Options" : topic.value();
  }
}
