package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Tile;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LaunchesTest {
  private static final int ROUND = 8;
  private static final int SIDE = 30;
  private static final Plan PLAN =
      Plan.of(
          PlatformsTest.CARD,
          new Layout(Plan.usualShapes(PlatformsTest.CARD, Profile.GPU).get(0), 7));
  private static final Grid GRID = Grid.of(new KnownWarp(300, 2).problem(7), PLAN.geometry());

  @Test
  void longWavefrontsRunInWholeRoundsAndNoTileBesideOneThatItNeeds() {
    List<Tile> tiles = new ArrayList<>();
    for (int diagonal = 0; diagonal < 2 * SIDE - 1; diagonal++) {
      for (int row = Math.max(0, diagonal - SIDE + 1); row <= Math.min(diagonal, SIDE - 1); row++) {
        int column = diagonal - row;
        int top = row == 0 ? Tile.NONE : bottom(row - 1, column);
        int left = column == 0 ? Tile.NONE : bottom(row, column - 1) + 1;
        int bottom = bottom(row, column);
        tiles.add(new Tile(GRID, row, column, 16, top, left, bottom, bottom + 1));
      }
    }
    int[][] launchOf = new int[SIDE][SIDE];
    List<Integer> sizes = new Launches(1, 2 * SIDE * SIDE).of(tiles);
    int next = 0;
    for (int launch = 0; launch < sizes.size(); launch++) {
      for (Tile tile : tiles.subList(next, next += sizes.get(launch))) {
        launchOf[tile.row()][tile.column()] = launch;
      }
    }
    assertThat(next).isEqualTo(SIDE * SIDE);
    assertThat(sizes).contains(3 * ROUND).allMatch(size -> size < ROUND || size % ROUND == 0);
    for (int line = 0; line < SIDE; line++) {
      for (int along = 1; along < SIDE; along++) {
        assertThat(launchOf[line][along]).isGreaterThan(launchOf[line][along - 1]);
        assertThat(launchOf[along][line]).isGreaterThan(launchOf[along - 1][line]);
      }
    }
  }

  @Test
  void anEdgeIsReadByManyAtOnceAndWrittenOnlyAfterThem() {
    Tile reader = new Tile(GRID, 0, 0, 16, 0, Tile.NONE, Tile.NONE, Tile.NONE);
    Tile writer = new Tile(GRID, 0, 0, 16, Tile.NONE, Tile.NONE, Tile.NONE, 0);
    assertThat(new Launches(1, 1).of(List.of(reader, reader, writer, writer, reader)))
        .containsExactly(2, 1, 1, 1);
  }

  private static int bottom(int row, int column) {
    return 2 * (row * SIDE + column);
  }
}
