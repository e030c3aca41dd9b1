package io.warpfront.library.internal.space;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Lazy;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.library.Item;
import io.warpfront.library.ItemJoin;
import io.warpfront.library.ItemLoop;
import io.warpfront.library.ItemMatch;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.BlendOptions.Scheme;
import io.warpfront.motion.JoinOptions;
import io.warpfront.motion.LoopOptions;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.RecordingMixer;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.recording.internal.SharedChannels;
import io.warpfront.recording.internal.TableBlend;
import io.warpfront.recording.internal.TrialJoin;
import io.warpfront.recording.internal.TrialLoop;
import io.warpfront.recording.internal.marker.MarkerRig;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.math.Warps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The markers or angles of trials, or the columns of tables. */
final class ChannelSpace extends Space {
  /** The outlines that are read backwards, each with its stand-in. */
  private final Map<Member, Member> reversed = new LinkedHashMap<>();

  private final Supplier<RecordingSpace> channels =
      Lazy.of(() -> RecordingSpace.of(recordings(), options.recordings(), options.match()));

  ChannelSpace(List<Member> members, SpaceOptions options) {
    super(members, options);
    for (Member member : options.match().closed() ? members : List.<Member>of()) {
      if (Outlines.runsAgainst(member.item(), members.get(0).item())) {
        reversed.put(member, new Member(Outlines.reversed(member.item()), options, false, false));
      }
    }
    UsableOptions.forChannels(
        options,
        recordings().stream().flatMap(it -> it.signals().stream()).anyMatch(Signal::isPosition));
    UsableOptions.refuse(
        members.size() == 1 && !options.recordings().map().isEmpty(),
        Setting.RECORDING_MAP,
        "has no effect, since one trial or table has no partner");
    UsableOptions.refuse(
        options.recordings().unwrap()
            && channels.get().signals().stream()
                .allMatch(s -> recordings().get(0).signals().get(s).isPosition()),
        Setting.UNWRAP,
        Note.of("has no effect, since only markers count; pick angles with ", Setting.CHANNELS));
  }

  /** Whether trials that all show the limbs, and can each be matched, have no markers in common. */
  static boolean differInMarkers(List<Item> items, SpaceOptions options) {
    List<Recording> trials = items.stream().flatMap(item -> item.recording().stream()).toList();
    if (!trials.stream().allMatch(MarkerRig::showsLimbs)
        || !options.recordings().channels().isEmpty()) {
      return false;
    }
    trials.forEach(trial -> SharedChannels.of(List.of(trial), options.recordings()));
    try {
      SharedChannels.of(trials, options.recordings());
      return false;
    } catch (InputException otherMarkerSet) {
      return true;
    }
  }

  private List<Recording> recordings() {
    return members.stream().map(this::recording).toList();
  }

  private Recording recording(Member member) {
    return reversed.getOrDefault(member, member).recording();
  }

  private Notes withReversals(Notes notes) {
    return Notes.of(reversed.keySet().stream().map(member -> Outlines.note(member.item())).toList())
        .and(notes);
  }

  @Override
  public Notes notes() {
    return withReversals(channels.get().notes());
  }

  @Override
  public MatchOptions matchOptions() {
    return channels.get().matchOptions();
  }

  @Override
  public Curve curve(Member member) {
    return channels.get().curve(recording(member));
  }

  @Override
  public FrameRange frames(Member member, Optional<FrameRange> option) {
    return channels
        .get()
        .frames(recording(member), reversed.getOrDefault(member, member).asked(option));
  }

  @Override
  public Recording measured(Member member) {
    return channels.get().measured(recording(member));
  }

  @Override
  public Item mean(List<Member> averaged, List<Warp> warps, Curve mean) {
    RecordingSpace space = channels.get();
    List<RecordingMixer.Share> shares =
        IntStream.range(0, warps.size())
            .mapToObj(
                k ->
                    new RecordingMixer.Share(
                        recording(averaged.get(k)), warps.get(k), 1.0 / warps.size()))
            .toList();
    if (!holdsTables()) {
      return made("the mean", notes -> RecordingMixer.mix(space, shares, notes));
    }
    Recording table = space.table(mean);
    double[] rows = IntStream.range(0, mean.samples()).asDoubleStream().toArray();
    for (RecordingMixer.Share share : shares) {
      table = space.withGapsOf(table, share.recording(), Warps.at(share.warp(), rows));
    }
    return Item.of(
        "the mean", mean.rate().isPresent() ? table.withRate(mean.rate().getAsDouble()) : table);
  }

  private static Item made(String name, Function<NoteSink, Recording> maker) {
    NoteList notes = new NoteList();
    return Item.of(name, maker.apply(notes)).withNotes(notes.all());
  }

  private boolean holdsTables() {
    return items().stream().allMatch(Item::isTable);
  }

