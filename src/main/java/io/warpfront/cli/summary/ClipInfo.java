package io.warpfront.cli.summary;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.Json;
import io.warpfront.format.internal.skeleton.ChannelNames;
import io.warpfront.library.Item;
import io.warpfront.motion.Anatomy;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Gait;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.SuspectFrames;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code info} says about a clip, for people and as JSON. */
final class ClipInfo extends ItemInfo {
  private static final int SHOWN = 12;

  private final Body body;
  private final Clip clip;
  private final Skeleton skeleton;
  private final List<SuspectFrames> suspects;
  private @Nullable List<Double> passes;
  private double slide = Double.NaN;

  ClipInfo(Item item, Body body, NoteSink notes) {
    super(item);
    this.body = body;
    this.clip = body.clip();
    this.skeleton = clip.skeleton();
    this.suspects =
        body.suspectFrames().stream().filter(run -> run.to() >= from && run.from() <= to).toList();
    if (body.hasLegs()) {
      Gait gait = Gait.of(body);
      passes = gait.kneePasses().stream().filter(frame -> frame >= from && frame <= to).toList();
      slide = gait.footSlide(from, to);
    }
    // Suspect frames have their own rows.
    notes.acceptAll(body.guesses());
  }

  @Override
  public void print(Console console) {
    console.print(summary());
    printEvents(console);
    console.printApart(joints());
  }

  private Table summary() {
    Table table =
        new Table()
            .row("File", clip.name())
            .row("Frames", frames() + " (" + Text.duration(seconds()) + ")")
            .row("Rate", Text.number(clip.rate()) + " a second")
            .row("Joints", skeleton.size() + ", with " + skeleton.columns() + " channels")
            .row("Root", skeleton.joint(body.root()).name())
            .row("Up", Vec3Math.axisName(body.up()));
    limbs(table);
    if (passes == null) {
      table.row("Knee passes", "unknown: found no legs; name the knees with --knees");
    } else {
      table.row("Knee passes", passes(passes));
      table.row("Foot slide", Text.format("%.2f", slide));
    }
    table.row("Suspect frames", suspects.isEmpty() ? "none" : suspects.get(0));
    suspects.stream().skip(1).limit(SHOWN - 1).forEach(suspect -> table.row("", suspect));
    return suspects.size() > SHOWN ? table.row("", more(suspects).strip()) : table;
  }

  /** A row for each limb that was found, with its joints from the body outwards. */
  private void limbs(Table table) {
    Map<String, String> parts = parts();
    for (String side : List.of("Left", "Right")) {
      limb(table, side + " leg", parts, side, "hip", "knee", "ankle", "toe");
    }
    for (String side : List.of("Left", "Right")) {
      limb(table, side + " arm", parts, side, "shoulder", "elbow", "wrist");
    }
    table.row("Head", parts.getOrDefault("head", "not found"));
  }

  private static void limb(
      Table table, String title, Map<String, String> parts, String side, String... words) {
    List<String> found = new ArrayList<>();
    for (String word : words) {
      String joint = parts.get(side.toLowerCase(Locale.ROOT) + " " + word);
      if (joint != null) {
        found.add(word + " " + joint);
      }
    }
    table.row(title, found.isEmpty() ? "not found" : String.join(", ", found));
  }

  private Map<String, String> parts() {
    Map<String, String> parts = new LinkedHashMap<>();
    Anatomy.of(body)
        .parts()
        .forEach((part, joint) -> parts.put(part, skeleton.joint(joint).name()));
    return parts;
  }

  private static String passes(List<Double> frames) {
    String first =
        frames.stream()
            .limit(SHOWN)
            .map(frame -> Text.format("%.1f", frame))
            .collect(Collectors.joining(", "));
    return frames.isEmpty() ? "none" : first + more(frames);
  }

  private static String more(List<?> all) {
    return all.size() > SHOWN ? " and " + (all.size() - SHOWN) + " more (see --json)" : "";
  }

  private Table joints() {
    Table table = new Table("Joint", "Parent", "Channels");
    for (Joint joint : skeleton.joints()) {
      String parent = parent(joint);
      table.row(joint.name(), parent == null ? "" : parent, String.join(" ", channels(joint)));
    }
    return table;
  }

  @Override
  public Json json() {
    Json limbs = new Json();
    parts().forEach(limbs::put);
    Json json =
        new Json()
            .put("file", clip.name())
            .put("kind", "clip")
            .put("frames", frames())
            .put("channels", skeleton.columns())
            .put("rate", clip.rate())
            .put("duration", seconds())
            .put("root", skeleton.joint(body.root()).name())
            .put("up", Vec3Math.axisName(body.up()))
            .put("limbs", limbs)
            .put("kneePasses", passes)
            .put("footSlide", slide)
            .put("suspectFrames", suspects.stream().map(ClipInfo::json).toList())
            .put("joints", skeleton.joints().stream().map(this::json).toList());
    return events().isEmpty() ? json : json.put("events", eventsJson());
  }

  private static Json json(SuspectFrames suspect) {
    return new Json()
        .put("kind", suspect.kind())
        .put("from", suspect.from())
        .put("to", suspect.to())
        .put("joints", suspect.joints());
  }

  private Json json(Joint joint) {
    return new Json()
        .put("name", joint.name())
        .put("parent", parent(joint))
        .put("channels", channels(joint));
  }

  private double seconds() {
    return (frames() - 1) / clip.rate();
  }

  private @Nullable String parent(Joint joint) {
    return joint.parent() < 0 ? null : skeleton.joint(joint.parent()).name();
  }

  private static List<String> channels(Joint joint) {
    return joint.channels().stream().map(ChannelNames.BVH::of).toList();
  }
}
