package org.thermohedge.tuning.sweep;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermohedge.control.ControllerType;
import org.thermohedge.input.Caveat;
import org.thermohedge.tuning.Seeds;

/**
 * All that a page needs of a sweep. Its components are stored.
 *
 * @param chooseUntil the end of the choosing part, on the scenario's clock
 * @param reportFrom the start of the reporting part
 * @param currency empty if it is not known
 * @param caveats what holds for all controllers
 * @param doubts what the scenario gives reason to say with any claim
 * @param rival the sweep of a margin that ran unasked beside a hedge's; null if none did
 */
public record Ranking(
    List<Tuned> controllers,
    Goal goal,
    Seeds seeds,
    String chooseUntil,
    String reportFrom,
    String currency,
    List<String> caveats,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<Caveat> doubts,
    @JsonSetter(nulls = Nulls.SET) @Nullable Tuned rival) {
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

  /** The plain plan whose choice does best, be it one of the controllers or the rival. */
  public Optional<Tuned> bestMargin() {
    return best(ControllerType.NOMINAL)
        .filter(tuned -> controllers.size() > 1)
        .or(() -> Optional.ofNullable(rival));
  }

  private Optional<Tuned> best(ControllerType type) {
    return controllers.stream()
        .filter(each -> each.is(type))
        .min(Comparator.comparing(Tuned::chosen, goal.order()));
  }

  /**
   * Each controller against the simple rivals: the plant's own control, the best thermostat and
   * then the best margin on the forecast; with neither, against the first controller.
   */
  public List<EqualComfort> savings() {
    List<Tuned> rivals =
        Stream.of(ControllerType.PLANT, ControllerType.THERMOSTAT, ControllerType.NOMINAL)
            .flatMap(type -> best(type).stream())
            .toList();
    List<Tuned> left = new ArrayList<>(controllers);
    List<EqualComfort> savings = new ArrayList<>();
    for (Tuned simple : rivals.isEmpty() ? controllers.subList(0, 1) : rivals) {
      left.remove(simple);
      left.forEach(own -> EqualComfort.of(own, simple).ifPresent(savings::add));
    }
    return savings;
  }
}
