package org.thermohedge.report.tune;

import java.nio.IntBuffer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.thermohedge.tuning.sweep.PointRuns;
import org.thermohedge.tuning.sweep.Ranking;
import org.thermohedge.tuning.sweep.RunTrace;
import org.thermohedge.tuning.sweep.SweepResult;

/**
 * What the sliders show of each point beyond its scores. Its components are stored.
 *
 * @param curves each distinct curve once, since points share their limits and often coincide
 * @param controllers for each of the ranking's controllers, an entry for each of its points
 */
record PointCurves(
    String timezone, List<RunTrace.Levels> curves, List<List<PointCurve>> controllers) {
  static final String FILE = "curves.json";

  /**
   * One point's {@link RunTrace}, with its curves by their indices.
   *
   * @param assignments what {@code --set} takes to give the point
   * @param start in seconds since 1970
   * @param step in seconds
   */
  record PointCurve(
      List<String> assignments,
      long start,
      long step,
      int stretch,
      List<RoomCurves> rooms,
      int power) {}

  record RoomCurves(String name, int celsius, int min, int max) {}

  static PointCurves of(SweepResult result) {
    List<RunTrace.Levels> curves = new ArrayList<>();
    Map<List<Object>, Integer> known = new HashMap<>();
    ToIntFunction<RunTrace.Levels> index =
        curve ->
            known.computeIfAbsent(
                List.of(curve.unit(), IntBuffer.wrap(curve.counts())),
                key -> {
                  curves.add(curve);
                  return curves.size() - 1;
                });
    List<List<PointCurve>> controllers = new ArrayList<>();
    for (List<PointRuns> runs : result.runs()) {
      controllers.add(
          runs.stream()
              .filter(point -> point.failure().isEmpty())
              .map(point -> curve(point, index))
              .toList());
    }
    return new PointCurves(result.clock().getId(), curves, controllers);
  }

  private static PointCurve curve(PointRuns point, ToIntFunction<RunTrace.Levels> index) {
    RunTrace trace = Objects.requireNonNull(point.trace());
    return new PointCurve(
        point.assignments(),
        trace.start().getEpochSecond(),
        trace.step().toSeconds(),
        trace.stretch(),
        trace.rooms().stream()
            .map(
                room ->
                    new RoomCurves(
                        room.name(),
                        index.applyAsInt(room.celsius()),
                        index.applyAsInt(room.min()),
                        index.applyAsInt(room.max())))
            .toList(),
        index.applyAsInt(trace.powerKw()));
  }

  /** A stored one may be damaged. */
  PointCurves {
    timezone = ZoneId.of(timezone).getId();
    for (PointCurve point : controllers.stream().flatMap(List::stream).toList()) {
      Objects.checkIndex(point.power, curves.size());
      Objects.checkIndex(
          point.start + point.step * point.stretch * curves.get(point.power).counts().length,
          1L << 36);
    }
  }

  /** Whether it has a ranking's points. */
  boolean fits(Ranking ranking) {
    return controllers.stream()
        .map(List::size)
        .toList()
        .equals(ranking.controllers().stream().map(tuned -> tuned.points().size()).toList());
  }
}
