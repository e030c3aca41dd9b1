package io.warpfront.curve.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortNamesTest {
  @ParameterizedTest
  @CsvSource({
    "/home/me/walk.bvh;../takes/limp.bvh, walk.bvh;limp.bvh",
    "/home/me/a.c3d;/home/me/a.c3d, a.c3d;a.c3d",
    "/lab/s1/day/a.c3d;/lab/s2/day/a.c3d;/lab/s2/day/b.c3d, s1/day/a.c3d;s2/day/a.c3d;b.c3d",
    "a.csv;old/a.csv;/me/older/a.csv, a.csv;old/a.csv;older/a.csv",
    "C:\\Users\\me\\x\\a.trc;C:\\Users\\me\\y\\a.trc, x\\a.trc;y\\a.trc",
    "/me/rig.glb#walks/slow;/me/rig.glb#run, rig.glb#walks/slow;rig.glb#run",
    "/me/take #2/a.bvh@1.5:20.5;/me@site.org/b.bvh, a.bvh@1.5:20.5;b.bvh",
    "Knee Flex/Ext;Hip Ab/Ad, Knee Flex/Ext;Hip Ab/Ad"
  })
  void aNameKeepsOnlyTheFoldersThatTellItApart(String given, String expected) {
    List<String> names = List.of(given.split(";", -1));

    assertThat(names.stream().map(ShortNames.among(names)::of))
        .containsExactly(expected.split(";", -1));
  }

  @Test
  void notesLoseTheFoldersOfTheInputsAndOfTheFilesBesideThem() {
    ShortNames names = ShortNames.among(List.of("/me/a/1.amc", "/me/b/1.amc", "m/2.amc"));

    assertThat(names.in("/me/a/1.amc: read with /me/a/rig.asf (m/2.amc too), at 3 cm/s"))
        .isEqualTo("a/1.amc: read with rig.asf (2.amc too), at 3 cm/s");
    assertThat(names.in("'/elsewhere/map.csv' lacks Flex/Ext.x and /jointset/hip/value"))
        .isEqualTo("'map.csv' lacks Flex/Ext.x and /jointset/hip/value");
    assertThat(ShortNames.among(List.of("/my takes/a.bvh")).in("left out /my takes/b.bvh: empty"))
        .isEqualTo("left out b.bvh: empty");
  }
}
