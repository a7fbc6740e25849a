package org.jelboost.weka.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.ValueRange;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.Utils;

/**
 * The command-line form of the options that a class describes with {@link OptionMetadata}.
 *
 * <p>Weka can parse such options itself, but it prints a bad value's exception and carries on with
 * the default. So the annotations give no parameter name, which keeps Weka out of it. An option
 * answers to its name, which is the first word of its display name, and to the flag in its
 * synopsis. The setting of that name supplies the range, and the synopsis if none is given.
 */
public final class CommandLine {
  private static final int HELP_WIDTH = 72;

  /** Stores options without judging their values. */
  public interface Receiver {
    void take(String[] arguments) throws Exception;
  }

  private CommandLine() {}

  /**
   * Replaces all options of {@code owner}. If {@code check} refuses them, the earlier ones stay.
   */
  public static void replace(
      OptionHandler owner, String[] arguments, Receiver receiver, Runnable check) throws Exception {
    String[] earlier = owner.getOptions();
    try {
      receiver.take(arguments);
      check.run();
    } catch (Exception e) {
      receiver.take(earlier);
      throw e;
    }
  }

  /** The help for the options of {@code owner}, and then for the inherited ones. */
  public static Enumeration<Option> describe(Object owner, Enumeration<Option> inherited) {
    List<Option> options = new ArrayList<>();
    for (OptionMetadata option : declaredBy(owner)) {
      String help = helpOf(option).replaceAll("(.{1," + HELP_WIDTH + "})( |$)", "\t$1\n");
      options.add(new Option(help.stripTrailing(), flagOf(option), 1, synopsisOf(option)));
    }
    options.addAll(Collections.list(inherited));
    return Collections.enumeration(options);
  }

  /** What an option does, when to change it, and the values that it takes. */
  public static String helpOf(OptionMetadata option) {
    return option.description()
        + OptionGuide.of(nameOf(option)).map(guide -> " " + guide.advice()).orElse("")
        + rangeOf(option).map(" Values: %s."::formatted).orElse("");
  }

  /** Takes the options of {@code owner} out of {@code arguments}. */
  public static Choices parse(Object owner, String[] arguments) throws Exception {
    Choices choices = new Choices();
    for (OptionMetadata option : declaredBy(owner)) {
      String value = Utils.getOption(flagOf(option), arguments);
      if (settingOf(option).filter(each -> each.type() == Setting.Type.COLUMNS).isPresent()) {
        value = withRepeats(value, flagOf(option), arguments);
      }
      choices.set(
          nameOf(option), value.isEmpty() ? Utils.getOption(nameOf(option), arguments) : value);
    }
    return choices;
  }

  private static String withRepeats(String first, String flag, String[] arguments)
      throws Exception {
    String next = Utils.getOption(flag, arguments);
    return next.isEmpty() ? first : first + "," + withRepeats(next, flag, arguments);
  }

  /** The arguments that {@link #parse} turns into {@code choices}, and then {@code others}. */
  public static String[] format(Object owner, Choices choices, String[] others) {
    List<String> arguments = new ArrayList<>();
    for (OptionMetadata option : declaredBy(owner)) {
      choices
          .find(nameOf(option))
          .ifPresent(value -> Collections.addAll(arguments, "-" + flagOf(option), value));
    }
    Collections.addAll(arguments, others);
    return arguments.toArray(String[]::new);
  }

  /** The object that a class name and its options describe; {@code name} is the setting's. */
  static <T> T instantiate(Class<T> type, String name, String specification) {
    return WekaCalls.unchecked(
        name + " '" + specification + "'",
        () -> {
          String[] words = Utils.splitOptions(specification);
          return type.cast(
              Utils.forName(type, words[0], Arrays.copyOfRange(words, 1, words.length)));
        });
  }

  private static List<OptionMetadata> declaredBy(Object owner) {
    return Arrays.stream(owner.getClass().getMethods())
        .map(method -> method.getAnnotation(OptionMetadata.class))
        .filter(option -> option != null && option.commandLineParamName().isEmpty())
        .sorted(Comparator.comparingInt(OptionMetadata::displayOrder))
        .toList();
  }

  public static String nameOf(OptionMetadata option) {
    return option.displayName().split(" ", 2)[0];
  }

  private static Optional<Setting<?>> settingOf(OptionMetadata option) {
    return LearnerType.ALL.stream()
        .flatMap(type -> type.settings().stream())
        .filter(setting -> setting.name().equalsIgnoreCase(nameOf(option)))
        .findFirst();
  }

  private static Optional<String> rangeOf(OptionMetadata option) {
    return settingOf(option).flatMap(Setting::range).map(ValueRange::text);
  }

  private static String synopsisOf(OptionMetadata option) {
    if (!option.commandLineParamSynopsis().isEmpty()) {
      return option.commandLineParamSynopsis();
    }
    Setting<?> setting = settingOf(option).orElseThrow();
    String value =
        switch (setting.type()) {
          case WHOLE, SEED, NUMBER -> "num";
          case NUMBERS -> "list";
          case FLAG, CHOICE -> String.join("|", setting.choices());
          case COLUMN -> "name";
          case COLUMNS -> "names";
          case LABEL -> "label";
        };
    return "-%s <%s>".formatted(nameOf(option), value);
  }

  private static String flagOf(OptionMetadata option) {
    String synopsis = synopsisOf(option);
    return synopsis.substring(1, synopsis.indexOf(' '));
  }
}
