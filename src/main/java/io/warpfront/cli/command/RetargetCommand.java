package io.warpfront.cli.command;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.OutputFolder;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.BodyFlags;
import io.warpfront.cli.option.ExportFlags;
import io.warpfront.cli.option.ReadFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Phase;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.InputException;
import io.warpfront.format.Clips;
import io.warpfront.format.Items;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.Json;
import io.warpfront.format.internal.gltf.GltfFormat;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.library.Item;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Retargeting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "retarget",
    description = "Puts clips on a character, as named animations in one file.",
    footer = {
      "  warpfront retarget hero.glb walk.bvh jog.bvh run.bvh --origin --out-fps 30 -o set.glb",
      "  warpfront retarget rig.bvh takes.fbx -o on-my-rig"
    })
final class RetargetCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "CHARACTER",
      description = "Any clip file. Its skeleton counts, and it needs no animation.")
  InputName character;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "CLIP",
      description = "Skeletal clips. A file with several animations stands for all of them.")
  List<InputName> clips = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description =
          "A glTF file for all the clips, a folder for a BVH file of each, or any clip file for"
              + " one.")
  Path output = Path.of("");

  @Option(names = "--keep-animations", description = "Keep a glTF character's own animations too.")
  boolean keep;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Mixin ExportFlags export;
  @Mixin BodyFlags body;
  @Mixin ReadFlags reading;

  /** A clip under its name in the result, and the file that it goes to. */
  private record Animation(String name, Clip clip, Path file) {
    Item item() {
      return Item.of(name, clip);
    }
  }

  @Override
  public void run(Console console) {
    boolean folder = Files.isDirectory(output) || FileNames.extension(output).isEmpty();
    boolean oneFile = !folder && isGltf(output);
    Arguments.refuse(
        keep && !(oneFile && isGltf(character.file())),
        "--keep-animations",
        "needs the character and -o to be glTF files");
    if (character.range().isPresent()) {
      throw new InputException(character + ": a character's frames do not count; drop the range");
    }
    List<Input> inputs = reading.inputs(clips, false);
    try (OutputFolder made = new OutputFolder(folder ? output : null)) {
      List<Animation> sources = read(inputs, made.path(), console);
      if (sources.size() > 1 && !oneFile && !folder) {
        throw new InputException(
            "-o " + output + ": that holds one clip; name a folder, or end the name in .glb");
      }
      checkOutputs(inputs, sources);
      List<Animation> played = play(sources, console);
      if (oneFile) {
        writeTogether(played, console);
      } else {
        played.forEach(one -> Outputs.write(one.item(), one.file(), console));
      }
      print(played, console);
    }
  }

  private static boolean isGltf(Path file) {
    return Formats.forOutput(file).filter(GltfFormat.class::isInstance).isPresent();
  }

  /** A set with a clip missing would break a game, so a broken one is an error. */
  private List<Animation> read(List<Input> inputs, Optional<Path> folder, Console console) {
    List<Animation> sources = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Input input : inputs) {
      Path file = input.name().file();
      for (Item whole : Items.readAll(file, input.options().withNotes(console))) {
        Clip clip =
            Outputs.clipOf(
                input.finish(whole, console),
                whole + " holds no skeletal clip, so it cannot be retargeted");
        export.noteRate(input, whole, console);
        boolean picked = whole.name().startsWith(file + "#");
        String own = picked ? whole.name().substring((file + "#").length()) : FileNames.stem(file);
        String name = unused(folder.isPresent() ? FileNames.plain(own) : own, taken);
        Path target = folder.map(path -> path.resolve(name + ".bvh")).orElse(output);
        sources.add(new Animation(name, clip, target));
      }
    }
    return sources;
  }

  /** Some file systems do not tell upper from lower case. */
  private static String unused(String wish, Set<String> taken) {
    String name = wish;
    for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
      name = wish + "-" + count;
    }
    return name;
  }

  private void checkOutputs(List<Input> inputs, List<Animation> sources) {
    List<Input> read = new ArrayList<>(inputs);
    read.add(new Input(character, null, null, null, null));
    Outputs outputs = new Outputs(read, body.files());
    List<Item> items = sources.stream().map(Animation::item).toList();
    export.check(items);
    sources.stream()
        .map(Animation::file)
        .distinct()
        .forEach(file -> outputs.check("-o", file, Items.extensions(items)));
  }

  private List<Animation> play(List<Animation> sources, Console console) {
    ClipOptions options = body.options(true);
    Retargeting rig =
        Retargeting.onto(
            Clips.readCharacter(character.file(), ReadOptions.defaults().withNotes(console)),
            options);
    List<Animation> played = new ArrayList<>();
    for (Animation source : sources) {
      Clip clip = export.apply(rig.play(source.clip()), options);
      played.add(new Animation(source.name(), clip, source.file()));
    }
    return played;
  }

  private void writeTogether(List<Animation> played, Console console) {
    Map<String, Clip> byName = new LinkedHashMap<>();
    for (Animation one : played) {
      console.acceptAll(one.item().notes());
      byName.put(one.name(), one.clip());
    }
    console.acceptAll(
        console.during(
            Phase.WRITE,
            () ->
                keep
                    ? Clips.addAnimations(byName, output)
                    : Clips.writeAnimations(byName, output)));
  }

  private void print(List<Animation> played, Console console) {
    Table table = new Table("Animation", "Frames", "Rate", "Loop", "File");
    List<Json> rows = new ArrayList<>();
    for (Animation one : played) {
      Clip clip = one.clip();
      boolean loop = Body.of(clip, body.options(true)).isLoop();
      table.row(
          one.name(), clip.frames(), Text.number(clip.rate()), loop ? "yes" : "no", one.file());
      rows.add(
          new Json()
              .put("name", one.name())
              .put("file", one.file())
              .put("frames", clip.frames())
              .put("rate", clip.rate())
              .put("loop", loop));
    }
    if (json) {
      console.print(new Json().put("animations", rows));
    } else {
      console.print(table);
    }
  }
}
