package org.thermohedge.tuning.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.thermohedge.control.ControllerType;
import org.thermohedge.tuning.Seeds;

/**
 * All that a page needs of a sweep. Its components are stored.
 *
 * @param chooseUntil the end of the choosing part, on the scenario's clock
 * @param reportFrom the start of the reporting part
 * @param currency empty if it is not known
 * @param caveats what holds for all controllers
 */
public record Ranking(
    List<Tuned> controllers,
    Goal goal,
    Seeds seeds,
    String chooseUntil,
    String reportFrom,
    String currency,
    List<String> caveats) {
  /** A stored one may be damaged. */
  public Ranking {
    if (controllers.isEmpty()) {
      throw new IllegalArgumentException("no controller");
    }
  }

  /** The controllers that could be installed, from the best choice to the worst; else all. */
  public List<Tuned> bestFirst() {
    boolean noneCompetes = controllers.stream().noneMatch(Tuned::competes);
    return controllers.stream()
        .filter(each -> noneCompetes || each.competes())
        .sorted(Comparator.comparing(Tuned::chosen, goal.order()))
        .toList();
  }

  /**
   * Each controller against the simple rivals, the best thermostat and then the best margin on the
   * forecast; with neither, against the first controller.
   */
  public List<EqualComfort> savings() {
    List<Tuned> rivals =
        Stream.of(ControllerType.THERMOSTAT, ControllerType.NOMINAL)
            .flatMap(
                type ->
                    controllers.stream()
                        .filter(each -> each.is(type))
                        .min(Comparator.comparing(Tuned::chosen, goal.order()))
                        .stream())
            .toList();
    List<Tuned> left = new ArrayList<>(controllers);
    List<EqualComfort> savings = new ArrayList<>();
    for (Tuned rival : rivals.isEmpty() ? controllers.subList(0, 1) : rivals) {
      left.remove(rival);
      left.forEach(own -> EqualComfort.of(own, rival).ifPresent(savings::add));
    }
    return savings;
  }
}