  @Override
  public void check(BlendOptions blend) {
    UsableOptions.refuse(
        !blend.cleanup(), Setting.NO_CLEANUP, "is for clips, but the inputs have no skeleton");
    if (!holdsTables()) {
      UsableOptions.refuse(
          blend.allCorners(), Setting.ALL_CORNERS, "is for curves, but the inputs are trials");
      UsableOptions.refuse(
          blend.scheme() == Scheme.LINEAR,
          Setting.SCHEME.with(Scheme.LINEAR),
          Note.of(
              "has no meaning of its own for trials, which are always mixed linearly; use ",
              Setting.SCHEME.with(Scheme.UNWARPED)));
    } else if (members.size() > 2) {
      throw new InputException("curves are blended two at a time; 'mean' averages many");
    }
    UsableOptions.refuse(
        blend.allCorners() && blend.scheme() != Scheme.WARPED,
        Setting.ALL_CORNERS,
        "needs the warped scheme");
  }

  @Override
  public ItemMatch match(Matcher matcher) {
    Member a = members.get(0);
    List<RecordingMatch> pairs = new ArrayList<>();
    for (Member b : members.subList(1, members.size())) {
      MatchOptions match =
          cropped(a.asked(options.match().rangeA()), b.asked(options.match().rangeB()));
      match = reversed.containsKey(b) ? Outlines.forReversedB(match, b.item()) : match;
      pairs.add(
          RecordingMatch.of(matcher, a.recording(), recording(b), options.recordings(), match));
    }
    return new Matched(pairs);
  }

  @Override
  public ItemJoin join(Matcher matcher, JoinOptions join) {
    NoteList notes = new NoteList(spliced("join").notes());
    JoinOptions cropped = cropped(join);
    UsableOptions.withoutWarp(
        options.match(), "has no effect, since trials fade into each other without a warp");
    List<FrameRange> frames =
        IntStream.range(0, members.size())
            .mapToObj(k -> frames(members.get(k), cropped.range(k, options.match())))
            .toList();

    TrialJoin joined = TrialJoin.of(channels.get(), recordings(), frames, join, notes);
    return new ItemJoin(
        Item.of("the join", joined.trial()).withNotes(notes.all()),
        joined.passages(),
        Optional.empty());
  }

  @Override
  public ItemLoop loop(LoopOptions loop) {
    UsableOptions.refuse(
        loop.start() != LoopOptions.Start.RANGE,
        Setting.START,
        "is for skeletal clips, but the input is none");
    NoteList notes = new NoteList(spliced("loop").notes());
    TrialLoop looped = TrialLoop.of(channels.get(), recordings().get(0), cropped(loop), notes);
    return new ItemLoop(
        Item.of("the loop", looped.trial()).withNotes(notes.all()),
        looped.range(),
        1000 * looped.gap(),
        "mm at the furthest marker");
  }

  /** The space of trials whose frames are to be put end to end, which takes markers and a rate. */
  private RecordingSpace spliced(String job) {
    for (Recording trial : recordings()) {
      if (trial.isTable()) {
        throw new InputException(
            Note.format(
                "%s is a curve, but a %s takes a capture, as a skeletal clip or trial; a CSV file of a clip's channels needs %s",
                trial.name(), job, Setting.SKELETON));
      }
      if (trial.rate().isEmpty()) {
        throw new InputException(Note.of(trial.name() + " has no frame rate; give ", Setting.FPS));
      }
    }
    if (!channels.get().holdsMarkers()) {
      throw new InputException(
          members.get(0).name() + " has no markers to tell where the body goes");
    }
    return channels.get();
  }

  private final class Matched implements ItemMatch {
    private final List<RecordingMatch> pairs;
    private final Map<List<Object>, TableBlend> paths = new ConcurrentHashMap<>();

    Matched(List<RecordingMatch> pairs) {
      this.pairs = pairs;
    }

    @Override
    public List<Item> items() {
      return ChannelSpace.this.items();
    }

    @Override
    public List<Match> matches() {
      return pairs.stream().map(RecordingMatch::match).toList();
    }

    @Override
    public Item aligned() {
      return Item.of("the aligned recording", pairs.get(0).aligned());
    }

    @Override
    public Item blend(BlendOptions blend, double... weights) {
      double[] shares = shares(blend, weights);
      return tables(blend)
          .map(path -> Item.of("the blend", path.at(shares[1])).withNotes(path.notes()))
          .orElseGet(
              () ->
                  made(
                      "the blend",
                      notes ->
                          RecordingMixer.blend(
                              channels.get(), pairs, blend.scheme(), shares, notes)));
    }

    @Override
    public Optional<Geodesic> path(BlendOptions blend) {
      return tables(blend).map(TableBlend::path);
    }

    private Optional<TableBlend> tables(BlendOptions blend) {
      check(blend);
      if (!holdsTables()) {
        return Optional.empty();
      }
      return Optional.of(
          paths.computeIfAbsent(
              List.of(blend.scheme(), blend.allCorners()),
              key -> new TableBlend(channels.get(), pairs.get(0), blend)));
    }

    @Override
    public Optional<RecordingMatch> recordings() {
      return Optional.of(pairs.get(0));
    }

    @Override
    public Notes notes() {
      return pairs.size() == 1 ? withReversals(pairs.get(0).notes()) : ChannelSpace.this.notes();
    }
  }
}
